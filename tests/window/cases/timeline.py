"""Rewinding, saved states, resuming, and the start screen."""

import signal
import time
from pathlib import Path

from desk import PATIENCE, Desk, wait_for
from window import Window

from .common import SILENT, A, Q, case, settle

# The border is red until a key is pressed, and then green.
LISTING = b'10 BORDER 6\n20 WHILE INKEY$="":WEND\n30 BORDER 18\n40 GOTO 40\n'


def wait_for_border(window: Window, colour: str) -> None:
    wait_for(f"a border of '{colour}'", lambda: window.picture().bright(30, 300) == colour)


def wait_to_stand_still(window: Window) -> int:
    def is_still() -> int:
        before = window.frames()
        time.sleep(0.3)
        return before if window.frames() == before else 0

    return wait_for("the machine to stand still", is_still)


def processor_ticks(window: Window) -> int:
    fields = Path(f"/proc/{window.process.child.pid}/stat").read_text().rpartition(")")[2].split()
    return int(fields[11]) + int(fields[12])


@case
def holding_the_key_rewinds_until_it_is_let_go_or_the_focus_goes(desk: Desk) -> None:
    settle(desk, SILENT)
    window = Window(desk)
    wait_for("some past", lambda: window.frames() > 50)
    for let_go in ("keyup", "focus"):
        window.xdotool("key", "a")
        wait_for("the key", lambda: window.picture().cells(2) == {A})
        window.xdotool("keydown", "alt", "keydown", "BackSpace")
        wait_for("the time before the key", lambda: window.picture().cells(2) == set())
        if let_go == "focus":
            window.xdotool("windowfocus", window.xdotool("search", "--maxdepth", 0, "--name", "").split()[0])
        else:
            window.xdotool("keyup", "BackSpace", "keyup", "alt")
        start = wait_for("a frame", window.frames)
        wait_for("the machine to play on", lambda: window.frames() > start + 25)
        assert window.picture().cells(2) == set()
    window.xdotool("keyup", "BackSpace", "keyup", "alt")


@case
def a_quick_state_comes_back_and_a_paused_machine_goes_by_single_frames(desk: Desk) -> None:
    settle(desk, SILENT)
    window = Window(desk)
    window.xdotool("key", "a")
    wait_for("the key", lambda: window.picture().cells(2) == {A})
    window.wait_for_keys()
    window.xdotool("key", "alt+3", "alt+k")
    window.process.wait_to_say("in slot 3")
    window.xdotool("key", "q")
    wait_for("the other key", lambda: window.picture().cells(2) == {A, Q})
    window.wait_for_keys()
    window.xdotool("key", "alt+p", "alt+u")
    wait_for("the state", lambda: window.picture().cells(2) == {A})
    frame = wait_to_stand_still(window)
    window.xdotool("key", "alt+period", "alt+period")
    wait_for("two frames more", lambda: window.frames() == frame + 2)
    assert wait_to_stand_still(window) == frame + 2


@case
def after_a_restart_the_start_screen_rests_and_resumes_the_title(desk: Desk) -> None:
    settle(desk, SILENT)
    window = Window(desk, desk.write("lights.bas", LISTING), rom=None)
    wait_for_border(window, "r")
    window.xdotool("key", "space")
    wait_for_border(window, "g")
    # As by Ctrl+C in the terminal.
    window.process.child.send_signal(signal.SIGINT)
    assert window.process.child.wait(PATIENCE) == 0

    window = Window(desk, rom=None)
    wait_for("the title's picture", lambda: any(window.picture().bright(37, y) == "g" for y in (260, 280)))

    def rests() -> bool:
        before = processor_ticks(window)
        time.sleep(1)
        return processor_ticks(window) == before

    wait_for("the app to use no processor time", rests)
    window.xdotool("key", "Return")
    wait_for("the title", lambda: window.title().startswith("lights"))
    wait_for_border(window, "g")
    window.xdotool("key", "alt+Home")
    wait_for_border(window, "r")
    window.quit()
