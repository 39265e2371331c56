"""Caiman's window, as a player sees and handles it."""

import re
import time
from collections.abc import Callable
from pathlib import Path

from desk import HERE, PATIENCE, Desk, wait_for

Colour = tuple[int, int, int]
# The paper of what floats over the picture.
PLAIN: Colour = (28, 33, 42)
PROBLEM: Colour = (120, 28, 36)
MENU_HEIGHT = 28
STATUS_HEIGHT = 24
BARS_HEIGHT = MENU_HEIGHT + STATUS_HEIGHT
SETTINGS = ".config/caiman/config.toml"


def with_square_pixels(settings: bytes) -> bytes:
    """Unless a case chooses a shape, the picture is 768 by 544, so that things are at round places."""
    if b"aspect" in settings:
        return settings
    if b"[picture]\n" not in settings:
        settings += b"\n[picture]\n"
    return settings.replace(b"[picture]\n", b"[picture]\naspect = 'square'\n")


class Picture:
    """What the window shows. `probe.asm` describes the rows of cells."""

    def __init__(self, ppm: bytes) -> None:
        header = re.match(rb"P6\s(\d+) (\d+)\s255\s", ppm)
        assert header, "not a picture"
        self.width, self.height = int(header[1]), int(header[2])
        self._bytes = ppm[header.end() :]

    def colour(self, x: float, y: float) -> Colour:
        start = 3 * (int(y) * self.width + int(x))
        return self._bytes[start], self._bytes[start + 1], self._bytes[start + 2]

    def bright(self, x: float, y: float) -> str:
        """Which of r, g and b are bright at a place."""
        return "".join(name for name, part in zip("rgb", self.colour(x, y)) if part > 180)

    def has_panel(self, paper: Colour) -> bool:
        return bytes(paper) * 100 in self._bytes

    def screen(self) -> tuple[int, int, int, int] | None:
        """The left, top, width and height of the probe's green screen."""
        across = [x for x in range(self.width) if self.bright(x, self.height // 2) == "g"]
        if len(across) < 80:
            return None
        down = [y for y in range(MENU_HEIGHT, self.height - STATUS_HEIGHT) if "g" in self.bright(across[-2], y)]
        return across[0], down[0], across[-1] + 1 - across[0], down[-1] + 1 - down[0]

    def cells(self, row: int) -> set[int] | None:
        """The lit cells of a row."""
        if not (screen := self.screen()):
            return None
        left, top, width, height = screen
        y = top + (row + 0.5) * height / 25
        return {cell for cell in range(80) if self.bright(left + (cell + 0.5) * width / 80, y) == "rgb"}


class Window:
    def __init__(
        self, desk: Desk, *arguments: str | Path, rom: str | None = "probe", env: dict[str, str] | None = None
    ) -> None:
        desk.need_display()
        self.desk = desk
        if not (desk.home / SETTINGS).exists():
            desk.write(SETTINGS, with_square_pixels(b""))
        firmware: list[str | Path] = ["--lower-rom", desk.assemble(rom)] if rom else []
        self.process = desk.start(desk.caiman, *firmware, *arguments, env=env)
        self.id = wait_for("the window", self._find)
        self.focus()
        if rom == "probe":
            self.wait_to_play()

    def _find(self) -> str:
        assert self.process.child.poll() is None, "Caiman has ended"
        return self.desk.call("xdotool", "search", "--onlyvisible", "--name", "Caiman", check=False).decode().strip()

    def focus(self) -> None:
        self.xdotool("windowfocus", "--sync", self.id)

    def xdotool(self, *command: str | int) -> str:
        return self.desk.call("xdotool", *command).decode().strip()

    def title(self) -> str:
        return self.xdotool("getwindowname", self.id)

    def picture(self) -> Picture:
        assert self.process.child.poll() is None, "Caiman has ended"
        return Picture(self.desk.call("import", "-silent", "-window", self.id, "-depth", "8", "ppm:-"))

    def frames(self) -> int:
        """How many frames the probe has counted."""
        return sum(1 << bit for bit in wait_for("the probe's counter", lambda: self.picture().cells(4)))

    def speed(self) -> float:
        """The probe's frames a second."""
        first, started = self.frames(), time.monotonic()
        last = wait_for("100 frames", lambda: (now := self.frames()) > first + 100 and now)
        return (last - first) / (time.monotonic() - started)

    def wait_to_play(self) -> None:
        first = self.frames()
        wait_for("the machine to play on", lambda: self.frames() > first)

    def wait_for_keys(self, *numbers: int) -> None:
        wait_for(f"just the keys {numbers} to be down", lambda: self.picture().cells(0) == set(numbers))

    def wait_for_panel(self, paper: Colour, shown: bool = True) -> None:
        wait_for(f"a panel to {'come' if shown else 'go'}", lambda: self.picture().has_panel(paper) == shown)

    def click(self, x: int, y: int) -> None:
        """Clicks once what is there has stopped changing, as it does after lighting up under the pointer."""
        self.xdotool("mousemove", "--window", self.id, x, y)

        def is_still() -> bool:
            before = self.picture().colour(x, y)
            time.sleep(0.5)
            return self.picture().colour(x, y) == before

        wait_for("the interface to settle", is_still)
        self.xdotool("click", 1)

    def drop(self, *files: Path) -> None:
        source = self.desk.start(HERE / "file_source.py", *files)
        source.wait_to_say("ready")
        self.xdotool("mousemove", 1250, 50, "mousedown", 1)

        def move_until(word: str, x: int, y: int) -> None:
            def nudge() -> bool:
                self.xdotool("mousemove", x + 30, y, "mousemove", x, y)
                return word in source.output()

            wait_for(f"the dragged file to be {word}", nudge)

        move_until("lifted", 1250, 90)
        move_until("accepted", 300, 300)
        self.xdotool("mouseup", 1)
        source.wait_to_say("dropped")
        source.stop()
        self.focus()

    def dialog(self, hotkey: str) -> str:
        """Opens the file dialog unless it is open, and gives its window."""

        def look() -> list[bytes]:
            found = self.desk.call("xdotool", "search", "--onlyvisible", "--class", "zenity", check=False).split()
            if not found:
                self.focus()
                self.xdotool("key", hotkey)
            return found

        return wait_for("the dialog", look)[0].decode()

    def choose(self, hotkey: str, file: Path, is_taken: Callable[[], bool]) -> None:
        self.desk.start(HERE / "file_source.py", file).wait_to_say("ready")

        def attempt() -> bool:
            # GTK mangles a name that is typed while it completes it, and can miss keys while it starts.
            keys = ("key", "--delay", "400", "ctrl+l", "ctrl+a", "ctrl+v", "Return")
            self.desk.call("xdotool", "windowfocus", self.dialog(hotkey), *keys, check=False)
            return is_taken()

        wait_for("the dialog to take the name", attempt)
        self.focus()

    def quit(self) -> None:
        self.xdotool("key", "alt+q")
        status = self.process.child.wait(PATIENCE)
        assert status == 0, f"exit status {status}"
