"""The two renderers, the looks of the picture, the size of the window, and the speed."""

import time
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
    for renderer in ("card", "software"):
        settle(desk, SILENT + f"[picture]\nrenderer = '{renderer}'\n[window]\nscale = 0.5".encode())
        window = Window(desk)
        assert uses_vulkan(window) == (renderer == "card")
        assert (window.picture().width, window.picture().height) == (384, 272 + BARS_HEIGHT)
        wait_for_screen(window, 320, 200)
        window.xdotool("windowsize", "--sync", window.id, 1300, 816 + BARS_HEIGHT)
        wait_for_screen(window, 960, 600)
        window.xdotool("windowsize", "--sync", window.id, 768, 850)
        wait_for_screen(window, 640, 400)
        window.quit()


@case
def it_plays_on_while_its_edge_is_dragged(desk: Desk) -> None:
    settle(desk, b"[picture]\nrenderer = 'card'\n")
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


@case
def the_picture_has_a_monitors_shape_on_a_dense_screen(desk: Desk) -> None:
    settle(desk, SILENT + b"[picture]\naspect = 'monitor'\nborder = 'small'\n[window]\nscale = 0.75")
    window = Window(desk, env={"WINIT_X11_SCALE_FACTOR": "2"})
    wait_for_screen(window, 960, 650)
    assert window.picture().height == 2 * (351 + BARS_HEIGHT)


@case
def every_tube_keeps_the_light_of_a_plain_colour(desk: Desk) -> None:
    def green(crt: str, renderer: str) -> list[float]:
        settle(desk, SILENT + f"[picture]\ncrt = '{crt}'\nrenderer = '{renderer}'".encode())
        window = Window(desk, "--lower-rom", desk.assemble("probe"), rom=None)
        picture = wait_for("the probe", lambda: (it := window.picture()).colour(384, 400)[1] > 100 and it)
        window.process.stop()
        return [(picture.colour(384 + x, 400 + y)[1] / 255) ** 2.2 for x in range(6) for y in range(4)]

    plain = (0xF0 / 255) ** 2.2
    for crt, renderer in [("ctm644", "auto"), ("arcade", "auto"), ("scanlines", "software")]:
        lights = green(crt, renderer)
        assert 0.78 < sum(lights) / len(lights) / plain < 1 and min(lights) < 0.8 * max(lights), (crt, lights)


@case
def it_blends_frames_and_rests_in_the_background(desk: Desk) -> None:
    settle(desk, SILENT + b"[picture]\npacing = 'blend'\n[window]\nscale = 0.5\npause_unfocused = true")
    window = Window(desk)
    root = window.xdotool("search", "--maxdepth", 0, "--name", "")
    window.xdotool("windowfocus", root)
    wait_for("a pause", lambda: "paused" in window.title())

    def is_idle() -> bool:
        status = Path(f"/proc/{window.process.child.pid}/schedstat")
        before = status.read_text()
        time.sleep(0.5)
        return status.read_text() == before

    wait_for("the window's thread to sleep", is_idle)
    window.focus()
    window.wait_to_play()


@case
def the_picture_and_the_bars_follow_a_change_of_scale(desk: Desk) -> None:
    settle(desk, SILENT + b"[window]\nscale = 0.5")
    window = Window(desk)
    # With no settings daemon, winit listens only to its own window, and then reads the root's resources.
    for where in (["-root"], ["-id", window.id]):
        desk.call("xprop", *where, "-f", "RESOURCE_MANAGER", "8s", "-set", "RESOURCE_MANAGER", "Xft.dpi: 192\n")
    wait_for_screen(window, 640, 400)
    wait_for("a menu bar of twice the height", lambda: (it := window.picture()).colour(1, 50) == it.colour(1, 5))


@case
def drawing_with_the_shader_takes_no_more_and_more_memory(desk: Desk) -> None:
    settle(desk, SILENT + b"[picture]\nrenderer = 'card'\n[time]\nrewind = false\n")
    window = Window(desk)
    assert uses_vulkan(window)
    time.sleep(1)
    before = window.process.resident_mb()
    time.sleep(3)
    assert window.process.resident_mb() - before < 10
