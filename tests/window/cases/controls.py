"""The keyboard and gamepads."""

from desk import Desk, wait_for
from devices import Gamepads
from window import Window

from .common import (
    AT, CARET, COLON, DIGIT_1, FIRE, JOY_2_FIRE, JOY_LEFT, JOY_RIGHT, JOY_UP, MINUS, RETURN, SHIFT, SPACE, TAB, UP,
    A, Q, case,
)  # fmt: skip

# Linux's numbers for a gamepad's controls.
SOUTH, WEST, START, STICK_X, HAT_X, HAT_Y = 0x130, 0x133, 0x13B, 0, 16, 17


@case
def a_key_changes_the_picture(desk: Desk) -> None:
    window = Window(desk)
    window.wait_for_keys()
    window.xdotool("keydown", "a", "keydown", "space", "keydown", "Up")
    window.wait_for_keys(A, SPACE, UP)
    window.xdotool("keyup", "a", "keyup", "space", "keyup", "Up")
    window.wait_for_keys()
    window.quit()


@case
def the_shortest_tap_arrives_and_a_hotkey_does_not(desk: Desk) -> None:
    window = Window(desk)
    window.xdotool("key", "--delay", 0, "alt+s", "alt+Tab", "q", "Return")
    wait_for("just the taps", lambda: window.picture().cells(2) == {Q, RETURN})
    window.wait_for_keys()


@case
def the_character_typed_arrives_on_any_layout(desk: Desk) -> None:
    window = Window(desk)
    # X's key codes: 50 is Shift and 108 AltGr.
    for layout, codes, keys in [
        ("us", [50, 47], [COLON]),
        ("us", [21], [SHIFT, MINUS]),
        ("gb", [50, 12], [SHIFT, CARET]),
        ("fr", [24], [A]),
        ("fr", [50, 10], [DIGIT_1]),
        ("fr", [108, 15], [SHIFT, AT]),
        ("de", [49, 65], [CARET]),
    ]:
        # Xvfb's test keyboard takes on a layout only once it has been used.
        window.xdotool("key", 50)
        desk.call("setxkbmap", layout)
        window.xdotool(*(part for code in codes for part in ("keydown", str(code))))
        window.wait_for_keys(*keys)
        window.xdotool(*(part for code in codes for part in ("keyup", str(code))))
        window.wait_for_keys()


@case
def no_key_sticks_when_the_focus_goes(desk: Desk) -> None:
    window = Window(desk)
    window.xdotool("keydown", "Tab")
    window.wait_for_keys(TAB)
    root = window.xdotool("search", "--maxdepth", 0, "--name", "")
    window.xdotool("windowfocus", root)
    window.wait_for_keys()


@case
def the_cursor_keys_can_be_the_joystick(desk: Desk) -> None:
    window = Window(desk)
    window.xdotool("key", "alt+j", "keydown", "Up", "keydown", "Control_L")
    window.wait_for_keys(JOY_UP, FIRE)


@case
def a_gamepad_changes_the_picture(desk: Desk) -> None:
    pads = Gamepads(desk)
    pads.do("plug 8")
    window = Window(desk, env=pads.env)
    for button, key in [(SOUTH, FIRE), (WEST, SPACE), (START, DIGIT_1)]:
        pads.button(8, button, True)
        window.wait_for_keys(key)
        pads.button(8, button, False)
    for axis, value, key in [(HAT_Y, -1, JOY_UP), (HAT_X, -1, JOY_LEFT), (STICK_X, 30_000, JOY_RIGHT)]:
        pads.axis(8, axis, value)
        window.wait_for_keys(key)
        pads.axis(8, axis, 0)
    window.wait_for_keys()


@case
def gamepads_come_and_go_while_it_plays(desk: Desk) -> None:
    pads = Gamepads(desk)
    pads.do("plug 8")
    window = Window(desk, env=pads.env)
    pads.button(8, SOUTH, True)
    window.wait_for_keys(FIRE)
    pads.do("plug 9")
    pads.button(9, SOUTH, True)
    window.wait_for_keys(FIRE, JOY_2_FIRE)
    pads.do("unplug 8")
    window.wait_for_keys(JOY_2_FIRE)
