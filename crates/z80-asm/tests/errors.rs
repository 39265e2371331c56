//! Faults are all reported, by file and line, and no source can hang or crash the assembler.

use z80_asm::{assemble, assemble_file, assemble_with};

#[track_caller]
fn fails(source: &str, line: u32, cause: &str) {
    let errors = assemble("t.asm", source).unwrap_err();
    let [error] = errors.iter().collect::<Vec<_>>()[..] else { panic!("not one error:\n{errors}") };
    assert_eq!(error.place(), Some(("t.asm", line)), "{error}");
    assert!(error.cause().contains(cause), "{error}");
}

#[test]
fn every_error_is_listed_in_order() {
    let source = "x: ld a,256\njr far\nx: call nowhere\n ldd a\nds 200\nfar:";
    let expected = "t.asm:1: 256 is out of range for a byte (-128 to 255)\n\
        t.asm:2: the relative jump is out of range: 203 bytes (-128 to 127)\n\
        t.asm:3: `x` is already defined at t.asm:1\n\
        t.asm:3: unknown symbol `nowhere`\n\
        t.asm:4: the Z80 has no `ldd` with these operands";
    assert_eq!(assemble("t.asm", source).unwrap_err().to_string(), expected);
}

#[test]
fn values_must_fit() {
    fails("db -129", 1, "for a byte");
    fails("dw 65536", 1, "for a word");
    fails("ld a,(ix+128)", 1, "an index offset");
    fails("bit 8,a", 1, "a bit number");
    fails("im 3", 1, "an interrupt mode");
    fails("rst 9", 1, "not a restart");
    fails("ds -1", 1, "a size");
    fails("align 0", 1, "a boundary");
    fails("jr $+130", 1, "128 bytes");
    fails("org 500 : jr $-127", 1, "-129 bytes");
    fails("db 1/0", 1, "division by zero");
    fails("db 1<<63", 1, "overflows");
    fails("db '€'", 1, "not a Latin-1 character");
}

#[test]
fn operands_that_the_z80_lacks_are_refused() {
    let wrong = "ld (hl),(hl)|ld h,ixl|ld ixh,iyl|ld ixh,(ix+1)|ld (hl),ixl|ld b,(1)|ld b,(de)|add ix,hl|add hl,ix|\
        add ix,iy|adc ix,bc|sub hl,de|rl ixh|bit 0,(ix),b|rl (hl),b|push sp|push a|ex de,ix|jp z,(hl)|jp (ix+1)|\
        in b,(1)|in (hl),(c)|out (c),1|ld hl,ix|ld hl,sp|cp (1)|inc af|ld a|ret z,1|call (1)|djnz 1,2";
    for source in wrong.split('|') {
        assert!(assemble("t.asm", source).is_err(), "{source}");
    }
    fails("jr pe,0", 1, "can only test");
    fails("jp q,0", 1, "expected a condition");
}

#[test]
fn a_misspelt_instruction_is_not_taken_for_a_label() {
    fails("nop\n  rett", 2, "unknown instruction `rett`");
    fails("nop : rett : nop", 1, "unknown instruction `rett`");
    fails("  lld a,1", 1, "unknown instruction `lld`");
    fails("x lld a,1\njp x", 1, "neither `x` nor `lld`");
    fails("later\nmacro later\nmend", 2, "must come before its calls");
}

#[test]
fn faults_of_syntax_are_named() {
    fails("db \"abc", 1, "no closing quote");
    fails("db 12z", 1, "`12z` is not a whole number");
    fails("db (1", 1, "a `)` is missing");
    fails("db 1,", 1, "a value is missing");
    fails("db 1 2", 1, "expected an operator");
    fails("db sin(1)", 1, "unknown function `sin`");
    fails("hl equ 1", 1, "is a register");
    fails("org", 1, "`org` takes an address");
    fails("nop\nif 1\nelse\n", 2, "no `endif`");
    fails("endif", 1, "outside any block");
    fails("if 1\nrend\nendif", 2, "the block that line 1 opens");
    fails("nop\n/* one\ntwo", 2, "no `*/`");
    fails("macro m1 x\nmend\n m1", 3, "takes 1 argument, not 0");
    fails("db \x07", 1, "unexpected character");
    assert!(assemble("a\nb", "db \x07").unwrap_err().to_string().chars().all(|c| !c.is_control()));
}

