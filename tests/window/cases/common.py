"""The list of cases, and what several subjects use."""

from collections.abc import Callable
from pathlib import Path

from desk import Desk
from devices import SoundServer
from window import SETTINGS, with_square_pixels

Case = Callable[[Desk], None]
ALL: list[Case] = []

# The firmware's key numbers.
UP, RETURN, SHIFT, CARET, MINUS, AT, COLON, SPACE, DIGIT_1, Q, TAB, A = 0, 18, 21, 24, 25, 26, 29, 47, 64, 67, 68, 69
JOY_UP, JOY_LEFT, JOY_RIGHT, FIRE, JOY_2_FIRE = 72, 74, 75, 76, 52
NO_VULKAN = {"VK_ICD_FILENAMES": "/nonexistent", "VK_DRIVER_FILES": "/nonexistent"}
SILENT = b"[sound]\nenabled = false\n"


def case(function: Case) -> Case:
    ALL.append(function)
    return function


def settle(desk: Desk, settings: bytes) -> None:
    desk.write(SETTINGS, with_square_pixels(settings))


def saved(desk: Desk, kind: str) -> list[Path]:
    return sorted((desk.home / ".local/share/caiman" / kind).glob("[!.]*"))


def assert_440_hz(server: SoundServer) -> None:
    # The chip makes 440.14 Hz, and keeping in step with the device may bend that by 0.5%.
    pitch = server.pitch()
    assert abs(pitch - 440) < 2.5, f"{pitch:.2f} Hz"
