"""A gamepad alone: replugging, menus, files, typing and mapping."""

from desk import Desk, wait_for
from devices import Gamepads
from images import red_snapshot
from window import PLAIN, Window

from .common import FIRE, JOY_2_FIRE, RETURN, SILENT, case, settle

# Linux's numbers for a gamepad's controls.
SOUTH, EAST, RIGHT_SHOULDER, SELECT, HAT_X, HAT_Y = 0x130, 0x131, 0x137, 0x13A, 16, 17
WAYS = {"u": (HAT_Y, -1), "d": (HAT_Y, 1), "l": (HAT_X, -1), "r": (HAT_X, 1)}


class Player:
    def __init__(self, desk: Desk) -> None:
        settle(desk, SILENT)
        self.pads = Gamepads(desk)
        self.pads.do("plug 8")
        self.window = Window(desk, env=self.pads.env)

    def tap(self, button: int) -> None:
        self.pads.do(f"tap 8 1 {button} 1")

    def go(self, ways: str) -> None:
        for axis, value in (WAYS[way] for way in ways):
            self.pads.do(f"tap 8 3 {axis} {value}")

    def wait_until_paused(self, is_paused: bool = True) -> None:
        wait_for("a menu to come or go", lambda: ("paused" in self.window.title()) == is_paused)

    def choose(self, ways: str) -> None:
        """Takes an entry of the quick menu."""
        self.tap(SELECT)
        self.wait_until_paused()
        self.go(ways)
        self.tap(SOUTH)


@case
def a_replugged_gamepad_holds_nothing_and_gets_its_player_back(desk: Desk) -> None:
    player = Player(desk)
    pads, window = player.pads, player.window
    pads.button(8, SOUTH, True)
    window.wait_for_keys(FIRE)
    pads.do("plug 9")
    pads.button(9, SOUTH, True)
    window.wait_for_keys(FIRE, JOY_2_FIRE)
    pads.do("unplug 9")
    window.wait_for_keys(FIRE)
    pads.do("unplug 8")
    window.wait_for_keys()
    window.process.wait_to_say("Joystick 1 is unplugged")
    pads.do("plug 10")
    window.process.wait_to_say("is joystick 1 again")
    pads.button(10, SOUTH, True)
    window.wait_for_keys(FIRE)


@case
def a_gamepad_alone_opens_a_file(desk: Desk) -> None:
    desk.write("red.sna", red_snapshot())
    player = Player(desk)
    player.choose("d")

    def is_listed() -> bool:
        picture = player.window.picture()
        return picture.colour(40, 400) == PLAIN and any(picture.bright(x, 122) == "b" for x in range(185, 205))

    wait_for("the blue icon of the first folder", is_listed)
    # The file comes after the folders, and a page down stops at the end.
    player.tap(RIGHT_SHOULDER)
    player.tap(SOUTH)
    wait_for("the snapshot", lambda: player.window.title().startswith("red"))
    player.wait_until_paused(False)


@case
def a_gamepad_works_a_menu_of_which_the_cpc_gets_nothing_and_then_types(desk: Desk) -> None:
    player = Player(desk)
    player.choose("rl")
    player.wait_until_paused(False)
    player.window.wait_to_play()
    assert player.window.picture().cells(2) == set()
    player.choose("dd")
    player.wait_until_paused(False)
    player.go("dr")
    player.tap(SOUTH)
    typed = wait_for("a key", lambda: player.window.picture().cells(2))
    assert len(typed) == 1 and max(typed) < 72, typed


@case
def a_mapping_is_read_from_its_file(desk: Desk) -> None:
    desk.write(".config/caiman/gamepads.toml", b'version = 1\n[all.player1]\neast = { autofire = "return" }\n')
    player = Player(desk)
    player.pads.button(8, EAST, True)
    player.window.wait_for_keys(RETURN)
    player.window.wait_for_keys()
    player.window.wait_for_keys(RETURN)