#[test]
fn a_fault_in_a_macro_names_the_call_too() {
    fails("macro m1 x\ndb x\nmend\nm1 1\nm1 300", 2, "(in `m1`, called at t.asm:5)");
}

#[test]
fn one_fault_gives_one_error() {
    fails("x equ nowhere\ndb x\ndb x", 1, "unknown symbol `nowhere`");
    fails("repeat 9\ndb 300\nrend", 2, "for a byte");
    fails("org 2\nds 9\norg 0\ndw 1\ndw 2\ndw 3", 5, "&0002 already holds code from t.asm:2");
}

#[test]
fn a_dotted_label_of_two_routines_needs_its_dot() {
    fails("f:\n.x\ng:\n.x\njp x", 5, "unknown symbol `x`");
}

#[test]
fn checks_stop_the_build() {
    fails("limit 1\ndw 1\nnop\nnop", 3, "past the limit of &0001");
    fails("org &ffff\ndw 1\nx: jp x", 2, "past &FFFF");
    fails("assert top < 2,\"it is \",top\nds 2\ntop:", 1, "the assertion failed: it is 2");
    fails("if 1 : error \"no\" : endif", 1, "no");
}

#[test]
fn symbols_that_cannot_settle_are_errors() {
    fails("x equ y\ny equ x\ndb x", 1, "defined by itself");
    fails("if x == 0 : nop : endif\nx:", 2, "`x` has not settled");
}

#[test]
fn runaway_sources_meet_a_limit() {
    fails("macro m1\nm1\nmend\nm1", 2, "nest deeper than the limit");
    fails("macro m1 x\nm1 x+x\nmend\nm1 1", 2, "expands past the limit");
    fails("while 1 : wend", 1, "expands past the limit");
    fails("repeat 1000000 : repeat 1000000 : ds 60000 : rend : rend", 1, "expands past the limit");
    fails(&format!("db {}1", "(-".repeat(50_000)), 1, "nests deeper than the limit");
    fails(&"if 1:".repeat(50_000), 1, "nest deeper than the limit");
    let errors = assemble_with("t.asm", "read 'u'", |_| Ok(b"read 'u' : read 'u'".to_vec())).unwrap_err();
    assert!(errors.to_string().starts_with("u:1: includes, macros and blocks nest deeper"), "{errors}");
    assert_eq!(assemble("t.asm", &"db 300\n".repeat(5000)).unwrap_err().iter().count(), 1001);
}

#[test]
fn files_that_cannot_be_used_are_named() {
    fails("include \"x.asm\"", 1, "x.asm: no files can be read here");
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("t.asm");
    assert!(assemble_file(&path).unwrap_err().to_string().contains("t.asm: "));
    std::fs::write(&path, b"n\0o\0p\0").unwrap();
    assert!(assemble_file(&path).unwrap_err().to_string().ends_with("t.asm: it is not text in UTF-8 or Latin-1"));
    std::fs::write(&path, "incbin 't.asm',1,99").unwrap();
    assert!(assemble_file(&path).unwrap_err().to_string().contains("t.asm:1: 99 is out of range for a length"));
}

#[test]
fn random_sources_give_a_program_or_located_errors() {
    let words: Vec<_> =
        "ld|jr|bit|rst|a|hl|ix|c|(|)|,|,|:|\n|\n|\n|+|-|*|<<|&|%|$|1|&ffff|9223372036854775807|x|.y|@z|\
        {x}|é|\"|'|\\|equ|=|org|ds|db|align|phase|dephase|if|else|endif|repeat 2|rend|macro|mend|end|hi|defined|/*"
            .split('|')
            .collect();
    let mut random = fastrand::Rng::with_seed(1);
    let mut assembled = 0;
    for _ in 0..20_000 {
        let source: Vec<_> = (0..random.usize(1..12)).map(|_| words[random.usize(..words.len())]).collect();
        let source = source.join(if random.u8(..4) == 0 { "" } else { " " });
        match assemble("t.asm", &source) {
            Ok(_) => assembled += 1,
            Err(errors) => {
                let lines = 1..=source.lines().count() as u32;
                assert!(errors.iter().all(|error| lines.contains(&error.place().unwrap().1)), "{source}\n{errors}");
            }
        }
    }
    assert!(assembled > 100);
}
