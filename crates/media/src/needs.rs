//! Works out from a medium's content which model it needs.

use crate::Medium;

/// What a medium asks of the machine.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Needs {
    model: Option<&'static str>,
    reason: Option<String>,
}

impl Needs {
    /// The model, as `--model` names it, if the medium does not suit them all.
    pub fn model(&self) -> Option<&'static str> {
        self.model
    }

    /// Why it needs that model, as a clause: "it has CP/M Plus".
    pub fn reason(&self) -> Option<&str> {
        self.reason.as_deref()
    }
}

/// Works out what `medium` needs. A snapshot names its own machine, so it needs nothing here.
pub fn needs(medium: &Medium) -> Needs {
    let Medium::Disc(disc) = medium else { return Needs::default() };
    match disc::amsdos::Catalogue::read(disc) {
        Ok(catalogue) if catalogue.files().iter().any(|file| file.name().extension() == "EMS") => {
            Needs { model: Some("6128"), reason: Some("it has CP/M Plus".into()) }
        }
        _ => Needs::default(),
    }
}
