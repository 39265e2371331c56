//! |CPM: the boot sector's surroundings, and the BIOS.

use disc::Disc;
use disc::amsdos::Format;
use rom_tests::{Bench, Firmware, In, on_both};

use crate::support::*;

const FOUND: u16 = 0x3000;

/// Puts `source`, assembled for `address`, in a sector of track 0.
fn put(bench: &mut Bench, disc: &mut Disc, sector: u8, address: u16, source: &str) {
    let mut code = bench.assemble(address, source).bytes().to_vec();
    bench.poke(address, &vec![0; code.len()]);
    code.resize(512, 0);
    disc.write_sector(0, 0, sector, &code).unwrap();
}

fn boot(bench: &mut Bench, disc: Disc) {
    bench.insert(disc);
    let entry = bench.command(b"CPM");
    bench.begin(&entry, &[In::A(0)]);
    bench.run(7_000_000);
}

on_both! { with_dos;
    fn the_boot_sector_gets_the_jumpblocks(bench) {
        let (mut disc, data) = (disc_with(Format::System, &[]), noise(1, 512));
        disc.write_sector(3, 0, 0x42, &data).unwrap();
        put(bench, &mut disc, 0x41, 0x100, &format!("ld ({FOUND}),bc : ld ({FOUND}+2),sp
            ld de,&0300 : ld c,&42 : ld hl,{DATA} : call &BE89
            call &BE9B : dw SCR_GET_MODE
            ld ({FOUND}+4),a
            exx : ld bc,&1234 : exx : halt : halt : exx : ld ({FOUND}+6),bc
            jr $"));
        boot(bench, disc);
        assert_eq!([0, 2, 4, 6].map(|offset| bench.word(FOUND + offset)), [0xC17F, 0xAD33, 1, 0x1234]);
        assert_eq!(bench.peek(DATA, 512), data);
    }
}

/// The original loads this stand-in for the CCP again and again, and never starts it.
#[test]
fn a_warm_boot_starts_the_system_which_can_use_records() {
    let bench = &mut Bench::with_dos(Firmware::Free);
    let (mut disc, record) = (disc_with(Format::System, &[]), noise(2, 128));
    put(bench, &mut disc, 0x41, 0x100, "jp &C182");
    put(
        bench,
        &mut disc,
        0x48,
        0x9700,
        &format!(
            "jp &9A5C : ds 61
        ld c,0 : ld e,0 : call &AD1B : ld ({FOUND}),hl
        ld bc,5 : call &AD1E : ld bc,6 : call &AD30 : ld b,h : ld c,l : call &AD21
        ld bc,{DATA} : call &AD24 : ld c,1 : call &AD2A : ld ({FOUND}+2),a
        ld bc,{DATA}+128 : call &AD24 : call &AD27 : ld ({FOUND}+3),a
        jr $"
        ),
    );
    put(bench, &mut disc, 0x49, 0x9900, "ds &15C : jp &9740");
    bench.poke(DATA, &record);
    bench.poke(FOUND, &[0xFF; 4]);
    boot(bench, disc);
    assert_eq!(bench.peek(0, 8), [0xC3, 0x03, 0xAD, 0x81, 0, 0xC3, 0x06, 0x9F]);
    assert_eq!(bench.peek(FOUND, 4), [0x58, 0xAE, 0, 0]);
    assert_eq!(bench.peek(DATA + 128, 128), record);
    assert_eq!(bench.disc().read_sector(5, 0, 0x42).unwrap()[256..384], record);
}
