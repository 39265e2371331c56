//! What people type or paste as a POKE.

use session::parse_pokes;

use super::*;

#[test]
fn pokes_are_read_as_they_are_commonly_written() {
    let read = |text| parse_pokes(text).unwrap().iter().map(|poke| (poke.address, poke.value)).collect::<Vec<_>>();
    for text in [
        "POKE &1234,16",
        "poke 4660 , 16",
        "4660,16",
        "1234 10",
        "#1234,$10",
        "0x1234=10h",
        "POKE&H1234,&X00010000",
        "10 POKE &1234,16:REM lives, 3",
        "20 REM lives\r\n\r\nPOKE 4660,16 ' more",
    ] {
        assert_eq!(read(text), [(0x1234, 16)], "{text}");
    }
    for text in
        ["POKE &A000,1:POKE &A001,201", "A000 01 C9", "a000 01 a001 c9", "40960 1; 40961 201", "A000,1\nA001,C9"]
    {
        assert_eq!(read(text), [(0xA000, 1), (0xA001, 0xC9)], "{text}");
    }
}

#[test]
fn a_bad_poke_is_quoted_with_its_fault() {
    for (text, error) in [
        (" ", "type a POKE, such as POKE &1234,0"),
        ("1234", "1234: a POKE needs an address and a value, as in POKE &1234,0"),
        ("POKE 1,2:POKE &1234,256", "&1234,256: a value goes up to &FF, or 255"),
        ("&FFFF,1,2", "&FFFF,1,2: an address goes up to &FFFF, or 65535"),
        ("more lives", "MORE LIVES: a POKE is made of numbers, as in POKE &1234,0"),
    ] {
        assert_eq!(parse_pokes(text).unwrap_err().to_string(), error);
    }
}

#[test]
fn pokes_reach_the_ram_under_a_rom_and_can_be_undone() {
    let mut session = blank();
    let before = session.snapshot();
    let undo = session.poke(&parse_pokes("0010 AA; 0010 BB").unwrap());
    assert_eq!(session.snapshot()[0x110], 0xBB);
    session.poke(&undo);
    assert!(session.snapshot() == before);
}
