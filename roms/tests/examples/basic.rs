//! Talks to both BASICs. Run it in this crate's folder.
//!
//! - `basic record FILE…` writes Locomotive's answers into dialogues.
//! - `basic check FILE…` holds ours to them.
//! - `basic ask` enters the lines of standard input on Locomotive's.
//! - `basic compare [original]` enters the lines of standard input on both, on our operating system or the
//!   original, and shows where their answers, their memory and their time differ.

use std::error::Error;
use std::{env, fs, io};

use rom_tests::Firmware::{Free, Original};
use rom_tests::{Basic, dialogue};

fn compare(os: rom_tests::Firmware) -> Result<(), Box<dyn Error>> {
    let lines = io::read_to_string(io::stdin())?;
    let mut machines = [Original, Free].map(|basic| Basic::on(os, basic));
    let [theirs, ours] = machines.each_mut().map(|basic| basic.enter(&lines));
    println!("{theirs}");
    if ours != theirs {
        println!("-- ours differs:\n{ours}");
    }
    let [theirs, ours] = machines.map(|basic| basic.bench);
    let word = |address: u16| usize::from(theirs.word(address));
    let areas = [
        ("program", 0x170..word(0xAE66)),
        ("variables and arrays", word(0xAE68)..word(0xAE6C)),
        ("pointers", 0xAE5E..0xAE6E),
        ("screen", 0xC000..0x10000),
    ];
    for (name, mut area) in areas {
        if let Some(at) = area.find(|&at| theirs.machine.ram()[at] != ours.machine.ram()[at]) {
            let near = (at - 4).min(0xFFE0) as u16;
            println!("-- {name}: differs at &{at:04X}\n{:02X?}\n{:02X?}", theirs.peek(near, 24), ours.peek(near, 24));
        }
    }
    println!("-- {} µs, ours {} µs", theirs.micros_in_calls, ours.micros_in_calls);
    Ok(())
}

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = env::args().skip(1).collect();
    match arguments.split_first().map(|(verb, rest)| (verb.as_str(), rest)) {
        Some(("compare", os)) => compare(if os.is_empty() { Free } else { Original })?,
        Some(("ask", _)) => println!("{}", Basic::new(Original).enter(&io::read_to_string(io::stdin())?)),
        Some(("record", paths)) => {
            for path in paths {
                fs::write(path, dialogue::replay(&fs::read_to_string(path)?, || Basic::new(Original)))?;
            }
        }
        Some(("check", paths)) => {
            let mut failed = 0;
            for path in paths {
                let expected = fs::read_to_string(path)?;
                let differences = dialogue::differences(&expected, &dialogue::replay(&expected, || Basic::new(Free)));
                differences.iter().for_each(|difference| println!("{difference}"));
                failed += differences.len();
            }
            if failed > 0 {
                return Err(format!("{failed} cases differ").into());
            }
        }
        _ => return Err("say record FILE…, check FILE…, ask or compare".into()),
    }
    Ok(())
}
