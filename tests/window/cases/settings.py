"""The settings file, as the window reads and writes it."""

from desk import Desk, wait_for
from window import SETTINGS, Window

from .common import SILENT, case, settle


@case
def a_changed_setting_is_saved_among_the_comments_and_an_option_is_not(desk: Desk) -> None:
    settle(desk, SILENT + b"[machine]\nfast_load  = true # Mine\n")
    file = desk.home / SETTINGS
    window = Window(desk, "--model", "464")
    edited = file.read_bytes() + b"\n# Added meanwhile\n[gamepad]\ndead_zone = 9\n"
    file.write_bytes(edited)
    window.xdotool("key", "alt+l")
    window.quit()
    assert file.read_bytes() == edited.replace(b"= true # Mine", b"= false # Mine")


@case
def a_mistake_in_the_settings_is_named_and_the_file_is_left_alone(desk: Desk) -> None:
    wrong = b"[sound]\nvolume = 101\n"
    file = desk.write(SETTINGS, wrong)
    window = Window(desk, rom=None)
    window.process.wait_to_say("config.toml:2: expected a whole number from 0 to 100, found 101")
    wait_for("the machine", lambda: "firmware" in window.title())
    window.xdotool("key", "alt+l")
    window.process.wait_to_say("The settings are not saved")
    window.quit()
    assert file.read_bytes() == wrong
