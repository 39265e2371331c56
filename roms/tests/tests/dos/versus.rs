//! Ours beside the original: each reads what the other writes, and ours takes no longer.

use cpc::Model;
use disc::amsdos::Format;
use rom_tests::{Bench, Firmware, In, assert_no_slower};

use crate::support::*;

fn mixed(os: Firmware, dos: Firmware) -> Bench {
    let mut bench = Bench::boot(os, Model::Cpc6128, |machine| machine.set_upper_rom(7, dos.dos()));
    bench.call("KL_ROM_WALK", &[In::DE(0x0040), In::HL(0xABFF)], "-ix -iy");
    bench
}

#[test]
#[ignore = "needs the corpus"]
fn corpus_each_dos_loads_the_other_s_files_on_the_other_s_os() {
    let (data, text) = (noise(1, 20_000), noise(2, 300));
    for (writer, reader) in [(Firmware::Free, Firmware::Original), (Firmware::Original, Firmware::Free)] {
        let (mut saving, mut loading) = (mixed(reader, writer), mixed(writer, reader));
        saving.insert(disc_with(Format::System, &[]));
        (0..4).for_each(|kind| saving.save(&format!("K{kind}"), kind, &data));
        saving.save_text("T", &text);
        loading.insert(saving.disc());
        (0..4).for_each(|kind| assert_eq!(loading.load(&format!("K{kind}")), data));
        assert_eq!(loading.load_text("T").0, text);
    }
}

#[test]
#[ignore = "needs the corpus"]
fn corpus_random_work_leaves_the_same_directory() {
    let [free, original] = [Firmware::Free, Firmware::Original].map(|firmware| {
        let (mut bench, mut random) = (Bench::with_dos(firmware), fastrand::Rng::with_seed(3));
        bench.insert(disc_with(Format::Data, &[]));
        let mut story = Vec::new();
        for step in 0..40 {
            let [name, other] = [(); 2].map(|()| random.choice(["A", "A.BIN", "A.BAK", "B.BAS", "1:A", "B"]).unwrap());
            match random.u8(0..5) {
                0 => story.push(bench.rsx("ERA", &[name])),
                1 => story.push(bench.rsx("REN", &[name, other])),
                _ => bench.save(name, random.u8(0..3), &noise(step, random.usize(1..18_000))),
            }
            story.push(format!("{step} {name} {:02X?}", bench.disc().read_sector(0, 0, 0xC1)));
        }
        story
    });
    free.iter().zip(&original).for_each(|(free, original)| assert_eq!(free, original));
}

#[test]
#[ignore = "needs the corpus"]
fn corpus_loading_and_saving_are_no_slower() {
    let (data, text) = (noise(1, 28_000), noise(2, 5000));
    let disc = disc_with(Format::Data, &[("BIG.BIN", &headed("BIG.BIN", &data)), ("TEXT", &text)]);
    let time = |what, work: &dyn Fn(&mut Bench)| {
        assert_no_slower(what, Bench::with_dos, |bench| {
            bench.insert(disc.clone());
            work(bench);
        });
    };
    time("loading 28,000 bytes", &|bench| drop(bench.load("BIG")));
    time("reading 5,000 characters", &|bench| drop(bench.load_text("TEXT")));
    time("saving 28,000 bytes", &|bench| bench.save("BIG", BINARY, &data));
    time("writing 5,000 characters", &|bench| bench.save_text("NEW", &text));
    time("CAT", &|bench| drop(bench.said("CAS_CATALOG", &[In::DE(IN_BUFFER)], &[])));
}
