"""What a player does with the window, and what must come of it."""

import struct
import time
from collections.abc import Callable
from pathlib import Path

from desk import PATIENCE, Desk, wait_for
from devices import EmptyWebServer, Gamepads, SoundServer
from images import blank_disc, red_snapshot, zipped
from window import PLAIN, PROBLEM, Window

Case = Callable[[Desk], None]
ALL: list[Case] = []

# The firmware's key numbers.
UP, RETURN, SHIFT, CARET, MINUS, AT, COLON, SPACE, DIGIT_1, Q, TAB, A = 0, 18, 21, 24, 25, 26, 29, 47, 64, 67, 68, 69
JOY_UP, JOY_LEFT, JOY_RIGHT, FIRE, JOY_2_FIRE = 72, 74, 75, 76, 52
# Linux's numbers for a gamepad's controls.
SOUTH, WEST, START, STICK_X, HAT_X, HAT_Y = 0x130, 0x133, 0x13B, 0, 16, 17
NO_VULKAN = {"VK_ICD_FILENAMES": "/nonexistent", "VK_DRIVER_FILES": "/nonexistent"}
SILENT = b"[sound]\nenabled = false\n"


def case(function: Case) -> Case:
    ALL.append(function)
    return function


def settle(desk: Desk, settings: bytes) -> None:
    desk.write(".config/caiman/config.toml", settings)


def saved(desk: Desk, kind: str) -> list[Path]:
    return sorted((desk.home / ".local/share/caiman" / kind).glob("[!.]*"))


def wait_for_red(window: Window) -> None:
    wait_for("the snapshot's red screen", lambda: window.picture().bright(384, 200) == "r")


def wait_for_screen(window: Window, width: int, height: int) -> None:
    def fits() -> bool:
        screen = window.picture().screen()
        # A pixel at the edge may be a blend.
        return screen is not None and abs(screen[2] - width) <= 1 and abs(screen[3] - height) <= 1

    wait_for(f"a screen of {width} by {height}", fits)


def assert_440_hz(server: SoundServer) -> None:
    # The chip makes 440.14 Hz, and keeping in step with the device may bend that by 0.5%.
    pitch = server.pitch()
    assert abs(pitch - 440) < 2.5, f"{pitch:.2f} Hz"


def uses_vulkan(window: Window) -> bool:
    return "libvulkan_" in Path(f"/proc/{window.process.child.pid}/maps").read_text()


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


@case
def a_tone_of_440_hz_measures_440_hz(desk: Desk) -> None:
    server = SoundServer(desk)
    Window(desk)
    assert_440_hz(server)


@case
def it_outlives_the_sound_server_and_finds_the_next(desk: Desk) -> None:
    server = SoundServer(desk)
    window = Window(desk)
    wait_for("a stream", server.streams)
    server.process.stop()
    window.process.wait_to_say("No sound device")
    window.wait_to_play()
    assert_440_hz(SoundServer(desk))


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
        assert (window.picture().width, window.picture().height) == (384, 272)
        wait_for_screen(window, 320, 200)
        window.xdotool("windowsize", "--sync", window.id, 1300, 816)
        wait_for_screen(window, 960, 600)
        window.xdotool("windowsize", "--sync", window.id, 768, 850)
        wait_for_screen(window, 640, 400)
        window.quit()


@case
def it_plays_on_while_its_edge_is_dragged(desk: Desk) -> None:
    window = Window(desk)
    for _ in range(3):
        steps = (("windowsize", window.id, 500 + step, 400 + step, "sleep", "0.003") for step in range(200))
        window.xdotool(*(part for step in steps for part in step), "windowsize", "--sync", window.id, 768, 544)
        wait_for_screen(window, 640, 400)
        window.wait_to_play()
    wait_for("the graphics card to be in use", lambda: uses_vulkan(window))
    window.quit()


@case
def it_runs_at_50_frames_a_second_or_flat_out(desk: Desk) -> None:
    window = Window(desk)

    def speed() -> float:
        first, started = window.frames(), time.monotonic()
        last = wait_for("100 frames", lambda: (now := window.frames()) > first + 100 and now)
        return (last - first) / (time.monotonic() - started)

    wait_for("50 frames a second", lambda: 48 < speed() < 52)
    window.xdotool("key", "alt+f")
    wait_for("more than 100 frames a second", lambda: speed() > 100)


@case
def paused_it_is_idle(desk: Desk) -> None:
    server = SoundServer(desk)
    window = Window(desk)
    window.xdotool("key", "alt+p")
    wait_for("the title to say so", lambda: "paused" in window.title())
    wait_for("the sound device to be let go", lambda: server.streams() == 0)

    def wakings() -> list[str]:
        threads = Path(f"/proc/{window.process.child.pid}/task").glob("*/status")
        return [line for thread in threads for line in thread.read_text().splitlines() if "ctxt_switches" in line]

    def sleeps_for_a_second() -> bool:
        before = wakings()
        time.sleep(1)
        return wakings() == before

    wait_for("a second in which no thread wakes", sleeps_for_a_second)
    window.xdotool("key", "alt+p")
    window.wait_to_play()
    assert_440_hz(server)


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
def a_dropped_bad_file_gets_a_message_and_the_machine_plays_on(desk: Desk) -> None:
    settle(desk, SILENT)
    window = Window(desk)
    window.xdotool("key", "a")
    assert not window.picture().has_panel(PROBLEM)
    for name, content in [("empty.dsk", b""), ("cut.sna", red_snapshot()[:999]), ("words.cdt", b"Just words.")]:
        window.drop(desk.write(name, content))
        window.process.wait_to_say(f"{name}: ")
        window.wait_for_panel(PROBLEM)
        window.wait_to_play()
    assert window.picture().cells(2) == {A}, "the machine was restarted"


