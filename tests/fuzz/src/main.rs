//! Feeds libFuzzer's inputs to the parser that the variable `PARSER` names, and uses what comes out. See `run`.
#![no_main]

use std::sync::LazyLock;

use disc::Disc;
use disc::amsdos::Catalogue;
use libfuzzer_sys::{Corpus, fuzz_target};
use media::Medium;

/// The formats that are told by their first bytes. Holding a fuzzer to them keeps it on its parser.
const SIGNATURES: &[(&str, &[&[u8]])] = &[
    ("dsk", &[b"MV - CPC", b"EXTENDED"]),
    ("hfe", &[b"HXC"]),
    ("ipf", &[b"CAPS"]),
    ("cdt", &[b"ZXTape!"]),
    ("csw", &[b"Compressed Square Wave"]),
    ("wav", &[b"RIFF"]),
    ("sna", &[b"MV - SNA"]),
    ("archive", &[b"PK", b"\x1F\x8B"]),
    ("bas", &[b""]),
];

static PARSER: LazyLock<String> = LazyLock::new(|| std::env::var("PARSER").expect("PARSER names no parser"));

fuzz_target!(|bytes: &[u8]| -> Corpus {
    let text = || String::from_utf8_lossy(bytes);
    match PARSER.as_str() {
        "asm" => _ = z80_asm::assemble("fuzz.asm", &text()),
        "config" => _ = config::Config::parse("fuzz.toml", &text()),
        parser => {
            let (_, signatures) = SIGNATURES.iter().find(|(name, _)| *name == parser).expect("no such parser");
            if !signatures.iter().any(|signature| bytes.starts_with(signature)) {
                return Corpus::Reject;
            }
            for item in media::open(&format!("fuzz.{parser}"), bytes).into_iter().flatten() {
                use_medium(item.medium());
            }
        }
    }
    Corpus::Keep
});

fn use_medium(medium: &Medium) {
    match medium {
        Medium::Disc(disc) => use_disc(disc),
        Medium::Tape(tape) => _ = tape.pulses().take(20_000).count(),
        Medium::Snapshot(bytes) => {
            if let Ok(snapshot) = cpc::Snapshot::parse(bytes) {
                let mut spec = cpc::Spec::new(snapshot.model().unwrap_or_default());
                (spec.ram, spec.crtc) = (snapshot.ram(), snapshot.crtc().unwrap_or(spec.crtc));
                let mut machine = cpc::Machine::new(spec);
                machine.restore(&snapshot);
                machine.run_until(200, &mut cpc::Outputs::new(48_000), None);
            }
        }
        _ => {}
    }
}

fn use_disc(disc: &Disc) {
    _ = media::start_command(disc);
    for file in Catalogue::read(disc).iter().flat_map(Catalogue::files) {
        _ = file.read(disc);
    }
    if let Ok(saved) = disc.to_dsk() {
        Disc::parse(&saved).expect("a disc that we saved does not open");
    }
}
