//! Events, synchronous and not.

use rom_tests::In::*;
use rom_tests::{Bench, FRAME, Firmware, on_both};

use crate::{CODE, DATA, RESULT};

/// Sets up an event whose routine counts its calls and notes HL and DE.
fn event(bench: &mut Bench, block: u16, class: u8) {
    bench.assemble(CODE, "ld (&6002),hl : ld (&6004),de : ld hl,&6000 : inc (hl) : ret");
    bench.poke(RESULT, &[0]);
    let out = bench.call("KL_INIT_EVENT", &[HL(block), B(class), C(0xFF), DE(CODE)], "af bc de");
    assert_eq!((out.hl, bench.peek(block + 2, 5)), (block + 7, vec![0, class, 0x00, 0x40, 0xFF]));
}

fn kick(bench: &mut Bench, block: u16) {
    bench.call("KL_EVENT", &[HL(block)], "");
}

fn calls(bench: &Bench) -> u8 {
    bench.peek(RESULT, 1)[0]
}

/// Serves the next synchronous event, and gives its block.
fn serve(bench: &mut Bench) -> Option<u16> {
    let waiting = bench.call("KL_POLL_SYNCHRONOUS", &[], "bc de hl").carry;
    let next = bench.call("KL_NEXT_SYNC", &[], "bc");
    assert_eq!(waiting, next.carry);
    next.carry.then(|| {
        bench.call("KL_DO_SYNC", &[HL(next.hl)], "");
        bench.call("KL_DONE_SYNC", &[HL(next.hl), A(next.a)], "");
        next.hl
    })
}

fn serve_all(bench: &mut Bench) -> Vec<u16> {
    std::iter::from_fn(|| serve(bench)).take(200).map(|block| (block - DATA) / 8).collect()
}

on_both! {
    fn an_asynchronous_event_runs_once_for_each_kick(bench) {
        for class in [0x80, 0x81, 0xC1] {
            event(bench, DATA, class);
            (0..3).for_each(|_| kick(bench, DATA));
            bench.run(FRAME);
            assert_eq!((calls(bench), bench.peek(DATA + 2, 1)[0]), (3, 0), "class {class:02X}");
        }
    }

    fn an_express_event_runs_at_once(bench) {
        for class in [0xC0, 0xC1] {
            event(bench, DATA, class);
            kick(bench, DATA);
            assert_eq!(calls(bench), 1, "class {class:02X}");
        }
    }

    fn a_routine_is_told_where_its_block_is(bench) {
        for (class, register, offset) in [(2, 2, 4), (3, 4, 5)] {
            event(bench, DATA, class);
            bench.call("KL_DO_SYNC", &[HL(DATA)], "");
            assert_eq!(bench.word(RESULT + register), DATA + offset);
        }
    }

    fn a_disarmed_event_ignores_kicks(bench) {
        event(bench, DATA, 0x81);
        bench.call("KL_DISARM_EVENT", &[HL(DATA)], "bc de hl");
        kick(bench, DATA);
        bench.run(FRAME);
        assert_eq!((calls(bench), bench.peek(DATA + 2, 1)[0]), (0, 0xC0));
    }

    fn synchronous_events_wait_their_turn_by_priority(bench) {
        for (index, class) in (0..).zip([0x05, 0x11, 0x05, 0x43]) {
            event(bench, DATA + 8 * index, class);
        }
        [0, 0, 1, 2, 3].into_iter().for_each(|index| kick(bench, DATA + 8 * index));
        bench.run(FRAME);
        assert_eq!(calls(bench), 0);
        assert_eq!((serve_all(bench), calls(bench)), (vec![3, 1, 0, 2, 0], 5));
    }

    fn an_event_with_kicks_left_goes_behind_those_that_wait(bench) {
        event(bench, DATA, 0x11);
        event(bench, DATA + 8, 0x03);
        [0, 0, 1].into_iter().for_each(|index| kick(bench, DATA + 8 * index));
        assert_eq!(serve_all(bench), [0, 1, 0]);
    }

    fn kicks_are_counted_up_to_127(bench) {
        event(bench, DATA, 3);
        (0..140).for_each(|_| kick(bench, DATA));
        assert_eq!(serve_all(bench).len(), 127);
    }

    fn event_disable_holds_back_all_but_express_events(bench) {
        for (block, class) in [(DATA, 0x1F), (DATA + 8, 0x43)] {
            event(bench, block, class);
            kick(bench, block);
        }
        bench.call("KL_EVENT_DISABLE", &[], "af bc de");
        assert_eq!(serve_all(bench), [1]);
        bench.call("KL_EVENT_ENABLE", &[], "af bc de");
        assert_eq!(serve_all(bench), [0]);
    }

    fn synchronous_events_can_be_deleted_singly_or_all_at_once(bench) {
        for block in [DATA, DATA + 8, DATA + 16] {
            event(bench, block, 3);
            kick(bench, block);
        }
        bench.call("KL_DEL_SYNCHRONOUS", &[HL(DATA)], "");
        assert_eq!(serve(bench), Some(DATA + 8));
        bench.call("KL_SYNC_RESET", &[], "bc de");
        assert_eq!(serve(bench), None);
    }
}

#[test]
#[ignore = "needs the corpus"]
fn corpus_random_synchronous_events_go_as_on_the_original() {
    let [free, original] = [Firmware::Free, Firmware::Original].map(|firmware| {
        let (bench, mut random) = (&mut Bench::new(firmware), fastrand::Rng::with_seed(3));
        let (mut log, mut in_hand) = (Vec::new(), Vec::new());
        (0..8).for_each(|index| event(bench, DATA + 8 * index, random.u8(..8) | random.u8(..2) << 6));
        for _ in 0..2000 {
            match random.u8(..8) {
                0 | 1 => kick(bench, DATA + 8 * random.u16(..8)),
                2 => _ = bench.call(["KL_EVENT_DISABLE", "KL_EVENT_ENABLE"][random.usize(..2)], &[], ""),
                3..=5 => in_hand.extend(Some(bench.call("KL_NEXT_SYNC", &[], "")).filter(|next| next.carry)),
                _ => _ = in_hand.pop().map(|next| bench.call("KL_DONE_SYNC", &[HL(next.hl), A(next.a)], "")),
            }
            let counts: Vec<_> = bench.peek(DATA + 2, 64).into_iter().step_by(8).collect();
            let links = std::iter::successors(Some(bench.word(0xB8C0)), |&block| Some(bench.word(block)));
            let queue: Vec<_> = links.take_while(|&block| block > 0xFF).take(9).collect();
            log.push((in_hand.last().map(|next| (next.hl, next.a)), counts, queue, bench.peek(0xB8C2, 1)));
        }
        log
    });
    free.iter().zip(&original).enumerate().for_each(|(step, (ours, theirs))| assert_eq!(ours, theirs, "step {step}"));
}
