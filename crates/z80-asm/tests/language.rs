//! Each feature of the language, by the bytes that it gives.

use std::path::{Path, PathBuf};

use z80_asm::{assemble, assemble_file, assemble_with};

#[track_caller]
fn gives(source: &str, bytes: &[u8]) {
    assert_eq!(assemble("t.asm", source).unwrap().bytes(), bytes, "{source}");
}

#[test]
fn numbers_come_in_every_usual_spelling() {
    gives("db 26,&1a,#1A,$1a,0x1A,1Ah,&h1a,%11010,0b1_1010,11010b,&x11010,026", &[26; 12]);
    gives("db 0bh,0b0h,&b0,0b,'A',\"a\"+1,-1", &[11, 0xB0, 0xB0, 0, 65, 98, 255]);
}

#[test]
fn ampersand_and_percent_are_operators_after_a_value() {
    gives("x equ 27\ndb x&15,x & 15,x&&1,x%10,x % 10,(x)&10,1+%10,x & &f", &[11, 11, 1, 7, 7, 10, 3, 11]);
    gives("cp&20:and%11", &[0xFE, 0x20, 0xE6, 3]);
}

#[test]
fn operators_bind_as_documented() {
    gives("db 1+2*3,(1+2)*3,7-2-1,1<<2+1,6&3==2,1|2^3&1,-7/2,-7 mod 2,~1,!5", &[7, 9, 4, 8, 1, 3, 253, 255, 254, 0]);
    gives("db 2>1 and 3>2,12 and 6,12 or 3,12 xor 6,1 shl 4,32 shr 1,7 and not 2", &[1, 4, 15, 10, 16, 16, 5]);
    gives("db 1<2,2<=1,2>=2,1<>1,1!=2,1=1,1 lt 2,1 ge 2,0||2,2&&0", &[1, 0, 1, 0, 1, 1, 1, 0, 1, 0]);
    gives("db hi(&1234),lo(&1234),high &1234+1,low+1\nlow equ 9", &[0x12, 0x34, 0x13, 10]);
    gives("db abs(-3),min(2,5),max(2,5),defined(x)&&x,1||1/0", &[3, 2, 5, 0, 1]);
    gives("if not 1 == 2 : db 1 : endif : if not 1 : db 2 : endif", &[1]);
}

#[test]
fn only_brackets_round_a_whole_operand_mean_memory() {
    gives("ld a,(1+2) : ld a,(1)+(2) : ld a,+(3)", &[0x3A, 3, 0, 0x3E, 3, 0x3E, 3]);
    gives("ld a,(ix-1+3) : ld (iy),5", &[0xDD, 0x7E, 2, 0xFD, 0x36, 0, 5]);
}

