"""Typing, pasting and copying, with BASIC to say what arrived."""

import layouts
from desk import HERE, Desk, wait_for
from window import Window

from .common import CARET, SHIFT, SILENT, SPACE, Q, case, settle

CODES = {chr(code): code for code in range(32, 127)} | {"£": 0xA3}
# Prints the code of each character, and clears the screen at RETURN. No key repeats, so that it can run flat out.
READER = """1 for k=0 to 79:key def k,0:next:mode 2
2 cls:?"GO";
3 a$=inkey$:if a$="" goto 3
4 if asc(a$)=13 goto 2 else ?hex$(asc(a$),2);:goto 3
run
"""


def wait_for_screen(window: Window, ending: str) -> None:
    seen = ""

    def look() -> bool:
        nonlocal seen
        window.xdotool("key", "alt+c")
        seen = "".join(window.desk.call(HERE / "clipboard.py").decode().split())
        return seen.endswith(ending)

    try:
        wait_for("the screen", look)
    except TimeoutError:
        raise AssertionError(f"the screen has\n{seen}\nand not\n{ending}") from None


def use_layout(window: Window, layout: str) -> None:
    # Xvfb's test keyboard takes on a layout only once it has been used.
    window.xdotool("key", layouts.SHIFT)
    window.desk.call("setxkbmap", layout)


@case
def every_character_arrives_from_five_layouts(desk: Desk) -> None:
    settle(desk, SILENT)
    window = Window(desk, "--firmware", "free", "--type", READER, rom=None)
    window.xdotool("key", "alt+f")
    wait_for_screen(window, "GO")
    for layout in ["us", "gb", "fr", "de", "es"]:
        use_layout(window, layout)
        strokes = [(character, keys) for character, keys in layouts.strokes(desk) if character in CODES]
        ways = dict(strokes)
        assert set(CODES) - set(ways) == ({"£"} if layout == "us" else set()), layout
        # A dead key may also be followed by what it makes an accented letter of, or a power, or nothing.
        dead = [(character, keys[0]) for character, keys in strokes if len(keys) == 2]
        strokes += [(accent + after, [key, *ways[after]]) for accent, key in dead for after in "eA2q("]
        window.xdotool("key", "--delay", 2, "Return", *(key for _, keys in strokes for key in keys))
        wait_for_screen(window, "GO" + "".join(f"{CODES[character]:02X}" for text, _ in strokes for character in text))


@case
def a_listing_is_pasted_and_escape_stops_a_paste(desk: Desk) -> None:
    settle(desk, SILENT)
    window = Window(desk, "--firmware", "free", "--no-autostart", rom=None)
    wait_for_screen(window, "Ready")

    def paste(text: str) -> None:
        desk.start(HERE / "file_source.py", text).wait_to_say("ready")
        window.focus()
        window.xdotool("key", "alt+v")

    paste("10 ?1\n20 ?“€”\n")
    window.process.wait_to_say("'€' (line 2)")
    paste("".join(f"{line}\ts=s+{11 * line}\r\n" for line in range(1, 10)) + "10 ?“Sum”;s\r\nrun\r\n")
    wait_for_screen(window, "Sum495Ready")
    paste('?"Begun"\n' + "'\n" * 30_000)
    wait_for_screen(window, "'Ready")
    window.xdotool("key", "Escape", "sleep", 1, "key", "Return", "question", "4", "2", "Return")
    wait_for_screen(window, "?4242Ready")


@case
def keys_go_by_position_and_a_laptop_reaches_copy(desk: Desk) -> None:
    window = Window(desk)
    use_layout(window, "fr")
    # The keys marked A and =.
    window.xdotool("key", "alt+m", "keydown", 24, "keydown", 21)
    window.wait_for_keys(Q, CARET)
    window.xdotool("keyup", 24, "keyup", 21, "keydown", "alt+Right")
    window.wait_for_keys(9)


@case
def the_keyboard_on_the_screen_holds_keys_until_it_is_closed(desk: Desk) -> None:
    window = Window(desk)
    size = window.picture()
    window.xdotool("key", "alt+y")
    case_colour, held_colour = (44, 45, 49), (250, 226, 110)
    window.wait_for_panel(case_colour)
    picture = window.picture()
    top = next(y for y in range(size.height) if picture.colour(1, y) == case_colour)
    bottom = max(y for y in range(size.height) if picture.colour(1, y) == case_colour)
    unit = (bottom - top) / 5.4

    def at(x: float, y: float) -> tuple[int, int]:
        return round(size.width / 2 + (x - 9.125) * unit), round(top + (y + 0.2) * unit)

    window.click(*at(1, 3.5))
    window.xdotool("mousemove", "--window", window.id, *at(8, 4.5), "mousedown", 1)
    window.wait_for_panel(held_colour)
    window.xdotool("key", "alt+y")
    wait_for("SHIFT and SPACE to have been down", lambda: window.picture().cells(2) == {SHIFT, SPACE})
    window.wait_for_keys()
