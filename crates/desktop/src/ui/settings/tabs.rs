//! Every setting, in a player's words.

use config::{Aspect, Border, Config, Crt, KeyboardMode, Monitor, Pacing, Renderer, Scaling, Writes};
use egui::Ui;

use super::rows::{choice, number, row, switch};

pub(super) fn machine(ui: &mut Ui, Config { machine, time, window, .. }: &mut Config) {
    let word = |word: &str| Some(word.to_owned());
    let models = [(None, "Auto"), (word("464"), "464"), (word("664"), "664"), (word("6128"), "6128")];
    choice(ui, "Model", "Auto is what the game needs, or else a 6128.", &mut machine.model, models);
    let firmwares = [(None, "Auto"), (word("original"), "Amstrad's"), (word("free"), "Caiman's own")];
    choice(ui, "Firmware", "Auto uses Amstrad's ROMs if you have them.", &mut machine.firmware, firmwares);
    let sizes = (1..=9).map(|banks| (Some(banks * 64), (banks * 64).to_string()));
    let sizes = [(None, "Auto".to_owned())].into_iter().chain(sizes);
    choice(ui, "Memory in KB", "Few programs use more than the model has.", &mut machine.ram, sizes);
    let types = [(None, "Auto"), (Some(0), "Type 0"), (Some(1), "Type 1")];
    choice(ui, "Video chip (CRTC)", "Some demos ask for one type.", &mut machine.crtc, types);
    switch(ui, "Start discs and tapes", "Types the command that runs them.", &mut machine.autostart);
    switch(ui, "Load flat out", "Skips the wait for a disc or a tape, in silence.", &mut machine.fast_load);
    let places = [(Writes::Overlay, "Apart"), (Writes::Image, "In the file"), (Writes::Nowhere, "Nowhere")];
    choice(ui, "Keep what games save", "Apart never changes your disc's file.", &mut machine.writes, places);
    switch(ui, "Rewind", "Keeps the last ten minutes, to go back through.", &mut time.rewind);
    switch(ui, "Resume", "Keeps each game as you left it.", &mut time.resume);
    switch(ui, "Pause in the background", "Waits while you use another window.", &mut window.pause_unfocused);
}

pub(super) fn picture(ui: &mut Ui, Config { picture, window, .. }: &mut Config) {
    let monitors = [(Monitor::Colour, "Colour"), (Monitor::Green, "Green"), (Monitor::Grey, "Grey")];
    choice(ui, "Monitor", "A CPC came with a colour or a green screen.", &mut picture.monitor, monitors);
    let tubes = [(Crt::Off, "Off"), (Crt::Scanlines, "Scanlines"), (Crt::Ctm644, "CTM644"), (Crt::Arcade, "Arcade")];
    choice(ui, "Picture tube", "The CTM644 is Amstrad's colour monitor.", &mut picture.crt, tubes);
    let borders =
        [(Border::Full, "Full"), (Border::Normal, "Normal"), (Border::Small, "Small"), (Border::None, "None")];
    choice(ui, "Border", "Less of it makes the game larger.", &mut picture.border, borders);
    let shapes = [(Aspect::Monitor, "Original"), (Aspect::Square, "Square pixels"), (Aspect::Stretch, "Stretch")];
    choice(ui, "Shape", "Original is as on a CPC's monitor.", &mut picture.aspect, shapes);
    let scalings = [(Scaling::Sharp, "Sharp"), (Scaling::Whole, "Whole steps"), (Scaling::Smooth, "Smooth")];
    choice(ui, "Scaling", "Whole steps may leave a margin.", &mut picture.scaling, scalings);
    let pacings = [(Pacing::Auto, "Auto"), (Pacing::Blend, "Blend"), (Pacing::Exact, "Exact")];
    choice(ui, "Motion", "Blend evens out scrolling on a 60 Hz screen.", &mut picture.pacing, pacings);
    switch(ui, "Status bar", "Shows the drives, the tape and the speed.", &mut window.status_bar);
    switch(ui, "Start in full screen", "F11 switches at any time.", &mut window.full_screen);
    number(ui, "Size of the window", "From the next time that Caiman starts.", &mut window.scale, 0.5..=8.0, " ×");
    let renderers = [(Renderer::Auto, "Auto"), (Renderer::Card, "Card"), (Renderer::Software, "Processor")];
    choice(ui, "Drawn by", "Auto is the graphics card, if there is one.", &mut picture.renderer, renderers);
}

pub(super) fn sound(ui: &mut Ui, Config { sound, machine, .. }: &mut Config, devices: &[String]) {
    switch(ui, "Play sound", "When off, no sound device is opened.", &mut sound.enabled);
    number(ui, "Volume", "Caiman's own, apart from the system's.", &mut sound.volume, 0..=100, "%");
    number(ui, "Stereo width", "0 is mono. Less is easier on headphones.", &mut sound.stereo_width, 0..=100, "%");
    row(ui, "If it is unplugged, Caiman looks for it again.", |ui| {
        const USUAL: &str = "The system's choice";
        let label = ui.label("Device");
        let shown = sound.device.as_deref().map_or(USUAL.into(), files::printable);
        let list = egui::ComboBox::from_id_salt("device").width(ui.available_width()).truncate().selected_text(shown);
        let list = list.show_ui(ui, |ui| {
            ui.selectable_value(&mut sound.device, None, USUAL);
            for device in devices {
                ui.selectable_value(&mut sound.device, Some(device.clone()), files::printable(device));
            }
        });
        list.response.labelled_by(label.id);
    });
    number(ui, "Delay", "Raise it if the sound crackles.", &mut sound.buffer_ms, 20..=500, " ms");
    switch(ui, "Digiblaster", "A sample player for the printer port.", &mut machine.digiblaster);
}

pub(super) fn controls(ui: &mut Ui, Config { keyboard, gamepad, time, .. }: &mut Config) {
    let modes = [(KeyboardMode::Characters, "By character"), (KeyboardMode::Positional, "By position")];
    choice(ui, "Keyboard", "By position puts each key where a CPC has it.", &mut keyboard.mode, modes);
    let help = "Left Ctrl is fire, and right Ctrl is fire 2.";
    switch(ui, "Cursor keys as the joystick", help, &mut keyboard.cursor_keys_as_joystick);
    number(ui, "Dead zone", "How far a stick must move to count.", &mut gamepad.dead_zone, 5..=95, "%");
    number(ui, "Autofire", "Shots a second from a button that has it.", &mut gamepad.autofire_hz, 1..=25, " Hz");
    let frames = [(0, "Off"), (1, "1"), (2, "2"), (3, "3"), (4, "4")];
    choice(ui, "Run ahead", "Frames of a game's own lag to hide. Try 1.", &mut time.run_ahead, frames);
}
