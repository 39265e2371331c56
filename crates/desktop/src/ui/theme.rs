//! The look: the charcoal of a 464's case, with the green, red and blue of its keys.

use egui::{Color32, Context, CornerRadius, FontId, Margin, Shadow, Stroke, TextStyle, Theme, vec2};

/// Bars and docked panels.
pub(super) const BAR: Color32 = Color32::from_rgb(18, 21, 27);
/// Whatever floats over the picture or stands out from a bar.
pub(super) const CARD: Color32 = Color32::from_rgb(28, 33, 42);
/// What is sunk in, such as the tape's counter.
pub(super) const WELL: Color32 = Color32::from_rgb(10, 12, 16);
pub(super) const PROBLEM: Color32 = Color32::from_rgb(120, 28, 36);
pub(super) const LINE: Color32 = Color32::from_rgb(52, 59, 72);
pub(super) const TEXT: Color32 = Color32::from_rgb(226, 230, 236);
pub(super) const FAINT: Color32 = Color32::from_rgb(150, 160, 175);
pub(super) const GREEN: Color32 = Color32::from_rgb(104, 211, 145);
pub(super) const DEEP_GREEN: Color32 = Color32::from_rgb(30, 92, 62);
pub(super) const RED: Color32 = Color32::from_rgb(245, 91, 84);
pub(super) const BLUE: Color32 = Color32::from_rgb(125, 180, 250);

pub(crate) fn apply(context: &Context) {
    context.set_theme(Theme::Dark);
    context.style_mut_of(Theme::Dark, |style| {
        style.text_styles = [
            (TextStyle::Heading, FontId::proportional(18.0)),
            (TextStyle::Body, FontId::proportional(14.0)),
            (TextStyle::Button, FontId::proportional(14.0)),
            (TextStyle::Small, FontId::proportional(12.0)),
            (TextStyle::Monospace, FontId::monospace(13.0)),
        ]
        .into();
        style.interaction.selectable_labels = false;
        let spacing = &mut style.spacing;
        (spacing.item_spacing, spacing.button_padding) = (vec2(6.0, 6.0), vec2(9.0, 4.0));
        (spacing.interact_size.y, spacing.menu_margin) = (24.0, Margin::same(6));
        spacing.scroll = egui::style::ScrollStyle::thin();

        let visuals = &mut style.visuals;
        (visuals.panel_fill, visuals.window_fill, visuals.extreme_bg_color) = (BAR, CARD, WELL);
        (visuals.window_stroke, visuals.weak_text_color) = (Stroke::new(1.0, LINE), Some(FAINT));
        (visuals.window_corner_radius, visuals.menu_corner_radius) = (CornerRadius::same(8), CornerRadius::same(6));
        let shadow = Shadow { offset: [0, 3], blur: 10, spread: 0, color: Color32::from_black_alpha(110) };
        (visuals.window_shadow, visuals.popup_shadow) = (shadow, shadow);
        (visuals.selection.bg_fill, visuals.selection.stroke) = (DEEP_GREEN, Stroke::new(1.0, Color32::WHITE));
        let widgets = &mut visuals.widgets;
        widgets.noninteractive.bg_stroke = Stroke::new(1.0, LINE);
        for (widget, fill, text) in [
            (&mut widgets.noninteractive, CARD, TEXT),
            (&mut widgets.inactive, Color32::from_rgb(45, 52, 65), TEXT),
            (&mut widgets.hovered, Color32::from_rgb(62, 72, 90), Color32::WHITE),
            (&mut widgets.open, Color32::from_rgb(45, 52, 65), Color32::WHITE),
            (&mut widgets.active, DEEP_GREEN, Color32::WHITE),
        ] {
            (widget.bg_fill, widget.weak_bg_fill, widget.fg_stroke.color) = (fill, fill, text);
            (widget.corner_radius, widget.expansion) = (CornerRadius::same(4), 0.0);
        }
    });
}
