//! Works the interface by gamepad: it moves egui's focus within the topmost panel, and draws a ring round it.
//!
//! egui's own arrow keys would stray into the panels behind, miss what is not straight ahead, and never scroll.

use std::collections::VecDeque;

use egui::accesskit::{Action, ActionRequest, TreeId};
use egui::{
    Context, Event, FocusDirection, Id, Key, LayerId, Modifiers, Order, Rangef, Rect, Stroke, StrokeKind, Ui,
    WidgetRect,
};

use super::{menu, theme};
use crate::command::Command;
use crate::input::gamepad::Step;
use crate::view::View;

/// Passes that a panel needs to appear or to scroll, before the next step can count on where things are.
const SETTLE: u8 = 3;
const REMEMBERED: usize = 32;
/// Anything thinner is a scroll bar or an edge to drag.
const THINNEST: f32 = 12.0;
/// A panel's first button is narrower than this if it is the one that closes it.
const CLOSE_WIDTH: f32 = 40.0;

#[derive(Clone, Default)]
struct State {
    steps: VecDeque<Step>,
    /// What has had the focus, the latest last. It goes back there when a list or a question closes.
    history: Vec<Id>,
    unsettled: u8,
}

fn with_state<R>(context: &Context, work: impl FnOnce(&mut State) -> R) -> R {
    context.data_mut(|data| work(data.get_temp_mut_or_default(Id::new("steering"))))
}

/// Keeps `step` for a coming pass. A repeat is dropped while others wait, so the focus stops when the player does.
pub(crate) fn queue(context: &Context, step: Step, is_repeat: bool) {
    with_state(context, |state| {
        if !is_repeat || state.steps.is_empty() {
            state.steps.push_back(step);
        }
    });
}

pub(crate) fn has_steps(context: &Context) -> bool {
    with_state(context, |state| !state.steps.is_empty())
}

fn is_active(view: &View) -> bool {
    view.is_steered() && (view.pads.is_in_hand || view.takes_keys())
}

/// Takes the next step. Call it before anything is drawn.
pub(super) fn steer(context: &Context, window: Rect, view: &View, out: &mut Vec<Command>) {
    let mut state = with_state(context, std::mem::take);
    let focused = context.memory(|memory| memory.focused());
    if !is_active(view) {
        if let Some(id) = focused.filter(|id| state.history.last() == Some(id)) {
            context.memory_mut(|memory| memory.surrender_focus(id));
            context.input_mut(|input| input.keys_down.remove(&Key::Enter));
        }
        // A step can come before the panel that it is meant for has been drawn.
        return with_state(context, |kept| kept.unsettled = SETTLE);
    }
    if view.takes_keys() && !context.text_edit_focused() {
        take_arrows(context, &mut state.steps);
    }
    let targets = targets(context, window, view);
    let current = targets.iter().find(|target| Some(target.id) == focused);
    let is_modal = context.memory(|memory| memory.top_modal_layer().is_some());
    match current {
        Some(current) if state.history.last() != Some(&current.id) => {
            state.history.retain(|&id| id != current.id);
            state.history.drain(..state.history.len().saturating_sub(REMEMBERED));
            state.history.push(current.id);
        }
        None if !targets.is_empty() => focus(context, first_target(&targets, &state.history, is_modal)),
        _ => {}
    }
    if state.unsettled > 0 || (current.is_none() && !targets.is_empty()) {
        state.unsettled = state.unsettled.saturating_sub(1);
        context.request_repaint();
    } else if let Some(step) = state.steps.pop_front() {
        state.unsettled = if matches!(step, Step::Move(_) | Step::Accept(false)) { 1 } else { SETTLE };
        match (step, current) {
            (Step::Move(key), Some(current)) => go(context, key, current, &targets),
            (Step::Move(key) | Step::Key(key), _) => tap(context, key, Modifiers::NONE),
            (Step::Leap(on), _) => tap(context, if on { Key::PageDown } else { Key::PageUp }, Modifiers::SHIFT),
            (Step::Accept(is_down), _) => press(context, Key::Enter, Modifiers::NONE, is_down),
            (Step::Back, _) if context.any_popup_open() => tap(context, Key::Escape, Modifiers::NONE),
            (Step::Back, _) => out.extend(view.back()),
        }
        context.request_repaint();
    }
    with_state(context, |kept| *kept = state);
}

