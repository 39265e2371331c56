//! Each entry's results, and the registers that it keeps.

use rom_tests::on_both;

use super::*;

fn fill_queue(bench: &mut Bench) {
    for _ in 0..5 {
        assert!(queue(bench, BEEP));
    }
}

fn statuses(bench: &mut Bench) -> [u8; 3] {
    [A, B, C].map(|channel| check(bench, channel))
}

on_both! {
    fn reset_silences_and_empties_but_keeps_the_envelopes(bench) {
        envelope(bench, "SOUND_AMPL_ENVELOPE", 1, &[1, 2, 3, 4]);
        queue(bench, Sound { status: A | B | C, noise: 3, ..BEEP });
        queue(bench, BEEP);
        bench.call("SOUND_RESET", &[], "");
        assert_eq!(bench.chips().ay[MIXER..][..4], [0x3F, 0, 0, 0]);
        assert_eq!(statuses(bench), [4; 3]);
        assert_eq!(bench.peek(0xB2B6, 4), [1, 2, 3, 4]);
    }

    fn queue_starts_a_sound_at_once(bench) {
        assert!(queue(bench, Sound { status: B, period: 0x234, noise: 5, volume: 16 + 7, ..BEEP }));
        let ay = bench.chips().ay;
        assert_eq!([ay[2], ay[3], ay[NOISE], ay[MIXER], ay[VOLUME_A + 1]], [0x34, 2, 5, 0b101_101, 7]);
    }

    fn a_full_queue_refuses_the_sound_for_every_channel(bench) {
        fill_queue(bench);
        assert!(!queue(bench, Sound { status: A | B, ..BEEP }));
        assert_eq!(statuses(bench), [PLAYING, 4, 4]);
    }

    fn flush_replaces_the_whole_queue(bench) {
        fill_queue(bench);
        assert!(queue(bench, Sound { status: A | FLUSH, volume: 3, ..BEEP }));
        assert_eq!((check(bench, A), bench.chips().ay[VOLUME_A]), (PLAYING | 4, 3));
        queue(bench, Sound { status: A | FLUSH | HOLD, ..BEEP });
        assert_eq!((check(bench, A), bench.chips().ay[VOLUME_A]), (HOLD | 3, 0));
    }

    fn check_reports_on_the_first_channel_named(bench) {
        queue(bench, Sound { status: B | WITH_A | WITH_C, ..BEEP });
        assert_eq!(bench.call("SOUND_CHECK", &[In::A(B | C)], "").a, WITH_A | WITH_C | 3);
        assert_eq!(check(bench, 0), 0);
    }

    fn only_the_last_channel_to_arrive_needs_all_its_partners(bench) {
        queue(bench, Sound { status: B | WITH_A, ..BEEP });
        queue(bench, Sound { status: A | WITH_B | WITH_C, ..BEEP });
        assert_eq!(statuses(bench), [WITH_B | WITH_C | 3, WITH_A | 3, 4]);
        queue(bench, Sound { status: C | WITH_A, ..BEEP });
        assert_eq!(statuses(bench), [PLAYING | 4, WITH_A | 3, PLAYING | 4]);
    }

    fn release_frees_a_held_sound_for_its_rendezvous(bench) {
        queue(bench, Sound { status: A | B | HOLD, ..BEEP });
        assert_eq!(statuses(bench), [HOLD | 3, HOLD | 3, 4]);
        bench.call("SOUND_RELEASE", &[In::A(A)], "-ix");
        assert_eq!(statuses(bench), [WITH_B | 3, HOLD | 3, 4]);
        bench.call("SOUND_RELEASE", &[In::A(B | C)], "-ix");
        assert_eq!(statuses(bench), [PLAYING | 4, PLAYING | 4, 4]);
    }

    fn hold_stops_the_clock_until_continue(bench) {
        assert!(!bench.call("SOUND_HOLD", &[], "de").carry);
        queue(bench, BEEP);
        assert!(bench.call("SOUND_HOLD", &[], "de").carry);
        assert!(!bench.call("SOUND_HOLD", &[], "de").carry);
        run_ticks(bench, 30);
        assert_eq!((check(bench, A), bench.chips().ay[VOLUME_A]), (PLAYING | 4, 0));
        bench.call("SOUND_CONTINUE", &[], "hl -ix");
        run_ticks(bench, 17);
        assert_eq!(bench.chips().ay[VOLUME_A], 9);
        run_ticks(bench, 4);
        assert_eq!(bench.chips().ay[VOLUME_A], 0);
    }

    fn an_armed_event_is_kicked_once_when_there_is_room(bench) {
        let event = new_event(bench, 0);
        bench.call("SOUND_ARM_EVENT", &[In::A(A), In::HL(event)], "");
        assert_eq!(kicks(bench, event), 1);
        fill_queue(bench);
        bench.call("SOUND_ARM_EVENT", &[In::A(A), In::HL(event)], "");
        assert_eq!(kicks(bench, event), 1);
        run_ticks(bench, 70);
        assert_eq!(kicks(bench, event), 2);
    }

    fn check_disarms_the_event(bench) {
        let event = new_event(bench, 0);
        fill_queue(bench);
        bench.call("SOUND_ARM_EVENT", &[In::A(A), In::HL(event)], "");
        check(bench, A);
        run_ticks(bench, 30);
        assert_eq!(kicks(bench, event), 0);
    }

    fn an_asynchronous_event_can_keep_the_queue_fed(bench) {
        let program = bench.assemble(0x8200, &format!(
            "ld hl,left : dec (hl) : ret z
            push ix : ld hl,sound : call SOUND_QUEUE : pop ix
            ld a,1 : ld hl,{EVENTS} : jp SOUND_ARM_EVENT
            sound: db 1,0,0, 99,0, 0,5, 2,0
            left: db 21"
        ));
        bench.call("KL_INIT_EVENT", &[In::HL(EVENTS), In::B(0x81), In::DE(0x8200)], "");
        bench.call("SOUND_ARM_EVENT", &[In::A(A), In::HL(EVENTS)], "");
        run_ticks(bench, 37);
        assert_eq!((bench.peek(program.symbol("left").unwrap(), 1)[0], bench.chips().ay[VOLUME_A]), (0, 5));
        run_ticks(bench, 5);
        assert_eq!(check(bench, A), 4);
    }

    fn envelopes_are_copied_to_their_addresses(bench) {
        let data: Vec<u8> = (1..=16).collect();
        bench.poke(BUFFER, &data);
        for (number, volume, tone) in [(1, 0xB2B6, 0xB3A6), (15, 0xB396, 0xB486)] {
            let inputs = [In::A(number), In::HL(BUFFER)];
            let sets = [bench.call("SOUND_AMPL_ENVELOPE", &inputs, ""), bench.call("SOUND_TONE_ENVELOPE", &inputs, "")];
            for set in sets {
                assert_eq!((set.carry, set.hl), (true, BUFFER + 16));
            }
            let found = [bench.call("SOUND_A_ADDRESS", &inputs, "de"), bench.call("SOUND_T_ADDRESS", &inputs, "de")];
            for (out, address) in found.into_iter().zip([volume, tone]) {
                assert_eq!((out.carry, out.hl, out.bc), (true, address, 16));
                assert_eq!(bench.peek(address, 16), data);
            }
        }
    }

    fn envelopes_0_and_16_are_refused(bench) {
        for number in [0, 16, 255] {
            for entry in ["SOUND_AMPL_ENVELOPE", "SOUND_TONE_ENVELOPE"] {
                assert!(!bench.call(entry, &[In::A(number)], "a bc hl").carry);
            }
            for entry in ["SOUND_A_ADDRESS", "SOUND_T_ADDRESS"] {
                assert!(!bench.call(entry, &[In::A(number)], "bc de").carry);
            }
        }
    }

    fn playing_leaves_the_tape_motor_running(bench) {
        bench.assemble(0x8200, "ld bc,&F610 : out (c),c : ret");
        bench.call("&8200", &[], "");
        queue(bench, Sound { duration: 1, ..BEEP });
        run_ticks(bench, 3);
        assert_eq!(bench.chips().ppi_c & 0x30, 0x10);
    }
}