#[test]
fn strings_keep_their_punctuation() {
    gives(r#"db "a;:,\"\n\x80",'\n','it''s' ; comment"#, b"a;:,\"\n\x80\\nit's");
    gives(r#"cp "\" ; Maxam's backslash"#, &[0xFE, b'\\']);
    gives("str \"ab\",\"\",1,'c'", &[b'a', b'b' | 0x80, 1, b'c' | 0x80]);
    gives("ex af,af' ; it's fine\ndb 1 // so /* is\ndb 2 /* this\n db 3 */ db 4", &[8, 1, 2, 4]);
}

#[test]
fn labels_need_no_colon_and_ignore_case() {
    gives(
        "One nop:two: NOP:nop\nthree\n  four\n  five: dw ONE,Two,three,four,five",
        &[0, 0, 0, 0, 0, 1, 0, 3, 0, 3, 0, 3, 0],
    );
    gives("x: equ 1\ny equ x+1\nlimit equ 3\ndb x,y,limit", &[1, 2, 3]);
}

#[test]
fn a_keyword_that_needs_operands_is_a_label_before_a_colon() {
    gives("nop\nrun: nop\nif: nop\nend:\nsub: db run,if,end,sub\np: jp p", &[0, 0, 0, 1, 2, 3, 3, 0xC3, 7, 0]);
}

#[test]
fn code_and_data_may_be_named_after_a_directive() {
    gives("error ld a,1\nread ret\nsub: db sub,error,read", &[0x3E, 1, 0xC9, 3, 0, 2]);
    gives("nop\ntext db 'x'\nlist: dw text,list", &[0, b'x', 1, 0, 2, 0]);
}

#[test]
fn local_labels_belong_to_the_label_above() {
    let source = "One: db .x,@y\n.x: nop\n@y\ntwo: db .x,one.x\nsize equ 1\n.x";
    gives(source, &[2, 3, 0, 5, 2]);
    let program = assemble("t.asm", source).unwrap();
    let listed: Vec<_> = program.symbols().iter().map(|it| (it.name(), it.value(), it.is_label())).collect();
    assert_eq!(listed[..4], [("One", 0, true), ("One.x", 2, true), ("One@y", 3, true), ("size", 1, false)]);
    assert_eq!((program.symbol("TWO.X"), program.symbol("three")), (Some(5), None));
}

#[test]
fn maxam_labels_are_defined_with_a_dot_and_used_without() {
    gives(".start jr next\n.next ld a,count\n.count equ 3\njp start", &[0x18, 0, 0x3E, 3, 0xC3, 0, 0]);
}

#[test]
fn forward_references_settle_even_when_they_change_sizes() {
    gives("db x\nx equ y+1\ny equ z1+1\nds n,7\nn equ 2\nz1:", &[5, 7, 7]);
    gives("if big > 1 : db 9 : endif\nhere: db here\nbig equ 2", &[9, 1]);
    gives("ifndef x\nx equ 4\nendif\ndb x", &[4]);
}

#[test]
fn variables_change() {
    gives("n = 1\ndb n\nlet n = n+1\ndb n\nn defl n*2\ndb n", &[1, 2, 4]);
}

#[test]
fn sections_come_in_any_order_and_gaps_are_zero() {
    let program = assemble("t.asm", "org &104 : go: db 2 : org &100 : db 1 : run go").unwrap();
    assert_eq!((program.origin(), program.entry(), program.bytes()), (0x100, 0x104, &[1, 0, 0, 0, 2][..]));
    assert_eq!(assemble("t.asm", "org &ffff : limit &ffff : nop : top:").unwrap().entry(), 0xFFFF);
    gives("db 1 : align 4,9 : align 4 : ds 2 : ds 1,3 : dw $,-2", &[1, 9, 9, 9, 0, 0, 3, 7, 0, 0xFE, 0xFF]);
}

#[test]
fn code_can_run_elsewhere_than_it_is_stored() {
    gives("org 16 : phase &8000 : dw $ : dephase : dw $", &[0, 0x80, 18, 0]);
    let program = assemble("t.asm", "org &8000,16 : x: jr x : dw x").unwrap();
    assert_eq!((program.origin(), program.bytes()), (16, &[0x18, 0xFE, 0, 0x80][..]));
}

#[test]
fn nocode_lays_out_variables_and_stores_nothing() {
    gives("nocode : org &b000 : x ds 2 : y ds 1 : code : org 0 : dw y", &[2, 0xB0]);
}

#[test]
fn conditions_take_one_branch_and_ignore_the_rest() {
    let source = "if n=1\ndb 1\nelseif n=2\n if 0\n bad ` \"\n else\n db 2\n endif\nelse\ndb 3\nendif";
    for n in 1..=3 {
        gives(&format!("n equ {n}\n{source}"), &[n]);
    }
    gives("x: ifdef x : db 1 : endif : ifdef y : db 2 : endif : ifnot 0 : db 3 : endif\ny:", &[1, 3]);
}

#[test]
fn loops_count_as_their_home_assemblers_do() {
    gives("repeat 2,n : db n : rend : rept 2,n : db n : endm : dup 2,n,5 : db n : edup", &[1, 2, 0, 1, 5, 6]);
    gives("table repeat 2\n@x: db @x\nrend\nrepeat 0 : db 9 : rend : db table", &[0, 1, 0]);
    gives("f:\n.n = 1\nwhile .n < 9 : db .n : .n = .n*2 : wend", &[1, 2, 4, 8]);
}

#[test]
fn macros_take_any_tokens_as_arguments() {
    gives("macro put to,from\nld to,{from}\nmend\nput a,(ix+1) : x put b,max(1,2)", &[0xDD, 0x7E, 1, 6, 2]);
    gives("two: macro\nnop:nop\nendm\ntwo:two (void)", &[0; 4]);
    gives("macro entry n\nat{n}x: db n\nmend\nentry 7\nentry 8\ndb at8x", &[7, 8, 1]);
    gives("macro down n\nif n : db n : down n-1 : endif\nmend\ndown 3", &[3, 2, 1]);
}

#[test]
fn a_macros_local_labels_do_not_capture_its_arguments() {
    let source = "macro pair other\n.x: db .x,other,.y\nmend\nf: nop\n.x: pair .x\n.y: pair .x\npair .y";
    gives(source, &[0, 1, 1, 4, 4, 1, 4, 7, 4, 4]);
}

#[test]
fn shorthands_expand_to_real_instructions() {
    gives(
        "ld hl,de : ld ix,bc : push bc,iy : pop af,hl",
        &[0x62, 0x6B, 0xDD, 0x60, 0xDD, 0x69, 0xC5, 0xFD, 0xE5, 0xF1, 0xE1],
    );
    gives(
        "nop 2 : rst 1,&1234 : rst 7 : add 1 : sub a,b : brk",
        &[0, 0, 0xCF, 0x34, 0x12, 0xFF, 0xC6, 1, 0x90, 0xED, 0xFF],
    );
    gives("ex hl,de : ld hx,lx", &[0xEB, 0xDD, 0x65]);
}

#[test]
fn relative_jumps_reach_exactly_as_far_as_the_z80s() {
    gives("org 500 : jr $+129 : djnz $-126", &[0x18, 0x7F, 0x10, 0x80]);
    gives("jr &fff0", &[0x18, 0xEE]);
}

#[test]
fn includes_are_relative_to_their_file_and_read_once() {
    let mut asked = Vec::new();
    let load = |path: &Path| {
        asked.push(path.to_owned());
        Ok(if path.ends_with("new.asm") { b"incbin \"x.bin\",1,2\nend\ndb 9".to_vec() } else { vec![1, 2, 3, 4] })
    };
    let source = "read \"lib\\new.asm\" : include 'lib/new.asm' : incbin \"lib/x.bin\"";
    let program = assemble_with("src/t.asm", source, load).unwrap();
    assert_eq!(program.bytes(), [2, 3, 2, 3, 1, 2, 3, 4]);
    assert_eq!(program.files(), ["src/t.asm", "src/lib/new.asm", "src/lib/x.bin"].map(PathBuf::from));
    assert_eq!(asked, program.files()[1..]);
}

#[test]
fn old_and_foreign_text_files_work() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("t.asm");
    let utf8 = "\u{FEFF}début: db \"é\"\r\n db 1 ; ☃\r\n".as_bytes();
    for source in [utf8, b"d\xE9but: db \"\xE9\"\r db 1\r\x1A\0rubbish"] {
        std::fs::write(&path, source).unwrap();
        let program = assemble_file(&path).unwrap();
        assert_eq!((program.bytes(), program.symbol("DÉBUT")), (&[0xE9, 1][..], Some(0)));
    }
}
