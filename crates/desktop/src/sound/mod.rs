//! From the machine's samples to the host's sound device.

mod choice;
mod device;
mod health;
mod knobs;
mod ring;
mod speaker;
mod volume;

pub(crate) use choice::device_names;
pub(crate) use speaker::Speaker;
pub(crate) use volume::turn_volume;
