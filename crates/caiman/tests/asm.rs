//! `caiman asm`, as a user runs it.

use std::fs;
use std::path::Path;
use std::process::Command;

/// The exit status and standard error.
fn asm(folder: &Path, arguments: &str) -> (i32, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_caiman"));
    let output = command.current_dir(folder).arg("asm").args(arguments.split(' ')).output().unwrap();
    (output.status.code().unwrap(), String::from_utf8(output.stderr).unwrap())
}

fn folder_with(files: &[(&str, &str)]) -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    files.iter().for_each(|(name, text)| files::write(&folder.path().join(name), text.as_bytes()).unwrap());
    folder
}

#[test]
fn it_writes_the_code_and_symbols_that_another_source_can_include() {
    let folder = folder_with(&[
        ("src/a.asm", " org &4000\n read \"lib.asm\"\nStart: ld a,step\n.loop: jr .loop"),
        ("src/lib.asm", "step equ -2"),
        ("b.asm", " read \"out/a.sym\"\n dw start.loop,step"),
    ]);
    let read = |name: &str| fs::read(folder.path().join(name)).unwrap();
    assert_eq!(asm(folder.path(), "src/a.asm -o out/a.bin --symbols out/a.sym"), (0, String::new()));
    assert_eq!(read("out/a.bin"), [0x3E, 0xFE, 0x18, 0xFE]);
    assert_eq!(read("out/a.sym"), b"Start equ &4000\nStart.loop equ &4002\nstep equ -&0002\n");
    assert_eq!(asm(folder.path(), "b.asm -o b.bin").0, 0);
    assert_eq!(read("b.bin"), [0x02, 0x40, 0xFE, 0xFF]);
}

#[test]
fn errors_are_listed_by_file_and_line_and_the_old_output_stays() {
    let folder = folder_with(&[("a.asm", " jp x\n read \"b.asm\""), ("b.asm", "\n\n db 999"), ("a.bin", "old")]);
    let expected = "a.asm:1: unknown symbol `x`\n\
        b.asm:3: 999 is out of range for a byte (-128 to 255)\n\
        caiman: a.asm: it has errors, and nothing was written\n";
    assert_eq!(asm(folder.path(), "a.asm -o a.bin"), (2, expected.into()));
    assert_eq!(fs::read(folder.path().join("a.bin")).unwrap(), b"old");
}

#[test]
fn a_missing_empty_or_binary_source_gets_one_line() {
    let folder = folder_with(&[("empty.asm", ""), ("game.dsk", "MV - CPC\0\0")]);
    for name in ["missing.asm", "empty.asm", "game.dsk"] {
        let (status, error) = asm(folder.path(), &format!("{name} -o a.bin"));
        assert_eq!((status, error.lines().count()), (2, 1), "{error}");
        assert!(error.starts_with(&format!("caiman: {name}: ")), "{error}");
    }
    assert!(!folder.path().join("a.bin").exists());
}

#[test]
fn no_input_is_overwritten() {
    let folder = folder_with(&[("a.asm", " incbin \"data\""), ("data", "xyz")]);
    for outputs in ["-o ./a.asm", "-o data", "-o a.bin --symbols a.asm", "-o a.bin --symbols a.bin"] {
        assert_eq!(asm(folder.path(), &format!("a.asm {outputs}")).0, 2, "{outputs}");
    }
    assert_eq!(fs::read(folder.path().join("a.asm")).unwrap(), b" incbin \"data\"");
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 2);
}
