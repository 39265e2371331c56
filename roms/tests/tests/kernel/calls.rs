//! The low and high jumpblocks.

use rom_tests::In::*;
use rom_tests::{Bench, FRAME, PARK, assert_no_slower, on_both};

use crate::{CODE, DATA, RESULT, fit, run};

const ALL: &str = "af bc de hl";

/// A routine that notes SP, IY, the ROM switches and the selected ROM, and keeps every register.
const SPY: &str = "ld (&6000),sp : ld (&6002),iy : push af : di : exx : ld a,c : exx : ei : and 12 : ld (&6004),a
    call KL_CURR_SELECTION : ld (&6005),a : ld a,(&BFEC) : ld (&6006),a : pop af : ret";

/// The bytes on the stack beyond the bench's return address, the ROM switches and the ROM, as [`SPY`] found them.
fn spied(bench: &Bench) -> (u16, u8, u8) {
    let bytes = bench.peek(RESULT + 4, 2);
    (0xBFEE - bench.word(RESULT), bytes[0], bytes[1])
}

fn switches(bench: &Bench) -> (u8, u8) {
    (bench.chips().rmr & 12, bench.chips().rom)
}

on_both! {
    fn low_jump_sets_the_roms_and_puts_them_back(bench) {
        bench.assemble(0x2000, SPY);
        for (address, state) in [(0x6000, 4), (0xE000, 12)] {
            bench.assemble(CODE, &format!("rst 1,{address}"));
            bench.call("&4000", &[], ALL);
            assert_eq!((spied(bench), switches(bench)), ((4, state, 0), (12, 0)));
            bench.poke(RESULT, &[0; 6]);
            bench.call("KL_LOW_PCHL", &[HL(address)], ALL);
            assert_eq!(spied(bench), (4, state, 0));
            assert_eq!(bench.word(RESULT + 6) & 0xFF, 0x8D, "the old C' lies under the caller's return");
        }
    }

    fn firm_jump_leaves_the_lower_rom_off(bench) {
        bench.assemble(DATA, SPY);
        bench.assemble(CODE, "call KL_L_ROM_ENABLE : rst 5,&5000");
        bench.call("&4000", &[], "bc de hl");
        assert_eq!((spied(bench), switches(bench)), ((2, 8, 0), (12, 0)));
    }

    fn far_calls_select_a_rom_and_give_it_its_workspace(bench) {
        bench.assemble(DATA, SPY);
        bench.poke(0xB8DA + 2 * 5, &[0x34, 0x12]);
        let roms = [(5, (6, 4, 5)), (200, (6, 4, 200))];
        let states = [(0xFC, (4, 0, 0)), (0xFD, (4, 4, 0)), (0xFE, (4, 8, 0)), (0xFF, (4, 12, 0))];
        for (select, (depth, state, rom)) in roms.into_iter().chain(states) {
            bench.assemble(CODE, "rst 3,&4100 : ret");
            bench.poke(0x4100, &[0x00, 0x50, select]);
            let calls = [("KL_FAR_PCHL", DATA, 0), ("KL_FAR_ICALL", 0x4100, 0), ("&4000", 0, 2)];
            for (entry, hl, own) in calls {
                bench.call(entry, &[HL(hl), C(select), IY(7)], ALL);
                assert_eq!((spied(bench), switches(bench)), ((depth + own, state, rom), (12, 0)), "{entry} {select}");
                assert_eq!(bench.word(RESULT + 2), if select == 5 { 0x1234 } else { 7 });
            }
        }
    }

    fn a_far_call_keeps_iy_the_state_and_the_rom_on_the_stack(bench) {
        bench.assemble(DATA, "ld hl,2 : add hl,sp : ld de,&6000 : ld bc,6 : ldir : ret");
        bench.call("KL_ROM_SELECT", &[C(3)], "");
        bench.call("KL_FAR_PCHL", &[HL(DATA), C(9), IY(0x1234)], "");
        assert_eq!([0, 2, 4].map(|at| bench.word(RESULT + at)), [0x1234, 0x0385, PARK]);
    }

    fn side_calls_count_from_the_foreground_rom(bench) {
        fit(bench, 6, &format!("db 2,0,0,0 : {SPY}"));
        bench.poke(0xB8D9, &[4]);
        bench.call("KL_SIDE_PCHL", &[HL(0x8004)], "af bc de hl -iy");
        assert_eq!((spied(bench), switches(bench)), ((6, 4, 6), (12, 0)));
        bench.assemble(CODE, "rst 2,&8004 : ret");
        bench.call("&4000", &[], "af bc de hl -iy");
        assert_eq!(spied(bench), (8, 4, 6));
    }

    fn a_change_of_mode_outlives_a_far_call(bench) {
        bench.assemble(DATA, "ld a,2 : jp MC_SET_MODE");
        bench.call("KL_FAR_PCHL", &[HL(DATA), C(1)], "");
        assert_eq!(bench.chips().rmr, 14);
    }

    fn the_register_jumps_go_where_they_are_told(bench) {
        bench.assemble(DATA, "ld a,99 : ret");
        for (entry, input) in [("PCBC", BC(DATA)), ("PCDE", DE(DATA)), ("PCHL", HL(DATA))] {
            assert_eq!(bench.call(entry, &[input], "f bc de hl").a, 99);
        }
    }

    fn ram_lam_and_the_block_moves_see_under_the_roms(bench) {
        bench.poke(0x1000, b"low");
        bench.poke(0xF000, b"top");
        bench.call("KL_L_ROM_ENABLE", &[], "");
        bench.call("KL_U_ROM_ENABLE", &[], "");
        assert_eq!(bench.call("RAM_LAM", &[HL(0x1000)], "f bc de hl").a, b'l');
        assert_eq!(bench.call("RAM_LAM", &[HL(0xF000)], "f bc de hl").a, b't');
        let up = bench.call("KL_LDIR", &[HL(0x1000), DE(RESULT), BC(3)], "a");
        let down = bench.call("KL_LDDR", &[HL(0xF002), DE(RESULT + 5), BC(3)], "a");
        assert_eq!([up.hl, up.de, up.bc, down.hl, down.de, down.bc], [0x1003, RESULT + 3, 0, 0xEFFF, RESULT + 2, 0]);
        assert_eq!((bench.peek(RESULT, 6), switches(bench)), (b"lowtop".to_vec(), (0, 0)));
    }

    fn the_switches_give_a_state_to_restore(bench) {
        let steps = [("KL_L_ROM_ENABLE", 8), ("KL_U_ROM_ENABLE", 0), ("KL_L_ROM_DISABLE", 4), ("KL_U_ROM_DISABLE", 12)];
        for (entry, state) in steps {
            let before = switches(bench);
            let old = bench.call(entry, &[], "bc de hl").a;
            assert_eq!(switches(bench).0, state);
            bench.call("KL_ROM_RESTORE", &[A(old)], "bc de hl");
            assert_eq!(switches(bench), before);
            bench.call(entry, &[], "");
        }
    }

    fn roms_are_selected_probed_and_deselected(bench) {
        fit(bench, 3, "db 1,7,8,9");
        let old = bench.call("KL_ROM_SELECT", &[C(3)], "de hl");
        assert_eq!((old.c, switches(bench)), (0, (4, 3)));
        assert_eq!(bench.call("KL_CURR_SELECTION", &[], "f bc de hl").a, 3);
        assert_eq!(bench.call("KL_ROM_DESELECT", &[BC(old.bc)], "af de hl").c, 3);
        let probed = bench.call("KL_PROBE_ROM", &[C(3)], "c de");
        assert_eq!((probed.a, probed.hl, switches(bench)), (1, 0x0807, (12, 0)));
    }

    fn bank_switch_gives_the_configuration_before(bench) {
        assert_eq!(bench.call("KL_BANK_SWITCH", &[A(5)], "bc de hl").a, 0);
        assert_eq!(bench.chips().banking & 0x3F, 5);
        assert_eq!(bench.call("KL_BANK_SWITCH", &[A(0)], "bc de hl").a, 5);
    }

    fn the_user_restart_reaches_the_ram_under_the_lower_rom(bench) {
        bench.assemble(0x30, "ld a,(&2B) : ret");
        assert_eq!(run(bench, "call KL_L_ROM_ENABLE : rst 6").a, 0x89);
        assert_eq!(switches(bench).0, 12);
    }

    fn interrupts_keep_every_register_of_the_program(bench) {
        bench.assemble(CODE, "halt : halt : halt : halt : halt : halt : halt : ret");
        (0..30).for_each(|_| { bench.call("&4000", &[], ALL); });
        let r = bench.machine.registers();
        assert_eq!((r.bc_alt, r.af_alt & 1), (0x7F8D, 0));
    }

    // The Gate Array's own request stands in for an expansion's: it comes while the kernel is looking for one.
    fn an_interrupt_that_persists_goes_to_the_external_handler(bench) {
        bench.assemble(0x3B, "jp &5000");
        bench.assemble(DATA, "ld hl,&6000 : inc (hl) : ld bc,0 : ld de,0 : ret");
        bench.poke(RESULT, &[0]);
        bench.assemble(CODE, "di : push bc : ld b,0 : wait: nop 16 : djnz wait : pop bc : jp INTERRUPT_ENTRY");
        bench.call("&4000", &[], ALL);
        bench.run(FRAME);
        // The frame may have ended inside an interrupt.
        run(bench, "nop");
        assert_eq!((bench.peek(RESULT, 1), switches(bench)), (vec![1], (12, 0)));
    }
}

#[test]
#[ignore = "needs the corpus"]
fn corpus_calls_and_interrupts_are_no_slower() {
    for source in ["rst 1,&E000", "rst 5,&5000", "rst 3,far : ret : far: dw &5000 : db 7", "rst 4"] {
        assert_no_slower(source, Bench::new, |bench| {
            bench.poke(0x2000, &[0xC9]);
            bench.poke(DATA, &[0xC9]);
            run(bench, "halt");
            bench.micros_in_calls = 0;
            run(bench, source);
        });
    }
    assert_no_slower("a loop under interrupts", Bench::new, |bench| {
        bench.run(50 * FRAME);
        run(bench, "ld bc,0 : wait: nop 8 : dec bc : ld a,b : or c : jr nz,wait");
    });
}
