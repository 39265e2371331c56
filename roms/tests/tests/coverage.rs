//! Every entry of the main jumpblock is called by name in a file whose tests run on both firmwares.

use std::fs;
use std::path::Path;

use rom_tests::address_of;

fn sources(folder: &Path) -> Vec<String> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    paths
        .flat_map(|path| if path.is_dir() { sources(&path) } else { vec![fs::read_to_string(path).unwrap()] })
        .collect()
}

#[test]
fn each_of_the_202_entries_has_a_test() {
    let tests: Vec<String> = sources(Path::new("tests")).into_iter().filter(|text| text.contains("on_both!")).collect();
    let interface = fs::read_to_string("../interface/jumpblock.asm").unwrap();
    let names = interface.lines().filter(|line| line.contains("equ &")).filter_map(|line| line.split(' ').next());
    let entries: Vec<&str> = names.filter(|name| (0xBB00..=0xBD5B).contains(&address_of(name))).collect();
    assert_eq!(entries.len(), 202);
    let is_tested = |name: &&&str| tests.iter().any(|text| text.contains(&format!("\"{name}\"")));
    assert_eq!(entries.iter().filter(|name| !is_tested(name)).collect::<Vec<_>>(), Vec::<&&str>::new());
}
