//! Holds BASIC to the dialogues in `basic/`, whose answers were recorded from Locomotive's.

use std::collections::HashSet;
use std::fs;

use rom_tests::Firmware::{Free, Original};
use rom_tests::{Basic, Firmware, dialogue};

fn dialogues() -> Vec<String> {
    fs::read_dir("basic").unwrap().map(|file| fs::read_to_string(file.unwrap().path()).unwrap()).collect()
}

fn check(os: Firmware, basic: Firmware) {
    let compare = |text: &String| dialogue::differences(text, &dialogue::replay(text, || Basic::on(os, basic)));
    let differences: Vec<String> = dialogues().iter().flat_map(compare).collect();
    assert!(differences.is_empty(), "{}", differences.join("\n"));
}

#[test]
fn our_basic_answers_as_recorded() {
    check(Free, Free);
}

#[test]
#[ignore = "needs the corpus"]
fn corpus_our_basic_answers_as_recorded_on_the_original_os() {
    check(Original, Free);
}

#[test]
#[ignore = "needs the corpus"]
fn corpus_the_original_basic_answers_as_recorded() {
    check(Original, Original);
}

#[test]
fn every_keyword_is_in_a_dialogue() {
    let text = dialogues().concat().to_uppercase();
    let entered: Vec<&str> = text.lines().filter(|line| line.starts_with('>')).collect();
    let words: HashSet<&str> = entered.iter().flat_map(|line| line.split(|c: char| !c.is_alphanumeric())).collect();
    let tokens = fs::read_to_string("../basic/core/tokens.asm").unwrap();
    let names = tokens.lines().skip_while(|line| !line.starts_with("T_AFTER")).filter(|line| line.contains(" equ "));
    let names: Vec<&str> = names.filter_map(|line| line[2..].split(' ').next()).collect();
    assert!(names.len() > 170);
    let signs =
        ["GREATER", "EQUAL", "LESS", "NOT_EQUAL", "PLUS", "MINUS", "TIMES", "DIVIDE", "POWER", "INTEGER_DIVIDE"];
    let is_sign = |name: &str| ["APOSTROPHE", "FUNCTION"].iter().chain(&signs).any(|sign| name.starts_with(sign));
    let is_entered = |name: &str| match name.strip_suffix("_STRING") {
        Some(name) => text.contains(&format!("{name}$")),
        None => words.contains(name) || (name.contains('_') && text.contains(&name.replace('_', " "))),
    };
    assert_eq!(names.into_iter().filter(|name| !is_sign(name) && !is_entered(name)).collect::<Vec<_>>(), [""; 0]);
}
