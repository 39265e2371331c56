//! The table of sums against the real ROMs.

use std::env;
use std::path::PathBuf;

use firmware::{Generation, Language, Library, Part, generation_of};

fn corpus() -> PathBuf {
    env::var_os("CAIMAN_CORPUS").map_or_else(|| env::home_dir().unwrap().join(".cache/caiman-corpus"), PathBuf::from)
}

#[test]
#[ignore = "needs the corpus"]
fn every_rom_of_the_corpus_is_recognised() {
    let library = Library::search(&[corpus().join("other-roms"), corpus().join("roms")]);
    assert_eq!(library.iter().count(), 17);
    for &part in Part::ALL {
        assert_eq!(library.choice(part).unwrap().identity().language, Language::English);
    }
    for generation in [Generation::Cpc464, Generation::Cpc664, Generation::Cpc6128] {
        assert_eq!(generation_of(&library.os(generation).unwrap()), Some(generation));
        assert_eq!(generation_of(&library.basic(generation).unwrap()), None);
    }
}
