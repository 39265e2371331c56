//! The rows of the settings panel. Each has a name, a control and a line of help.

use std::ops::RangeInclusive;

use egui::emath::Numeric;
use egui::{Button, RichText, Slider, SliderClamping, Ui};

use crate::ui::{theme, widgets};

/// The room beside a slider, for its value.
const VALUE_WIDTH: f32 = 66.0;

pub(super) fn row(ui: &mut Ui, help: &str, control: impl FnOnce(&mut Ui)) {
    widgets::section(ui, |ui| {
        ui.spacing_mut().item_spacing = [4.0, 4.0].into();
        ui.spacing_mut().button_padding.x = 6.0;
        control(ui);
        ui.label(RichText::new(help).small().color(theme::FAINT));
    });
}

pub(super) fn switch(ui: &mut Ui, name: &str, help: &str, value: &mut bool) {
    row(ui, help, |ui| _ = ui.checkbox(value, name));
}

pub(super) fn choice<T: PartialEq>(
    ui: &mut Ui,
    name: &str,
    help: &str,
    value: &mut T,
    choices: impl IntoIterator<Item = (T, impl AsRef<str>)>,
) {
    row(ui, help, |ui| {
        ui.label(name);
        ui.horizontal_wrapped(|ui| {
            for (choice, word) in choices {
                let (word, is_chosen) = (word.as_ref(), *value == choice);
                let button = ui.add(Button::new(word).selected(is_chosen));
                let label = || format!("{name}: {word}");
                button.widget_info(|| egui::WidgetInfo::selected(egui::WidgetType::Button, true, is_chosen, label()));
                if button.clicked() {
                    *value = choice;
                }
            }
        });
    });
}

pub(super) fn number<T: Numeric>(
    ui: &mut Ui,
    name: &str,
    help: &str,
    value: &mut T,
    range: RangeInclusive<T>,
    unit: &str,
) {
    row(ui, help, |ui| {
        let label = ui.label(name);
        ui.spacing_mut().slider_width = ui.available_width() - VALUE_WIDTH;
        let decimals = if T::INTEGRAL { 0 } else { 2 };
        // With any other clamping, merely showing a slider would round its setting.
        let slider = Slider::new(value, range).clamping(SliderClamping::Edits).max_decimals(decimals);
        ui.add(slider.suffix(unit).trailing_fill(true)).labelled_by(label.id);
    });
}
