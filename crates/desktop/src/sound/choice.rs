//! The host's sound devices, by the names that a player chooses from.

use std::sync::{Mutex, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

use cpal::Device;
use cpal::traits::{DeviceTrait, HostTrait};

const LIST_LASTS: Duration = Duration::from_secs(2);

/// What ALSA lists that is no place to send stereo to: filters, other layouts, the bin, and "auto" itself.
const NOT_DEVICES: [&str; 11] = [
    "null",
    "default",
    "lavrate",
    "samplerate",
    "speex",
    "upmix",
    "vdownmix",
    "surround",
    "dsnoop",
    "usbstream",
    "oss",
];

struct List {
    names: Vec<String>,
    /// When to look again. `None` before the first look.
    expires: Option<Instant>,
    is_looking: bool,
}

static LIST: Mutex<List> = Mutex::new(List { names: Vec::new(), expires: None, is_looking: false });

/// The values for `[sound] device`, as they were last found. It never waits: a stale list is renewed on another
/// thread, which calls `on_change` if it then differs.
pub(crate) fn device_names(on_change: impl FnOnce() + Send + 'static) -> Vec<String> {
    let lock = || LIST.lock().unwrap_or_else(PoisonError::into_inner);
    let mut list = lock();
    if !list.is_looking && list.expires.is_none_or(|time| time <= Instant::now()) {
        list.is_looking = true;
        thread::spawn(move || {
            let mut names: Vec<String> = all().into_iter().map(|(name, _)| name).collect();
            names.sort();
            names.dedup();
            let renewed = List { names: names.clone(), expires: Some(Instant::now() + LIST_LASTS), is_looking: false };
            let old = std::mem::replace(&mut *lock(), renewed);
            if old.names != names {
                on_change();
            }
        });
    }
    list.names.clone()
}

/// The ways to the device of this name, the best first. With no name, the system's own choice.
pub(super) fn find(name: Option<&str>) -> Vec<Device> {
    match name {
        Some(name) => all().into_iter().filter(|(its, _)| its == name).map(|(_, device)| device).collect(),
        None => cpal::default_host().default_output_device().into_iter().collect(),
    }
}

fn all() -> Vec<(String, Device)> {
    #[cfg(target_os = "linux")]
    let _quiet = alsa::Output::local_error_handler();
    let describe = |device: Device| {
        let description = device.description().ok()?;
        let rank = rank(description.driver().filter(|_| cfg!(target_os = "linux")).unwrap_or_default())?;
        Some((rank, files::printable(description.name()), device))
    };
    let mut devices: Vec<_> =
        cpal::default_host().output_devices().into_iter().flatten().filter_map(describe).collect();
    devices.sort_by_key(|&(rank, ..)| rank);
    devices.into_iter().map(|(_, name, device)| (name, device)).collect()
}

/// ALSA has many ways to one card. Those that other programs can share come first.
fn rank(pcm: &str) -> Option<u8> {
    match pcm.split_once(':').map(|(kind, _)| kind) {
        Some("default" | "sysdefault") => Some(0),
        _ if NOT_DEVICES.iter().any(|start| pcm.starts_with(start)) => None,
        Some("dmix") => Some(1),
        _ => Some(2),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn filters_are_not_offered_and_a_card_is_shared_if_it_can_be() {
        assert_eq!(["null", "speexrate", "surround51:CARD=PCH", "default"].map(rank), [None; 4]);
        assert!(rank("sysdefault:CARD=PCH") < rank("hw:CARD=PCH,DEV=0"));
        assert!(["pipewire", "default:CARD=PCH", ""].map(rank).iter().all(Option::is_some));
    }
}
