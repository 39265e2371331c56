"""What a player does with the window, and what must come of it. Importing a subject adds its cases to `ALL`."""

from . import controls, discs, gamepad, interface, keyboard, opening, picture, recording, settings, sound, tapes, timeline
from .common import ALL

__all__ = ["ALL", "controls", "discs", "gamepad", "interface", "keyboard", "opening", "picture", "recording", "settings", "sound", "tapes", "timeline"]