/// Makes the keyboard's arrows move the focus as a pad's do.
fn take_arrows(context: &Context, steps: &mut VecDeque<Step>) {
    context.input_mut(|input| {
        input.events.retain(|event| match *event {
            Event::Key {
                key: key @ (Key::ArrowUp | Key::ArrowDown | Key::ArrowLeft | Key::ArrowRight),
                pressed,
                repeat,
                ..
            } => {
                steps.extend((pressed && (!repeat || steps.is_empty())).then_some(Step::Move(key)));
                false
            }
            _ => true,
        });
    });
    if !steps.is_empty() {
        context.memory_mut(|memory| memory.move_focus(FocusDirection::None));
    }
}

/// What can have the focus in the topmost layer that has any such thing. The quick menu stands in for the bars.
fn targets(context: &Context, window: Rect, view: &View) -> Vec<WidgetRect> {
    let foot = if view.is_full_screen { 0.0 } else { super::bars_height(&view.config.window) - menu::HEIGHT };
    let bars = [window.with_max_y(window.top() + menu::HEIGHT), window.with_min_y(window.bottom() - foot)];
    let mut layers: Vec<LayerId> = context.memory(|memory| memory.layer_ids().collect());
    layers.insert(0, LayerId::background());
    layers.sort_by_key(|layer| layer.order);
    let is_beside = |rect: Rect| {
        view.steers_dock().is_some_and(|in_dock| in_dock != (rect.left() >= window.right() - super::DOCK_WIDTH))
    };
    let is_target = |it: &&WidgetRect| {
        let is_in_bar = it.layer_id == LayerId::background()
            && bars.iter().any(|bar| it.interact_rect.is_positive() && bar.contains_rect(it.interact_rect));
        let is_elsewhere = is_in_bar || (it.layer_id == LayerId::background() && is_beside(it.rect));
        let is_whole_area = it.id == it.layer_id.id.with("move");
        it.enabled
            && it.sense.is_focusable()
            && it.rect.size().min_elem() >= THINNEST
            && !is_elsewhere
            && !is_whole_area
    };
    context.viewport(|viewport| {
        let of = |&layer| viewport.prev_pass.widgets.get_layer(layer).filter(is_target).copied().collect::<Vec<_>>();
        layers.iter().rev().map(of).find(|targets| !targets.is_empty()).unwrap_or_default()
    })
}

/// Where the focus starts. In a question that is the last answer, which changes nothing.
fn first_target(targets: &[WidgetRect], history: &[Id], is_modal: bool) -> Id {
    let known = history.iter().rev().find(|&&id| targets.iter().any(|target| target.id == id));
    let last = targets.len() - 1;
    let index = if is_modal { last } else { last.min((targets[0].rect.width() < CLOSE_WIDTH).into()) };
    known.copied().unwrap_or(targets[index].id)
}

fn go(context: &Context, key: Key, current: &WidgetRect, targets: &[WidgetRect]) {
    let is_across = matches!(key, Key::ArrowLeft | Key::ArrowRight);
    let is_slider = current.sense.senses_drag() && !current.sense.senses_click();
    let scored = targets.iter().filter_map(|target| Some((distance(current.rect, target.rect, key)?, target.id)));
    match scored.min_by(|a, b| a.0.total_cmp(&b.0)) {
        Some((_, id)) if !(is_across && is_slider) => focus(context, id),
        _ if is_across => tap(context, key, Modifiers::NONE),
        // There may still be text to read that way.
        _ => request(context, current.id, if key == Key::ArrowUp { Action::ScrollUp } else { Action::ScrollDown }),
    }
}

/// How far `to` is from `from`, if it lies the way of `key`. Being off to the side counts for more than being far.
fn distance(from: Rect, to: Rect, key: Key) -> Option<f32> {
    let (ahead, aside): (f32, fn(&Rect) -> Rangef) = match key {
        Key::ArrowUp => (from.top() - to.bottom(), Rect::x_range),
        Key::ArrowDown => (to.top() - from.bottom(), Rect::x_range),
        Key::ArrowLeft => (from.left() - to.right(), Rect::y_range),
        _ => (to.left() - from.right(), Rect::y_range),
    };
    let (from, to) = (aside(&from), aside(&to));
    let gap = (to.min - from.max).max(from.min - to.max).max(0.0);
    (ahead > -THINNEST / 2.0).then(|| ahead + 2.0 * gap + 0.02 * (to.center() - from.center()).abs())
}

