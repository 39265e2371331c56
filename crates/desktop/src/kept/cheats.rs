//! POKEs, as magazines print them.

use serde::{Deserialize, Serialize};

/// The POKEs that together have one effect.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Cheat {
    pub(crate) name: String,
    pub(crate) pokes: Vec<Poke>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Poke {
    pub(crate) address: u16,
    pub(crate) value: u8,
    /// What it last took the place of. This is kept too, since a resumed title still has the POKE in it.
    pub(crate) was: Option<u8>,
}

impl Cheat {
    pub(crate) fn parse(name: &str, text: &str) -> Result<Self, session::Error> {
        let pokes = session::parse_pokes(text)?.into_iter();
        let pokes = pokes.map(|session::Poke { address, value }| Poke { address, value, was: None });
        Ok(Self { name: name.trim().into(), pokes: pokes.collect() })
    }

    pub(crate) fn text(&self) -> String {
        let pokes: Vec<_> =
            self.pokes.iter().map(|poke| format!("&{:04X},&{:02X}", poke.address, poke.value)).collect();
        pokes.join(": ")
    }
}
