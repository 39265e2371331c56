"""The menu bar, the panels and the hotkeys."""

import struct

from desk import Desk, wait_for
from window import PLAIN, Window

from .common import SILENT, TAB, A, case, saved, settle


@case
def reset_help_screenshot_and_snapshot_work(desk: Desk) -> None:
    settle(desk, SILENT)
    window = Window(desk)
    window.xdotool("key", "a")
    wait_for("the key", lambda: window.picture().cells(2) == {A})
    window.wait_for_keys()
    window.xdotool("key", "alt+r")
    wait_for("the probe to start again", lambda: window.picture().cells(2) == set())
    window.wait_for_panel(PLAIN, shown=False)
    window.xdotool("key", "F12")
    window.wait_for_panel(PLAIN)
    window.xdotool("key", "Escape", "alt+s", "alt+s", "alt+n")
    window.quit()
    assert [struct.unpack(">II", png.read_bytes()[16:24]) for png in saved(desk, "screenshots")] == [(768, 544)] * 2
    assert [sna.read_bytes()[:8] for sna in saved(desk, "snapshots")] == [b"MV - SNA"]


@case
def the_menus_work_with_either_renderer_and_leave_the_keys_to_the_cpc(desk: Desk) -> None:
    for renderer in ("card", "software"):
        settle(desk, SILENT + f"[picture]\nrenderer = '{renderer}'".encode())
        window = Window(desk)
        window.click(80, 14)
        wait_for("the Machine menu", lambda: window.picture().colour(250, 36) == PLAIN)
        window.click(150, 45)
        wait_for("a pause", lambda: "paused" in window.title())
        window.xdotool("key", "alt+p", "alt+d", "keydown", "Tab")
        window.wait_for_keys(TAB)
        window.xdotool("keyup", "Tab")
        window.quit()