fn focus(context: &Context, id: Id) {
    context.memory_mut(|memory| memory.request_focus(id));
    request(context, id, Action::ScrollIntoView);
}

/// Asks as a screen reader would, which is the one way to scroll a widget from outside its panel.
fn request(context: &Context, id: Id, action: Action) {
    let request = ActionRequest { action, target_node: id.accesskit_id(), target_tree: TreeId::ROOT, data: None };
    context.input_mut(|input| input.events.push(Event::AccessKitActionRequest(request)));
}

fn tap(context: &Context, key: Key, modifiers: Modifiers) {
    press(context, key, modifiers, true);
    press(context, key, modifiers, false);
}

fn press(context: &Context, key: Key, modifiers: Modifiers, pressed: bool) {
    context.input_mut(|input| {
        input.events.push(Event::Key { key, physical_key: None, pressed, repeat: false, modifiers });
        _ = if pressed { input.keys_down.insert(key) } else { input.keys_down.remove(&key) };
    });
}

/// Draws the ring. Call it after everything else.
pub(super) fn show(ui: &Ui, view: &View) {
    if !is_active(view) {
        return;
    }
    let focused = ui.memory(|memory| memory.focused());
    match focused.and_then(|id| ui.ctx().viewport(|viewport| viewport.this_pass.widgets.get(id).copied())) {
        Some(it) if it.interact_rect.is_positive() => {
            let painter = ui.ctx().layer_painter(LayerId::new(Order::Tooltip, Id::new("ring")));
            painter.rect_stroke(it.interact_rect, 4, Stroke::new(2.0, theme::GREEN), StrokeKind::Middle);
        }
        // What had the focus has gone, and the next pass finds it a new place.
        None if focused.is_some() => ui.ctx().request_repaint(),
        _ => {}
    }
}

#[cfg(test)]
mod tests {
    use session::Drive;

    use super::*;
    use crate::command::Action;
    use crate::status::Status;
    use crate::ui::testing::Rig;
    use crate::view::{Panel, Question};

    fn by_pad(panel: Panel, status: Status) -> View {
        let mut view = View::default();
        (view.status, view.pads.is_in_hand) = (status, true);
        view.toggle(panel);
        view
    }

    #[test]
    fn a_long_list_scrolls_with_the_focus() {
        let starts = (0..60).map(|number| format!("RUN\"{number}")).collect();
        let mut rig = Rig::new(by_pad(Panel::Chooser, Status { starts, ..Status::default() }));
        rig.steer(&[Step::Move(Key::ArrowDown); 50]);
        assert!((100.0..500.0).contains(&rig.place_of("RUN\"50").top()));
        assert!(rig.accept().contains(&Action::StartWith("RUN\"50".into()).into()));
    }

    #[test]
    fn the_focus_stays_in_the_panel_that_was_opened_last() {
        let mut view = by_pad(Panel::Deck, Status::default());
        view.toggle(Panel::Keyboard);
        let mut rig = Rig::new(view);
        rig.steer(&[Step::Move(Key::ArrowUp); 3]);
        let commands = rig.accept();
        assert!(matches!(commands[..], [Command::Typing(_)]), "{commands:?}");
    }

    #[test]
    fn a_question_starts_on_cancel() {
        let mut view = by_pad(Panel::Discs, Status::default());
        view.question = Some(Question::Discard(Drive::A));
        let mut rig = Rig::new(view);
        assert_eq!(rig.accept(), [Command::Ask(None)]);
        rig.steer(&[Step::Move(Key::ArrowLeft)]);
        assert_eq!(rig.accept().len(), 2);
    }

    #[test]
    fn every_panel_in_the_menus_takes_the_focus_and_closes_by_the_back_button() {
        for entry in crate::command::entries() {
            let Command::Toggle(panel) = entry.command else { continue };
            let mut rig = Rig::new(by_pad(panel, Status::default()));
            assert_eq!(rig.steer(&[Step::Move(Key::ArrowDown)]), []);
            assert!(rig.focused().is_some(), "{panel:?}");
            assert_eq!(rig.steer(&[Step::Back]), [Command::Toggle(panel)]);
        }
    }
}
