//! The machine pack, start-up, the jumpblock, and the places in the ROM that programs use without it.

use cpc::{Machine, Model, Spec};
use rom_tests::In::*;
use rom_tests::{Bench, FRAME, Firmware, PARK, on_both};

const CODE: u16 = 0x4000;
const DATA: u16 = 0x5000;

/// A program that notes its registers and waits.
const PROGRAM: &str = "ld (&6000),bc : ld (&6002),de : ld (&6004),hl : ld (&6006),sp : jr $";

fn check_program_started(bench: &mut Bench) {
    bench.run(25 * FRAME);
    assert_eq!([0, 2, 4, 6].map(|at| bench.word(0x6000 + at)), [0xB0FF, 0x0040, 0xABFF, 0xBFFA]);
    assert_eq!((bench.chips().rmr, bench.peek(0xB8D6, 4)), (13, vec![0xFF, 0x00, 0x50, 0xFF]));
}

fn line(bench: &mut Bench, row: u8) -> String {
    let cell = |column| {
        bench.call("TXT_SET_CURSOR", &[H(column), L(row)], "");
        char::from(bench.call("TXT_RD_CHAR", &[], "").a)
    };
    (1..=40).map(cell).collect()
}

fn print(bench: &mut Bench, text: &[u8]) -> Vec<u8> {
    text.iter().for_each(|&character| assert!(bench.call("MC_PRINT_CHAR", &[A(character)], "bc de hl").carry));
    bench.outputs.take_printed()
}

