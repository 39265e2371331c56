//! Feeds libFuzzer's inputs to the parser that the variable `PARSER` names, and uses what comes out. See `run`.
#![no_main]

mod wrap;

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
        "m3u" => open("fuzz.zip", &wrap::playlist(bytes)),
        "overlay" => open_overlay(bytes),
        parser => {
            let (_, signatures) = SIGNATURES.iter().find(|(name, _)| *name == parser).expect("no such parser");
            if !signatures.iter().any(|signature| bytes.starts_with(signature)) {
                return Corpus::Reject;
            }
            open(&format!("fuzz.{parser}"), &if parser == "ipf" { wrap::ipf(bytes) } else { bytes.to_vec() });
        }
    }
    Corpus::Keep
});

fn open(name: &str, bytes: &[u8]) {
    media::open(name, bytes).iter().flatten().for_each(|item| use_medium(item.medium()));
}

fn open_overlay(json: &[u8]) {
    static FOLDER: LazyLock<tempfile::TempDir> = LazyLock::new(|| tempfile::tempdir().unwrap());
    let (folder, name) = (FOLDER.path(), "01".repeat(32));
    std::fs::write(folder.join(&name).with_extension("overlay"), wrap::gzip(json)).unwrap();
    std::fs::write(folder.join(&name).with_extension("json"), json).unwrap();
    let store = overlay::Store::new(folder, folder, overlay::Writes::Overlay);
    let mut disc = Disc::blank(4, 1);
    [0, 1].into_iter().for_each(|track| disc.format_track(track, 0, &[[track, 0, 1, 2].into()], 80, track));
    let (keeper, _) = overlay::Keeper::open(&store, "fuzz.dsk", [1; 32], None, &disc);
    _ = keeper.start();
    use_disc(keeper.disc());
}

fn use_medium(medium: &Medium) {
    _ = media::needs(medium);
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
    _ = media::starts(disc);
    for file in Catalogue::read(disc).iter().flat_map(Catalogue::files) {
        _ = file.read(disc);
    }
    if let Ok(saved) = disc.to_dsk() {
        Disc::parse(&saved).expect("a disc that we saved does not open");
    }
}
