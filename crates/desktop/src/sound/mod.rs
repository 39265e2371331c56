//! From the machine's samples to the host's sound device.

#[allow(dead_code)]
mod choice;
mod device;
mod health;
mod ring;

#[allow(unused_imports)]
pub(crate) use choice::device_names;
pub(crate) use device::Speaker;