on_both! {
    fn start_up_sets_the_chips_for_50_hz(bench) {
        let chips = bench.chips();
        assert_eq!(chips.crtc[..14], [63, 40, 46, 0x8E, 38, 0, 25, 30, 0, 7, 0, 0, 0x30, 0]);
        assert_eq!((chips.rmr, chips.banking & 0x3F, chips.rom, bench.machine.registers().im), (13, 0, 0, 1));
    }

    fn start_program_resets_the_firmware_and_enters_the_program(bench) {
        bench.assemble(DATA, PROGRAM);
        bench.call("SCR_SET_MODE", &[A(2)], "");
        bench.call("KL_BANK_SWITCH", &[A(1)], "");
        bench.poke(0xBB5A, &[0xC9]);
        bench.begin("MC_START_PROGRAM", &[HL(DATA), C(0xFF)]);
        check_program_started(bench);
        assert_eq!((bench.peek(0xBB5A, 1)[0], bench.chips().banking & 0x3F), (0xCF, 0));
    }

    fn a_program_that_returns_resets_the_machine(bench) {
        bench.poke(DATA, &[0xC9]);
        bench.begin("MC_START_PROGRAM", &[HL(DATA), C(0xFF)]);
        bench.run(100 * FRAME);
        assert_eq!(bench.word(0xB8D7), 0xC006);
    }

    fn boot_program_starts_what_the_loader_gives_it(bench) {
        bench.assemble(DATA, PROGRAM);
        bench.assemble(CODE, "ld (&6008),sp : ld hl,&5000 : scf : ret");
        bench.begin("MC_BOOT_PROGRAM", &[HL(CODE)]);
        check_program_started(bench);
        assert_eq!(bench.word(0x6008), 0xBFFA);
    }

    fn a_failed_load_is_reported_and_the_last_program_restarts(bench) {
        bench.assemble(CODE, "or a : ret");
        bench.begin("MC_BOOT_PROGRAM", &[HL(CODE)]);
        bench.run(25 * FRAME);
        assert_eq!(line(bench, 1).trim(), "*** PROGRAM LOAD FAILED ***");
    }

    fn wait_flyback_returns_in_the_flyback(bench) {
        for _ in 0..3 {
            bench.run(7000);
            bench.call("MC_WAIT_FLYBACK", &[], "af bc de hl");
            bench.run(7000);
            bench.assemble(CODE, "di : ld b,PPI_B : in c,(c) : ei : call MC_WAIT_FLYBACK : in a,(c) : ret");
            let out = bench.call("&4000", &[], "");
            assert_eq!((out.c & 1, out.a & 1), (0, 1));
        }
    }

    fn set_mode_ignores_what_is_no_mode(bench) {
        for (mode, set) in [(0, 0), (2, 2), (3, 2), (200, 2), (1, 1)] {
            bench.call("MC_SET_MODE", &[A(mode)], "bc de hl");
            assert_eq!(bench.chips().rmr, 12 | set);
        }
    }

    fn screen_offset_is_masked_and_sent_to_the_crtc(bench) {
        for (base, offset, registers) in [(0x40, 0x0050, [0x10, 0x28]), (0xBF, 0xFFFF, [0x23, 0xFF])] {
            bench.call("MC_SCREEN_OFFSET", &[A(base), HL(offset)], "bc de hl");
            assert_eq!(bench.chips().crtc[12..14], registers);
        }
    }

    fn inks_are_set_one_by_one_or_all_alike(bench) {
        bench.call("KL_CHOKE_OFF", &[], "");
        let colours: Vec<u8> = (0xE3..0xF4).collect();
        bench.poke(DATA, &colours);
        bench.call("MC_SET_INKS", &[DE(DATA)], "bc de hl");
        assert_eq!(bench.chips().inks.to_vec(), (4..20).chain([3]).collect::<Vec<u8>>());
        bench.call("MC_CLEAR_INKS", &[DE(DATA + 4)], "bc de hl");
        assert_eq!(bench.chips().inks.to_vec(), [8; 16].into_iter().chain([7]).collect::<Vec<u8>>());
    }

    fn sound_register_leaves_the_tape_motor_alone(bench) {
        bench.call("CAS_START_MOTOR", &[], "");
        bench.call("MC_SOUND_REGISTER", &[A(2), C(0xA5)], "de hl");
        assert_eq!((bench.chips().ay[2], bench.chips().ppi_c & 0xD0), (0xA5, 0x10));
    }

    fn send_printer_sends_seven_bits_untranslated(bench) {
        assert!(!bench.call("MC_BUSY_PRINTER", &[], "a bc de hl").carry);
        assert!(bench.call("MC_SEND_PRINTER", &[A(0xA3)], "bc de hl").carry);
        assert_eq!(bench.outputs.take_printed(), b"#");
    }

    fn print_char_translates(bench) {
        assert_eq!(print(bench, b"a\xA0\xA1\xA2\xA3\xA6\xAB\xAC\xAD\xAE\xAF\xC1"), b"a^\\{#@|}~][A");
        bench.poke(0x1000, b"\x02ab!\xFF");
        assert!(bench.call("MC_PRINT_TRANSLATION", &[HL(0x1000)], "").carry);
        bench.poke(0x1000, &[21]);
        assert!(!bench.call("MC_PRINT_TRANSLATION", &[HL(0x1000)], "").carry);
        assert_eq!(print(bench, b"abc\xA0"), b"bbc ");
        bench.call("MC_PRINT_CHAR", &[A(b'!')], "bc de hl");
        assert_eq!(bench.outputs.take_printed(), b"");
    }

    fn reset_printer_restores_the_indirection_and_the_translations(bench) {
        bench.poke(0xBDF1, &[0x37, 0xC9]);
        bench.poke(0xB804, &[0]);
        assert_eq!(print(bench, b"a"), b"");
        bench.call("MC_RESET_PRINTER", &[], "");
        assert_eq!(print(bench, b"\xA0"), b"^");
    }

    fn print_char_gives_up_on_a_busy_printer(bench) {
        let mut spec = Spec::new(Model::Cpc6128);
        spec.printer = false;
        let bench = &mut Bench::boot(bench.firmware, spec.model, |machine| refit(machine, spec, bench.firmware));
        assert!(bench.call("MC_BUSY_PRINTER", &[], "a bc de hl").carry);
        assert!(!bench.call("MC_PRINT_CHAR", &[A(b'a')], "bc de hl").carry);
        assert!((350_000..500_000).contains(&bench.micros_in_calls), "{}", bench.micros_in_calls);
    }

    fn it_starts_with_64_kb(bench) {
        let bench = &mut Bench::boot(bench.firmware, Model::Cpc464, |_| {});
        let out = bench.call("KL_ROM_WALK", &[DE(0x40), HL(0xABFF)], "");
        assert_eq!((out.de, out.hl), (0x40, 0xABFF));
    }

    fn jump_restore_rebuilds_the_entries_in_their_usual_form(bench) {
        let before = bench.peek(0xBB00, 0x2C1);
        bench.poke(0xBB00, &[0; 0x237]);
        bench.poke(0xBD3A, &[0; 0x87]);
        bench.poke(0xBDF1, &[0xC9]);
        bench.call("JUMP_RESTORE", &[], "");
        assert_eq!((&bench.peek(0xBB00, 0x2C1), bench.peek(0xBDF1, 1)[0]), (&before, 0xC9));
        for (index, entry) in before.chunks(3).enumerate() {
            assert_eq!((entry[0], entry[2] >> 6), if index < 203 { (0xCF, 2) } else { (0xEF, 0) });
        }
    }

    fn programs_can_tell_the_model_and_the_language(bench) {
        bench.assemble(CODE, "call KL_L_ROM_ENABLE : ld a,(0) : ld b,a : ld a,(6) : ld c,a
            ld de,(&689) : ld hl,(&68B) : ld a,(&69E) : ret");
        let out = bench.call("&4000", &[], "");
        assert_eq!((out.b, out.c, [out.e, out.d, out.l, out.a]), (1, 0x91, *b"128v"));
        assert_eq!([0xBD14, 0xBD17, 0xBD38, 0x39].map(|at| bench.word(at)), [0x85ED, 0x861C, 0x88BD, 0xB941]);
    }

    fn programs_can_tell_qwerty_from_the_key_table(bench) {
        bench.assemble(CODE, "call KL_L_ROM_ENABLE : ld hl,0 : ld b,h
            search: ld a,'O' : ld c,255 : cpir : jr nz,search : ld a,(hl) : cp 'I' : jr nz,search
            ld de,3 : add hl,de : ld b,(hl) : ld a,(&1F32) : ret");
        let out = bench.call("&4000", &[], "");
        assert_eq!([out.a, out.b], *b"qM");
    }

    fn programs_find_the_ink_vectors_from_what_set_border_leaves(bench) {
        let out = bench.call("SCR_SET_BORDER", &[BC(0)], "");
        assert_eq!((out.de, out.hl), (0xB7D4, 0xB7E5));
    }

    fn a_loader_finds_its_way_back_after_wiping_the_firmwares_ram(bench) {
        let source = "di : ld bc,&7F89 : out (c),c : exx
            ld hl,0 : ld de,1 : ld bc,&3F : ld (hl),l : ldir
            ld hl,&B82D : ld de,&B82E : ld bc,&BDCD-&B82E : ld (hl),h : ldir
            ld hl,&600 : ld a,&44 : cpir : inc hl : inc hl : ld e,(hl) : inc hl : ld d,(hl) : push de
            call &44 : pop hl : call PCHL : call KL_L_ROM_DISABLE : jp KL_TIME_PLEASE";
        bench.assemble(CODE, source);
        let time = bench.call("&4000", &[], "");
        assert!(time.de == 0 && time.hl < 3, "{time:?}");
    }
}

/// Replaces the bench's machine with one of another `spec`, whose foreground ROM goes straight to the bench's loop.
fn refit(machine: &mut Machine, spec: Spec, firmware: Firmware) {
    *machine = Machine::new(spec);
    machine.set_lower_rom(firmware.os());
    let source = format!(" org &C000 : db &80,0,0,0,0,0 : ld hl,&FE18 : ld ({PARK}),hl : jp {PARK}");
    let program = z80_asm::assemble("foreground", &source).expect("it assembles");
    machine.set_upper_rom(0, &std::array::from_fn(|at| program.bytes().get(at).copied().unwrap_or(0)));
}

#[test]
fn the_banner_is_our_own() {
    let bench = &mut Bench::new(Firmware::Free);
    assert_eq!(line(bench, 2).trim(), "Caiman 6128-style firmware  (v3)");
}