@case
def a_dropped_zip_loads(desk: Desk) -> None:
    window = Window(desk)
    window.drop(desk.write("my café.zip", zipped("red.sna", red_snapshot())))
    wait_for_red(window)
    wait_for("the title", lambda: "my caf" in window.title())


@case
def the_file_dialog_opens_a_file_and_the_sound_goes_on(desk: Desk) -> None:
    server = SoundServer(desk)
    window = Window(desk)
    window.dialog("alt+o")
    assert_440_hz(server)
    window.choose("alt+o", desk.write("games/red.sna", red_snapshot()), lambda: "red" in window.title())
    wait_for_red(window)


@case
def a_disc_is_inserted_with_no_restart(desk: Desk) -> None:
    window = Window(desk)
    window.xdotool("key", "a")
    disc = desk.write("games/second.dsk", blank_disc())
    window.choose("alt+i", disc, lambda: "Inserted" in window.process.output())
    assert A in (window.picture().cells(2) or ())
    window.xdotool("key", "alt+d")
    window.quit()
    assert [copy.name for copy in saved(desk, "discs")] == ["second-001.dsk"]


@case
def with_no_file_dialog_it_says_so(desk: Desk) -> None:
    window = Window(desk, env={"PATH": "/nonexistent"})

    def ask() -> bool:
        window.xdotool("key", "alt+o")
        return "No file dialog" in window.process.output()

    wait_for("the message", ask)


@case
def what_is_written_to_a_disc_goes_to_a_copy(desk: Desk) -> None:
    disc = desk.write("game.dsk", blank_disc())
    window = Window(desk, disc, "--no-autostart", rom="writer")
    wait_for("the copy", lambda: any(b"W" * 512 in copy.read_bytes() for copy in saved(desk, "discs")))
    window.xdotool("key", "alt+d")
    window.quit()
    assert [copy.name for copy in saved(desk, "discs")] == ["game-001.dsk", "game-002.dsk"]
    assert disc.read_bytes() == blank_disc()


@case
def it_asks_before_it_loses_what_was_written(desk: Desk) -> None:
    desk.write(".local/share/caiman/discs", b"A file in the folder's place.")
    window = Window(desk, desk.write("game.dsk", blank_disc()), "--no-autostart", rom="writer")
    window.process.wait_to_say("could not be saved")
    window.xdotool("key", "alt+q")
    window.process.wait_to_say("would be lost")
    window.wait_for_panel(PROBLEM)
    window.quit()


@case
def with_nothing_set_up_the_welcome_game_plays(desk: Desk) -> None:
    settle(desk, SILENT)
    window = Window(desk, rom=None)
    wait_for("the title bar", lambda: window.title() == "Welcome - Caiman [free firmware]")

    def green_in_the_sky() -> int:
        picture = window.picture()
        return sum(picture.bright(x, 100) == "g" for x in range(200, 560))

    def starts() -> bool:
        window.xdotool("key", "space")
        return green_in_the_sky() == 0

    wait_for("the title's green letters", lambda: green_in_the_sky() > 100)
    wait_for("the game to start", starts)


@case
def a_stray_program_gets_the_offer_of_the_original_roms(desk: Desk) -> None:
    settle(desk, SILENT)
    listing = b"10 FOR a=0 TO 6:READ b:POKE &8000+a,b:NEXT:CALL &8000\n20 DATA &CD,6,&B9,&3A,&45,&23,&C9\n"
    with EmptyWebServer() as url:
        window = Window(desk, desk.write("stray.bas", listing), rom=None, env={"CAIMAN_ROMS_URL": url})
        window.process.wait_to_say("may need the original ROMs")
        window.wait_for_panel(PROBLEM)
        window.xdotool("key", "alt+g")
        window.process.wait_to_say(f"{url}/")


@case
def asked_for_original_roms_that_are_missing_it_shows_a_page(desk: Desk) -> None:
    settle(desk, SILENT)
    window = Window(desk, "--firmware", "original", desk.write("game.dsk", blank_disc()), rom=None)
    wait_for("a page in the middle", lambda: window.picture().colour(384, 272) != (0, 0, 0))
    window.quit()


@case
def what_keeps_the_window_shut_is_one_line_and_exit_2(desk: Desk) -> None:
    def refuses(cause: str, *files: Path, **env: str) -> None:
        process = desk.start(desk.caiman, "--lower-rom", desk.assemble("probe"), *files, env=env)
        assert process.child.wait(PATIENCE) == 2
        assert cause in process.output() and process.output().count("\n") == 1

    refuses("empty.dsk: ", desk.write("empty.dsk", b""))
    refuses("no display")
    refuses("cannot open a window", DISPLAY="nonsense")
    desk.need_display()
    for name in ("libxkbcommon-x11.so", "libxkbcommon-x11.so.0"):
        desk.write(f"broken/{name}", b"")
    refuses("libxkbcommon-x11-0", LD_LIBRARY_PATH=str(desk.home / "broken"))
