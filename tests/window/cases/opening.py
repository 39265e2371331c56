"""Opening files, and what is said when that cannot be done."""

from pathlib import Path

from desk import PATIENCE, Desk, wait_for
from devices import EmptyWebServer, SoundServer
from images import blank_disc, red_snapshot, zipped
from window import MENU_HEIGHT, PLAIN, PROBLEM, Window

from .common import SILENT, A, assert_440_hz, case, settle


def wait_for_red(window: Window) -> None:
    wait_for("the snapshot's red screen", lambda: window.picture().bright(384, 200) == "r")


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
    window.drop(desk.write("my café.zip", zipped({"red.sna": red_snapshot()})))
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
def with_no_file_dialog_it_says_so(desk: Desk) -> None:
    window = Window(desk, env={"PATH": "/nonexistent"})

    def ask() -> bool:
        window.xdotool("key", "alt+o")
        return "No file dialog" in window.process.output()

    wait_for("the message", ask)


@case
def with_nothing_set_up_the_welcome_game_plays(desk: Desk) -> None:
    settle(desk, SILENT)
    window = Window(desk, rom=None)
    wait_for("the title bar", lambda: window.title() == "Welcome - Caiman [free firmware]")

    def green_in_the_sky() -> int:
        picture = window.picture()
        return sum(picture.bright(x, 100 + MENU_HEIGHT) == "g" for x in range(200, 560))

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
    wait_for("a page in the middle", lambda: window.picture().colour(160, 300) == PLAIN)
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


@case
def a_dropped_folder_opens_as_a_disc(desk: Desk) -> None:
    window = Window(desk)
    window.drop(desk.write("my game/hello.bas", b"10 END\n").parent)
    wait_for("the title", lambda: "my game" in window.title())
