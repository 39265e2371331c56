//! Autofire. It counts the machine's frames, so a game sees the same rate at any speed.

use session::Key;

const FRAME_RATE: u32 = 50;

#[derive(Debug, Default)]
pub(crate) struct Autofire {
    wanted: Vec<Key>,
    /// Each key with how far it is into its shot, in fiftieths.
    firing: Vec<(Key, u32)>,
    hz: u32,
}

impl Autofire {
    pub(crate) fn want(&mut self, keys: Vec<Key>, hz: u32) {
        for &key in keys.iter().filter(|key| !self.wanted.contains(key)) {
            self.firing.retain(|firing| firing.0 != key);
            self.firing.push((key, 0));
        }
        (self.wanted, self.hz) = (keys, hz.clamp(1, FRAME_RATE / 2));
    }

    /// The keys that are down in the next frame. A tap between two frames still fires once.
    pub(crate) fn next_frame(&mut self) -> Vec<Key> {
        let down = self.firing.iter().filter(|firing| firing.1 < FRAME_RATE / 2).map(|firing| firing.0).collect();
        self.firing.retain_mut(|(key, phase)| {
            *phase = (*phase + self.hz) % FRAME_RATE;
            self.wanted.contains(key)
        });
        down
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn fifty_frames_have_as_many_shots_as_the_rate_and_the_first_comes_at_once() {
        for hz in 1..=25 {
            let mut autofire = Autofire::default();
            autofire.want(vec![Key::Fire1], hz);
            let down: Vec<bool> = (0..50).map(|_| autofire.next_frame() == [Key::Fire1]).collect();
            assert!(down[0]);
            assert_eq!(down.windows(2).filter(|pair| pair[0] && !pair[1]).count(), hz as usize);
        }
    }

    #[test]
    fn a_tap_between_two_frames_fires_once() {
        let mut autofire = Autofire::default();
        autofire.want(vec![Key::Fire1], 10);
        autofire.want(vec![], 10);
        assert_eq!([autofire.next_frame(), autofire.next_frame()], [vec![Key::Fire1], vec![]]);
    }
}
