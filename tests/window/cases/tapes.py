"""Fast loading, and the tape deck."""

import time

from desk import Desk, wait_for
from devices import SoundServer
from images import tape_of_tones
from window import PLAIN, Window

from .common import SILENT, assert_440_hz, case, saved, settle

# Where a button is in a window of the usual size, with no tape in the deck.
RECORD = (536, 164)


def has_badge(window: Window) -> bool:
    return window.picture().colour(730, 42) == PLAIN


@case
def a_tape_loads_flat_out_and_then_speed_and_sound_are_normal(desk: Desk) -> None:
    server = SoundServer(desk)
    window = Window(desk, desk.write("long.cdt", tape_of_tones(40)), "--no-autostart", rom="loader")
    wait_for("the Loading badge", lambda: has_badge(window))
    window.wait_to_play()
    wait_for("the badge to go", lambda: not has_badge(window))
    wait_for("50 frames a second", lambda: 48 < window.speed() < 52)
    assert_440_hz(server)


@case
def with_fast_loading_off_a_tape_takes_its_time(desk: Desk) -> None:
    settle(desk, SILENT + b"[machine]\nfast_load = false")
    started = time.monotonic()
    Window(desk, desk.write("short.cdt", tape_of_tones(10)), "--no-autostart", rom="loader").wait_to_play()
    assert time.monotonic() - started > 10


@case
def what_is_saved_while_recording_becomes_a_cdt_on_quitting(desk: Desk) -> None:
    settle(desk, SILENT)
    listing = b'10 BORDER 6:WHILE INKEY$<>"s":WEND\n20 |TAPE:SAVE"!ME":BORDER 18\n30 GOTO 30\n'
    window = Window(desk, desk.write("saver.bas", listing), rom=None)
    wait_for("the program", lambda: window.picture().bright(10, 300) == "r")
    window.xdotool("key", "alt+t")
    window.click(*RECORD)
    window.xdotool("key", "s", "alt+f")
    wait_for("the end of the save", lambda: window.picture().bright(10, 300) == "g")
    window.quit()
    [tape] = saved(desk, "tapes")
    assert tape.name == "saver-001.cdt" and tape.read_bytes().startswith(b"ZXTape!")
