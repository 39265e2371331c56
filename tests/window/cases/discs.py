"""Swapping discs, choosing what to run, and what becomes of what is written."""

from pathlib import Path

from desk import Desk, wait_for
from images import blank_disc, disc_of, zipped
from window import PLAIN, PROBLEM, Window

from .common import SILENT, A, case, saved, settle

WRITTEN = b"W" * 512
# Where buttons are in a window of the usual size.
DISCARD, RESTORE, WRITE_TO_IMAGE = (580, 194), (580, 174), (670, 194)
YES, SECOND_START = (265, 337), (100, 163)


def exported(window: Window) -> bytes:
    """The disc in drive A."""
    before = set(saved(window.desk, "discs"))
    window.xdotool("key", "alt+e")
    return wait_for("the export", lambda: set(saved(window.desk, "discs")) - before).pop().read_bytes()


def play_and_save(desk: Desk, disc: Path) -> None:
    """The window is then killed, so only what it wrote as it played counts."""
    window = Window(desk, disc, "--no-autostart", rom="writer")
    wait_for("the overlay", lambda: [file for file in saved(desk, "saves") if file.stat().st_size])
    window.process.stop()


@case
def a_disc_is_inserted_with_no_restart(desk: Desk) -> None:
    window = Window(desk)
    window.xdotool("key", "a")
    disc = desk.write("games/second.dsk", blank_disc())
    window.choose("alt+i", disc, lambda: "Inserted" in window.process.output())
    assert A in (window.picture().cells(2) or ())
    window.xdotool("key", "alt+e")
    window.quit()
    assert [copy.name for copy in saved(desk, "discs")] == ["second-001.dsk"]


@case
def the_swap_key_goes_round_the_discs_of_a_zip_or_of_a_drop(desk: Desk) -> None:
    settle(desk, SILENT)
    discs = {f"disc {number}.dsk": blank_disc(str(number).encode()) for number in (2, 1, 3)}
    window = Window(desk, desk.write("game.zip", zipped(discs)), "--no-autostart")
    window.xdotool("key", "a")
    for number in (b"1", b"2", b"3", b"1"):
        assert number * 512 in exported(window)
        window.xdotool("key", "alt+x")
    assert A in (window.picture().cells(2) or ()), "the machine was restarted"
    window.drop(*(desk.write(f"part {letter}.dsk", blank_disc(letter.encode())) for letter in "cab"))
    wait_for("the title", lambda: "part a" in window.title())
    for letter in (b"a", b"b", b"c"):
        assert letter * 512 in exported(window)
        window.xdotool("key", "alt+x")


@case
def a_save_comes_back_after_a_restart_also_from_a_zip_under_another_name(desk: Desk) -> None:
    settle(desk, SILENT)
    disc = desk.write("game.dsk", blank_disc(b"g"))
    play_and_save(desk, disc)
    renamed = desk.write("elsewhere/other.zip", zipped({"NEW.DSK": blank_disc(b"g")}))
    for file, has_save in [(disc, True), (renamed, True), (desk.write("another.dsk", blank_disc(b"x")), False)]:
        window = Window(desk, file, "--no-autostart")
        assert (WRITTEN in exported(window)) == has_save, file
        window.quit()
    assert disc.read_bytes() == blank_disc(b"g")


@case
def the_discs_panel_discards_restores_and_writes_to_the_image(desk: Desk) -> None:
    settle(desk, SILENT)
    disc = desk.write("game.dsk", blank_disc())
    play_and_save(desk, disc)
    window = Window(desk, disc, "--no-autostart")
    window.xdotool("key", "alt+d")
    window.click(*DISCARD)
    window.click(*YES)
    window.process.wait_to_say("discarded")
    assert WRITTEN not in exported(window)
    window.click(*RESTORE)
    window.process.wait_to_say("are back")
    assert disc.read_bytes() == blank_disc()
    window.click(*WRITE_TO_IMAGE)
    window.click(*YES)
    wait_for("the image to change", lambda: WRITTEN in disc.read_bytes())


@case
def it_asks_before_it_loses_what_was_written(desk: Desk) -> None:
    desk.write(".local/share/caiman/saves", b"A file in the folder's place.")
    window = Window(desk, desk.write("game.dsk", blank_disc()), "--no-autostart", rom="writer")
    window.process.wait_to_say("could not be saved")
    window.xdotool("key", "alt+q")
    window.process.wait_to_say("would be lost")
    window.wait_for_panel(PROBLEM)
    window.quit()


@case
def a_toss_up_shows_the_chooser_and_the_choice_is_remembered(desk: Desk) -> None:
    # Resuming would bring the other program back whether or not the choice was remembered.
    settle(desk, SILENT + b"[time]\nresume = false")
    programs = {name: f"10 BORDER {ink}\r\n20 GOTO 20\r\n" for name, ink in [("ONE", 6), ("TWO", 18)]}
    disc = desk.write("pair.dsk", disc_of(programs))

    def border() -> str:
        return wait_for("a program to run", lambda: {"r": "red", "g": "green"}.get(window.picture().bright(750, 300)))

    def has_chooser() -> bool:
        return window.picture().colour(16, 100) == PLAIN

    window = Window(desk, disc, rom=None)
    wait_for("the chooser", has_chooser)
    guess = border()
    window.click(*SECOND_START)
    wait_for("the other program", lambda: border() != guess)
    window.quit()
    window = Window(desk, disc, rom=None)
    assert border() != guess and not has_chooser()
