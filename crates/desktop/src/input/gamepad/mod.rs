//! Gamepads. A thread reports what each holds (`device`), they take the two players' seats (`seats`), and each control
//! goes to the interface or, by the player's mapping, to the CPC (`router`).

mod autofire;
mod control;
mod device;
mod mapping;
mod router;
mod seats;
mod store;

pub(crate) use autofire::Autofire;
pub(crate) use control::{Control, Step};
pub(crate) use device::{Report, watch_gamepads};
pub(crate) use mapping::{Binding, Mappings, Slot};
pub(crate) use router::{Gamepads, Held, Outcome};
pub(crate) use store::Store;

/// What the player can ask about gamepads.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum PadCommand {
    SwapPlayers,
    /// Shows what a control can be given to do, or with `None` the list of controls again.
    Edit(Option<Control>),
    Bind(Slot, Control, Binding),
    /// Undoes every change to a player's mapping.
    Forget(Slot),
}
