//! From the machine's samples to the host's sound device.

#[allow(dead_code)]
mod choice;
mod device;
mod health;
mod knobs;
mod ring;
mod speaker;
mod volume;

#[allow(unused_imports)]
pub(crate) use choice::device_names;
pub(crate) use speaker::Speaker;
pub(crate) use volume::turn_volume;
