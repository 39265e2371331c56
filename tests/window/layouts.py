"""Works out which of X's key codes a person presses for each character, from the layout that the server has."""

import ctypes
import re

from desk import Desk

SHIFT, SPACE, ALT_GR = 50, 65, 108
LEVELS = ["", f"{SHIFT}+", f"{ALT_GR}+", f"{ALT_GR}+{SHIFT}+"]
DEAD = {"dead_circumflex": "^", "dead_grave": "`", "dead_tilde": "~"}
XKB = ctypes.CDLL("libxkbcommon.so.0")


def strokes(desk: Desk) -> list[tuple[str, list[str]]]:
    """Every way to type a character on the main block of keys, as arguments of `xdotool key`."""
    keymap = desk.call("xkbcomp", "-w", 0, "-xkb", desk.env["DISPLAY"], "-").decode()
    codes = dict(re.findall(r"<(\w+)> = (\d+);", keymap))
    found = [(" ", [str(SPACE)])]
    for name, body in re.findall(r"key <(A[B-E]\d\d|TLDE|BKSL|LSGT)> \{(.*?)\};", keymap.split("xkb_symbols")[1], re.S):
        symbols = re.findall(r"[={\s]\[(.*?)\]", body)[0].split(",")
        has_alt_gr = re.search(r"key <RALT> \{[^}]*ISO_Level3_Shift", keymap)
        for level, symbol in zip(LEVELS if has_alt_gr else LEVELS[:2], map(str.strip, symbols)):
            if symbol in DEAD:
                found.append((DEAD[symbol], [level + codes[name], str(SPACE)]))
            elif code := XKB.xkb_keysym_to_utf32(XKB.xkb_keysym_from_name(symbol.encode(), 0)):
                found.append((chr(code), [level + codes[name]]))
    return found
