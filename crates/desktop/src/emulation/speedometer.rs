//! Measures how fast the machine runs, against a real one.

use std::time::{Duration, Instant};

const PERIOD: Duration = Duration::from_secs(1);
/// A longer gap between readings is a pause, and no part of the speed.
const LONGEST_GAP: Duration = Duration::from_millis(500);
/// What counts as full speed, since a period does not hold a whole number of frames.
const FULL: std::ops::RangeInclusive<u32> = 96..=104;

#[derive(Default)]
pub(super) struct Speedometer {
    /// The host's time and the machine's at the start of the period.
    start: Option<(Instant, u64)>,
    last_reading: Option<Instant>,
    percent: Option<u32>,
}

impl Speedometer {
    /// The percentage of a real machine's speed in the last period, unless that was full speed.
    pub(super) fn read(&mut self, now: Instant, micros: u64) -> Option<u32> {
        let was_paused = self.last_reading.replace(now).is_some_and(|last| now - last > LONGEST_GAP);
        match self.start.filter(|&(_, then)| then <= micros && !was_paused) {
            Some((since, _)) if now - since < PERIOD => return self.percent,
            Some((since, then)) => {
                let percent = ((micros - then) as f64 / (now - since).as_micros() as f64 * 100.0).round() as u32;
                self.percent = Some(percent).filter(|percent| !FULL.contains(percent));
            }
            None => self.percent = None,
        }
        self.start = Some((now, micros));
        self.percent
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_reads_the_speed_and_takes_no_account_of_a_pause() {
        let (mut meter, start) = (Speedometer::default(), Instant::now());
        let mut read = |tenths: u64, micros| meter.read(start + Duration::from_millis(100 * tenths), micros);
        assert_eq!((0..=10).map(|at| read(at, at * 300_000)).last(), Some(Some(300)));
        assert!((0..=20).all(|at| read(90 + at, 3_000_000 + at * 101_000).is_none()));
    }
}
