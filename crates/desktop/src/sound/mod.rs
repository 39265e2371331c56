//! From the machine's samples to the host's sound device.

mod device;
mod health;
mod ring;

pub(crate) use device::Speaker;
