//! A blank cassette, which keeps what the machine writes while the motor turns.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::motor::Motor;

/// Pulses are kept in shared chunks, so that a copy of the machine stays cheap.
const CHUNK: usize = 4096;
/// 16 million pulses: more than an hour at 2,000 baud.
const MAX_CHUNKS: usize = 4096;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Recorder {
    pub(crate) motor: Motor,
    /// The pulses that have ended, in microseconds. The first is low.
    chunks: Vec<Arc<[u32]>>,
    latest: Vec<u32>,
    /// The pulse that is being recorded.
    high: bool,
    length: u32,
}

impl Recorder {
    pub(crate) fn new(motor: Motor) -> Self {
        Self { motor, chunks: Vec::new(), latest: Vec::new(), high: false, length: 0 }
    }

    /// Lets `micros` pass with the write line at one level.
    pub(crate) fn run(&mut self, micros: u64, high: bool) {
        let turned = self.motor.run(micros);
        if turned == 0 || self.is_full() {
            return;
        }
        if high != self.high {
            self.latest.push(std::mem::take(&mut self.length));
            self.high = high;
            if self.latest.len() >= CHUNK {
                self.chunks.push(std::mem::take(&mut self.latest).into());
            }
        }
        self.length = self.length.saturating_add(turned.try_into().unwrap_or(u32::MAX));
    }

    pub(crate) fn is_full(&self) -> bool {
        self.chunks.len() >= MAX_CHUNKS
    }

    /// The length of every pulse in microseconds, from a low one.
    pub(crate) fn pulses(&self) -> Vec<u32> {
        self.chunks.iter().flat_map(|chunk| chunk.iter()).chain(&self.latest).chain([&self.length]).copied().collect()
    }
}
