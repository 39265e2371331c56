//! What is on the welcome disc.

use disc::Disc;
use disc::amsdos::{Catalogue, Format, Kind};

#[test]
fn the_disc_holds_a_game_that_runs_and_a_greeting_in_plain_text() {
    assert!(welcome::DISC.starts_with(b"EXTENDED"));
    let disc = Disc::parse(welcome::DISC).unwrap();
    let catalogue = Catalogue::read(&disc).unwrap();
    assert_eq!(catalogue.format(), Format::Data);
    assert_eq!(catalogue.files().len(), 2);
    let file = |name: &str| catalogue.find(0, &name.parse().unwrap()).unwrap();

    let game = file("DISC.BIN").header(&disc).unwrap().unwrap();
    assert_eq!(game.kind(), Kind::Binary);
    assert_eq!(game.entry_address(), Some(game.load_address()));

    let greeting = file("README.BAS").read(&disc).unwrap();
    assert!(greeting.starts_with(b"10 REM Welcome to Caiman\r\n"));
    assert!(greeting.windows(3).any(|bytes| bytes == b"\r\n\x1A"));
}
