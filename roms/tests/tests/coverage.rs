//! Every entry of the main jumpblock is called by name by the tests that run on both firmwares.

use std::fs;
use std::path::{Path, PathBuf};

use rom_tests::address_of;

/// The source of each test program.
fn programs() -> Vec<String> {
    let paths = |folder: &Path| fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect::<Vec<_>>();
    let files = |path: &PathBuf| if path.is_dir() { paths(path) } else { vec![path.clone()] };
    paths(Path::new("tests")).iter().map(|path| files(path).iter().flat_map(fs::read_to_string).collect()).collect()
}

#[test]
fn each_of_the_202_entries_has_a_test() {
    let tests: Vec<String> = programs().into_iter().filter(|text| text.contains("on_both")).collect();
    let interface = fs::read_to_string("../interface/jumpblock.asm").unwrap();
    let names = interface.lines().filter(|line| line.contains("equ &")).filter_map(|line| line.split(' ').next());
    let entries: Vec<&str> = names.filter(|name| (0xBB00..=0xBD5B).contains(&address_of(name))).collect();
    assert_eq!(entries.len(), 202);
    let is_tested = |name: &&&str| tests.iter().any(|text| text.contains(&format!("\"{name}\"")));
    assert_eq!(entries.iter().filter(|name| !is_tested(name)).collect::<Vec<_>>(), Vec::<&&str>::new());
}
