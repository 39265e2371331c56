//! Loose BASIC programs.

use disc::amsdos::{Catalogue, Header};
use media::Medium;

/// `10 CLS`, tokenised.
const TOKENS: &[u8] = &[6, 0, 10, 0, 0x8A, 0, 0, 0];

/// The command that starts the program, and the file as it is on the disc.
fn opened(name: &str, bytes: &[u8]) -> (String, Vec<u8>) {
    let Medium::Disc(disc) = media::open(name, bytes).unwrap().remove(0).into_medium() else { panic!("not a disc") };
    assert!(!disc.is_changed());
    (media::starts(&disc).commands()[0].clone(), Catalogue::read(&disc).unwrap().files()[0].read(&disc).unwrap())
}

fn with_header(body: &[u8]) -> Vec<u8> {
    [Header::basic(&"A.BAS".parse().unwrap(), body.len() as u16).bytes(), body].concat()
}

#[test]
fn text_from_any_editor_becomes_the_same_file() {
    let plain = "10 CLS\n20 PRINT \"£\"";
    let utf16: Vec<u8> = format!("\u{FEFF}{plain}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [
        plain.as_bytes(),
        "\u{FEFF}\r\n10 CLS\r\n\r\n20 PRINT “£”\r\n".as_bytes(),
        b"10 CLS\r20 PRINT \"\xA3\"\r\x1Arubbish",
        "' My game\n10 CLS\n20 PRINT \"£\"\nrun\n".as_bytes(),
        &utf16,
        &with_header(plain.as_bytes()),
    ] {
        let (command, file) = opened("some/where/My game (1).txt", bytes);
        assert_eq!(command, "RUN\"MYGAME1.BAS");
        assert!(file.starts_with(b"10 CLS\r\n20 PRINT \"\xA3\"\r\n\x1A"), "{}", file.escape_ascii());
    }
}

#[test]
fn escaped_control_codes_are_restored_and_a_comment_may_hold_anything() {
    let (_, file) = opened("a.bas", "10 ?\"\u{10E}1\":rem ω\n20 ' ω".as_bytes());
    assert!(file.starts_with(b"10 ?\"\x0E1\":rem ?\r\n20 ' ?\r\n"), "{}", file.escape_ascii());
}

#[test]
fn a_line_feed_or_curly_quotes_within_a_string_stay_in_it() {
    let (_, file) = opened("a.bas", "10 ?\"a\nb\"\r\n20 ?\"“c”\"\r\n".as_bytes());
    assert!(file.starts_with(b"10 ?\"a\nb\"\r\n20 ?\"'c'\"\r\n\x1A"), "{}", file.escape_ascii());
}

#[test]
fn a_text_that_only_starts_with_a_number_is_no_program() {
    let error = media::open("readme.txt", b"1 player or 2 players\nPress fire to start\n").unwrap_err();
    assert!(error.to_string().contains("it is text"), "{error}");
}

#[test]
fn a_tokenised_program_has_a_header_on_the_disc_whether_or_not_it_came_with_one() {
    for bytes in [TOKENS.to_vec(), [TOKENS, b"padding"].concat(), with_header(TOKENS)] {
        let (command, file) = opened("ω.bas", &bytes);
        assert_eq!(command, "RUN\"PROGRAM.BAS");
        assert_eq!(Header::parse(&file).unwrap().length(), TOKENS.len());
        assert!(file[Header::SIZE..].starts_with(TOKENS));
    }
}

#[test]
fn a_program_that_cannot_load_is_refused_with_its_cause() {
    let long = format!("10 CLS\n20 '{}", "x".repeat(255));
    let huge = "10 PRINT 1234567890\n".repeat(10_000);
    for (bytes, cause) in [
        (long.as_bytes(), "line 2 is longer"),
        ("10 PRINT \"ω\"".as_bytes(), "line 1 has 'ω'"),
        (&with_header(TOKENS)[..132], "it has 4 of its 8 bytes"),
        (b"10 CLS\nPRINT", "line 2 has no line number"),
        (b"10 PRINT \"\x1A\"\n20 CLS", "line 1 has CTRL-Z in a string"),
        (huge.as_bytes(), "178 KB free"),
        (&TOKENS[..5], "not a"),
    ] {
        let error = media::open("a.bas", bytes).unwrap_err().to_string();
        assert!(error.starts_with("a.bas: ") && error.contains(cause), "{error}");
    }
}
