//! The 8-bit converter on the printer port.

use std::f64::consts::TAU;

use super::Rig;

/// A second of a square wave between two bytes, each held for 500 µs.
fn square(is_plugged_in: bool, low: u8, high: u8) -> Vec<[i16; 2]> {
    let source = format!(
        " ld bc,&EF00\n ld a,{low}\nwave: out (c),a\n xor {}\n ld e,122\nwait: dec e\n jr nz,wait\n nop\n nop\n jr wave",
        low ^ high
    );
    let (mut rig, mut samples) = (Rig::new(&source), Vec::new());
    rig.machine.set_digiblaster(is_plugged_in);
    rig.run(1_200_000).outputs.mixer().drain(&mut samples);
    samples.split_off(samples.len() - 48_000)
}

fn amplitude(samples: &[[i16; 2]], hertz: f64) -> f64 {
    let part = |wave: fn(f64) -> f64| -> f64 {
        (0..).zip(samples).map(|(at, &[left, _])| f64::from(left) * wave(TAU * hertz * f64::from(at) / 48e3)).sum()
    };
    part(f64::sin).hypot(part(f64::cos)) / 24e3
}

#[test]
fn the_inverted_strobe_is_the_digiblasters_top_bit() {
    // A square wave's fundamental is 2/π of its swing.
    for (low, high, steps) in [(0x80, 0x7F, 255.0), (0xFF, 0x00, 1.0), (0x00, 0x40, 64.0)] {
        let samples = square(true, low, high);
        let measured = amplitude(&samples, 1000.0) * TAU / 4.0 / 64.0;
        assert!((measured / steps - 1.0).abs() < 0.01, "{measured} steps for {steps}");
        assert!(samples.iter().all(|[left, right]| left == right));
    }
}

#[test]
fn a_digiblaster_tone_above_half_the_sample_rate_does_not_fold_back() {
    let source = " ld bc,&EF00\n ld a,&80\nwave: out (c),a\n cpl\n jr wave";
    let (mut rig, mut samples) = (Rig::new(source), Vec::new());
    rig.machine.set_digiblaster(true);
    rig.run(1_200_000).outputs.mixer().drain(&mut samples);
    let loudest = samples[9600..].iter().map(|[left, _]| left.abs()).max().unwrap();
    assert!(loudest < 16, "62.5 kHz at full swing came through at {loudest}");
}

#[test]
fn without_a_digiblaster_the_printer_port_is_silent() {
    assert!(square(false, 0x80, 0x7F).iter().all(|&sample| sample == [0; 2]));
}
