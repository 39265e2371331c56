//! Commands &81 to &89, and the addresses in the ROM that loaders call.

use cpc::Key;
use disc::Disc;
use disc::amsdos::Format;
use rom_tests::{Bench, In, Out, on_both};

use crate::support::*;

const RESULTS: u16 = 0xBE4B;

fn bios(bench: &mut Bench, command: u8, inputs: &[In], keeps: &str) -> Out {
    let entry = bench.command(&[command]);
    bench.call(&entry, inputs, keeps)
}

fn sector(track: u8, id: u8) -> [In; 4] {
    [In::E(0), In::D(track), In::C(id), In::HL(DATA)]
}

on_both! { with_dos;
    fn sectors_are_written_and_read_by_command_and_by_address(bench) {
        bench.insert(disc_with(Format::Data, &[]));
        for (write, read) in [(0xC03F, 0xC03C), (0xC64E, 0xC666)] {
            let data = noise(write.into(), 512);
            for (address, before) in [(write, &data[..]), (read, &[0; 512])] {
                bench.poke(DATA, before);
                let entry = bench.far(address);
                let out = bench.call(&entry, &sector(7, 0xC4), "bc de hl");
                assert_eq!((out.carry, out.a), (true, 0));
            }
            assert_eq!(bench.peek(DATA, 512), data);
            assert_eq!(bench.disc().read_sector(7, 0, 0xC4), Some(data));
            assert_eq!(bench.peek(RESULTS, 8), [7, 0x40, 0x80, 0, 7, 0, 0xC4, 2]);
        }
    }

    fn settings_return_their_last_values(bench) {
        assert_eq!([0xFF, 0].map(|a| bios(bench, 0x81, &[In::A(a)], "bc de").a), [0, 0xFF]);
        assert_eq!([3, 1].map(|a| bios(bench, 0x89, &[In::A(a)], "bc de").a), [16, 3]);
        for (address, variable) in [(0xCA72, 0xBE78), (0xC603, 0xBE66)] {
            let entry = bench.far(address);
            bench.call(&entry, &[In::A(9)], "bc de");
            assert_eq!(bench.peek(variable, 1), [9]);
        }
    }

    fn a_failure_gives_the_controller_s_status(bench) {
        let mut disc = disc_with(Format::Data, &[]);
        disc.set_write_protected(true);
        bench.insert(disc);
        bios(bench, 0x81, &[In::A(0xFF)], "");
        bios(bench, 0x89, &[In::A(2)], "");
        let cases = [(0x84, sector(1, 0x13), 0x44), (0x85, sector(1, 0xC1), 0x42), (0x84, [In::E(1); 4], 0x48)];
        for (command, inputs, code) in cases {
            let out = bios(bench, command, &inputs, "bc de");
            assert_eq!((out.carry, out.a, out.hl), (false, code, RESULTS));
        }
    }

    fn ignore_counts_as_success(bench) {
        bench.insert(disc_with(Format::Data, &[]));
        bios(bench, 0x89, &[In::A(1)], "");
        let entry = bench.command(&[0x84]);
        let (out, text) = bench.said(&entry, &sector(1, 0x13), &[Key::I]);
        assert_eq!((out.carry, text.as_str()), (true, "\nDrive A: read fail\n\nRetry, Ignore or Cancel? I\n"));
    }

    fn retries_find_a_head_that_is_not_where_it_was_left(bench) {
        bench.insert(disc_with(Format::Data, &[]));
        bios(bench, 0x87, &sector(5, 0), "bc de hl");
        bench.poke(0xA8A6, &[9]);
        assert!(bios(bench, 0x84, &sector(9, 0xC1), "").carry);
    }

    fn each_format_has_its_parameters(bench) {
        let formats = [(0xC1, 36, 179, 0, 9, 0x52), (1, 32, 155, 1, 8, 0x50), (0x41, 36, 170, 2, 9, 0x52)];
        for (first, records, blocks, reserved, sectors, gap) in formats {
            bios(bench, 0x83, &[In::A(first), In::E(1)], "");
            assert_eq!(bench.peek(0xA8D0, 15), [records, 0, 3, 7, 0, blocks, 0, 63, 0, 0xC0, 0, 16, 0, reserved, 0]);
            assert_eq!(bench.peek(0xA8DF, 7), [first, sectors, 0x2A, gap, 0xE5, 2, 4]);
        }
    }

    fn loaders_find_parameters_and_the_first_name_in_the_rom(bench) {
        bench.assemble(0x4000, "ld c,7 : call KL_ROM_SELECT : push bc
            ld hl,&CA43 : ld de,&4100 : ld bc,25 : ldir
            ld hl,&C072 : ld c,7 : ldir
            ld a,17 : ld e,0 : call &CA5C : pop bc : jp KL_ROM_DESELECT");
        assert_eq!(bench.call("&4000", &[], "").a, 0x2A);
        assert_eq!(bench.peek(0x4100, 32), [&bench.peek(0xA890, 25)[..], b"CPM RO\xCD"].concat());
    }

    fn a_track_is_formatted_and_then_recognised(bench) {
        bench.insert(Disc::blank(40, 1));
        let ids = [0xC1, 0xC6, 0xC2, 0xC7, 0xC3, 0xC8, 0xC4, 0xC9, 0xC5];
        bench.poke(DATA, ids.map(|id| [3, 0, id, 2]).as_flattened());
        assert!(bios(bench, 0x86, &sector(3, 0), "bc de hl").carry);
        assert!(ids.iter().all(|&id| bench.disc().read_sector(3, 0, id) == Some(vec![0xE5; 512])));
        let detect = bench.far(0xC56C);
        assert!(bench.call(&detect, &[In::E(0)], "bc de hl").carry);
        assert_eq!([bench.peek(0xBE4F, 1), bench.peek(0xA89F, 1)], [[3], [0xC1]]);
    }

    fn the_status_shows_track_0(bench) {
        bench.insert(disc_with(Format::Data, &[]));
        for (track, status) in [(2, 0x20), (0, 0x30)] {
            assert!(bios(bench, 0x87, &sector(track, 0), "bc de hl").carry);
            let out = bios(bench, 0x88, &[In::A(0)], "bc de hl");
            assert_eq!((out.carry, out.a), (true, status));
        }
    }

    fn the_motor_stops_after_its_time(bench) {
        bench.insert(disc_with(Format::Data, &[]));
        bench.poke(DATA, &[20, 0, 50, 0, 175, 15, 10, 1, 3]);
        bios(bench, 0x82, &[In::HL(DATA)], "");
        bios(bench, 0x87, &sector(1, 0), "");
        for (micros, turning) in [(900_000, true), (200_000, false)] {
            bench.run(micros);
            assert_eq!((bench.machine.is_disc_turning(), bench.peek(0xBE5F, 1) != [0]), (turning, turning));
        }
    }

    fn a_loader_can_build_its_own_command_from_the_parts(bench) {
        let (mut disc, data) = (disc_with(Format::Data, &[]), noise(1, 512));
        disc.write_sector(0, 0, 0xC7, &data).unwrap();
        bench.insert(disc);
        let command = [0x46, 0, 0, 0, 0xC7, 2, 0xC7, 0x2A, 0xFF];
        let bytes = command.map(|byte| format!("ld a,{byte} : call &C95C\n")).concat();
        bench.assemble(0x4000, &format!("ld c,7 : call KL_ROM_SELECT : call read : jp KL_ROM_DESELECT
            read: call &C976 : call &C947 : ld bc,FDC_STATUS : di
            {bytes} call &C6E5 : ei : jp &C91C"));
        let out = bench.call("&4000", &[In::HL(DATA)], "de");
        assert_eq!((out.hl, bench.peek(RESULTS, 3)), (RESULTS, vec![7, 0x40, 0x80]));
        assert_eq!(bench.peek(DATA, 512), data);
    }
}
