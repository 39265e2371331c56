"""The two renderers, the size of the window, and the speed."""

from pathlib import Path

from desk import Desk, wait_for
from devices import Gamepads
from window import BARS_HEIGHT, Window

from .common import NO_VULKAN, SILENT, A, case, settle


def wait_for_screen(window: Window, width: int, height: int) -> None:
    def fits() -> bool:
        screen = window.picture().screen()
        # A pixel at the edge may be a blend.
        return screen is not None and abs(screen[2] - width) <= 1 and abs(screen[3] - height) <= 1

    wait_for(f"a screen of {width} by {height}", fits)


def uses_vulkan(window: Window) -> bool:
    return "libvulkan_" in Path(f"/proc/{window.process.child.pid}/maps").read_text()


@case
def it_plays_with_no_sound_device_no_gamepad_and_no_vulkan(desk: Desk) -> None:
    window = Window(desk, env=NO_VULKAN | Gamepads(desk).env)
    window.process.wait_to_say("No sound device")
    window.xdotool("keydown", "a")
    window.wait_for_keys(A)
    assert not uses_vulkan(window)
    assert "ALSA" not in window.process.output()


@case
def the_picture_keeps_its_shape_with_either_renderer(desk: Desk) -> None:
    for renderer in ("auto", "software"):
        settle(desk, SILENT + f"[picture]\nrenderer = '{renderer}'\n[window]\nscale = 0.5".encode())
        window = Window(desk)
        assert uses_vulkan(window) == (renderer == "auto")
        assert (window.picture().width, window.picture().height) == (384, 272 + BARS_HEIGHT)
        wait_for_screen(window, 320, 200)
        window.xdotool("windowsize", "--sync", window.id, 1300, 816 + BARS_HEIGHT)
        wait_for_screen(window, 960, 600)
        window.xdotool("windowsize", "--sync", window.id, 768, 850)
        wait_for_screen(window, 640, 400)
        window.quit()


@case
def it_plays_on_while_its_edge_is_dragged(desk: Desk) -> None:
    window = Window(desk)
    for _ in range(3):
        steps = (("windowsize", window.id, 500 + step, 400 + step, "sleep", "0.003") for step in range(200))
        window.xdotool(*(part for step in steps for part in step), "windowsize", "--sync", window.id, 768, 544 + BARS_HEIGHT)
        wait_for_screen(window, 640, 400)
        window.wait_to_play()
    wait_for("the graphics card to be in use", lambda: uses_vulkan(window))
    window.quit()


@case
def it_runs_at_50_frames_a_second_or_flat_out(desk: Desk) -> None:
    window = Window(desk)
    wait_for("50 frames a second", lambda: 48 < window.speed() < 52)
    window.xdotool("key", "alt+f")
    wait_for("more than 100 frames a second", lambda: window.speed() > 100)
