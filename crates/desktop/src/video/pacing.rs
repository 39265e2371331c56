//! When to draw, and how much of the newest frame to show.
//!
//! On a 60 Hz screen one frame in five would be shown twice, and scrolling would jerk. Instead each refresh shows what
//! a camera would have seen of a real monitor since the last: two frames, each by its share of that time. Every frame
//! then gives the same light, and on average it comes half a refresh later.

use std::time::{Duration, Instant};

use config::Pacing;
use session::FRAME_MICROS;

const FRAME: Duration = Duration::from_micros(FRAME_MICROS);
/// A frame that is further than this from its time starts a new rhythm.
const JITTER: Duration = Duration::from_millis(6);
/// Frames arrive unevenly, so each moves the rhythm by only this part of its error.
const PULL_DIVISOR: u32 = 16;
/// Drawing is slower than the screen by one part in this. Were it at all faster, the driver's queue would fill, and
/// every picture would wait there for two refreshes.
const SLACK_DIVISOR: u32 = 2000;
const USUAL_MILLIHERTZ: u32 = 60_000;

/// The part of the refresh that ends at `end` for which a frame that came at `born` has been there.
fn share(born: Instant, end: Instant, refresh: Duration) -> f32 {
    end.saturating_duration_since(born).div_duration_f32(refresh).min(1.0)
}

/// The time between refreshes, if frames are to be blended on this screen.
fn blending_period(pacing: Pacing, millihertz: Option<u32>) -> Option<Duration> {
    let period = |millihertz: u32| Duration::from_secs(1000) / millihertz;
    let refresh = millihertz.filter(|&rate| rate >= 1000).map(period);
    let is_uneven = |refresh: &Duration| {
        let refreshes = FRAME.div_duration_f32(*refresh);
        refreshes > 1.0 && (refreshes / refreshes.round() - 1.0).abs() > 0.005
    };
    match pacing {
        Pacing::Exact => None,
        Pacing::Blend => Some(refresh.unwrap_or(period(USUAL_MILLIHERTZ))),
        _ => refresh.filter(is_uneven),
    }
}

#[derive(Default)]
pub(crate) struct Pacer {
    /// With none, each frame is drawn as it comes.
    refresh: Option<Duration>,
    /// When the newest frame came, with the jitter taken out.
    born: Option<Instant>,
    /// The last refresh that was drawn. With none, frames have stopped coming or are not blended.
    drawn: Option<Instant>,
}

impl Pacer {
    pub(crate) fn set(&mut self, pacing: Pacing, millihertz: Option<u32>) {
        self.refresh = blending_period(pacing, millihertz).map(|period| period + period / SLACK_DIVISOR);
        self.drawn = self.refresh.and(self.drawn);
    }

    /// Takes note of a new frame.
    pub(crate) fn arrive(&mut self, now: Instant) {
        self.born = Some(match self.born.map(|born| born + FRAME) {
            Some(due) if (due..due + JITTER).contains(&now) => due + (now - due) / PULL_DIVISOR,
            Some(due) if (now..now + JITTER).contains(&due) => due - (due - now) / PULL_DIVISOR,
            _ => now,
        });
        self.drawn = self.refresh.and(self.drawn.or(Some(now)));
    }

    /// When to draw next. While there is such a time, nothing should be drawn before it.
    pub(crate) fn next(&self) -> Option<Instant> {
        Some(self.drawn? + self.refresh?)
    }

    /// Moves on to the latest refresh, and says whether that is a new one.
    pub(crate) fn tick(&mut self, now: Instant) -> bool {
        let (Some(next), Some(refresh), Some(born)) = (self.next(), self.refresh, self.born) else { return false };
        let Some(late) = now.checked_duration_since(next) else { return false };
        let latest = next + refresh * late.div_duration_f32(refresh) as u32;
        self.drawn = (latest < born + 2 * FRAME).then_some(latest);
        true
    }

    /// The newest frame's share of what is drawn now.
    pub(crate) fn share(&self) -> f32 {
        match (self.born, self.drawn, self.refresh) {
            (Some(born), Some(end), Some(refresh)) => share(born, end, refresh),
            _ => 1.0,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// What each refresh shows over four seconds of frames that come up to `jitter` µs late: the time in frames, the
    /// newest frame, and its share.
    fn play(pacer: &mut Pacer, jitter: u64) -> Vec<(f32, usize, f32)> {
        let (start, mut random, mut shown) = (Instant::now(), fastrand::Rng::with_seed(1), Vec::new());
        let mut arrival = start;
        for frame in 0..200 {
            pacer.arrive(arrival);
            arrival = start + FRAME * (frame + 1) + Duration::from_micros(random.u64(..=jitter));
            while let Some(now) = pacer.next().filter(|&next| next < arrival) {
                assert!(pacer.tick(now));
                shown.push(((now - start).div_duration_f32(FRAME), frame as usize, pacer.share()));
            }
        }
        shown
    }

    fn blending(hertz: u32) -> Pacer {
        let mut pacer = Pacer::default();
        pacer.set(Pacing::Blend, Some(1000 * hertz));
        pacer
    }

    #[test]
    fn every_frame_gives_the_same_light_on_any_screen() {
        for hertz in [50, 60, 75, 120, 144] {
            for (jitter, tolerance) in [(0, 0.005), (2000, 0.1)] {
                let mut light = [0.0; 200];
                for (_, frame, share) in play(&mut blending(hertz), jitter) {
                    light[frame] += share * 50.0 / hertz as f32;
                    light[frame.saturating_sub(1)] += (1.0 - share) * 50.0 / hertz as f32;
                }
                assert!(light[1..198].iter().all(|it| (it - 1.0).abs() < tolerance), "{hertz} Hz: {light:?}");
            }
        }
    }

    #[test]
    fn a_frame_is_whole_within_a_refresh_and_scrolling_at_60_hz_never_stalls() {
        for hertz in [50, 60, 75, 120, 144] {
            for (time, frame, share) in play(&mut blending(hertz), 0) {
                assert!(share == 1.0 || time - (frame as f32) < 50.1 / hertz as f32);
            }
        }
        let places: Vec<_> = play(&mut blending(60), 0).iter().map(|&(_, frame, share)| frame as f32 + share).collect();
        assert!(places.windows(2).all(|pair| (0.79..1.01).contains(&(pair[1] - pair[0]))), "{places:?}");
    }

    #[test]
    fn when_frames_stop_the_last_is_shown_whole_and_nothing_more_is_drawn() {
        let mut pacer = blending(144);
        play(&mut pacer, 0);
        let more = std::iter::from_fn(|| pacer.next().map(|now| pacer.tick(now))).take(99).count();
        assert!(more < 6);
        assert_eq!(pacer.share(), 1.0);
    }

    #[test]
    fn auto_blends_only_where_frames_do_not_fit_the_refreshes() {
        let blends = |rate| blending_period(Pacing::Auto, rate).is_some();
        assert!([59_940, 60_000, 75_000, 120_000, 144_000].into_iter().all(|rate| blends(Some(rate))));
        assert!(![0, 30_000, 49_980, 50_000, 100_000, 200_000].into_iter().any(|rate| blends(Some(rate))));
        assert!(!blends(None));
        assert_eq!(blending_period(Pacing::Exact, Some(60_000)), None);
    }
}
