#!/usr/bin/python3
"""Virtual gamepads, for programs that run with umockdev's library and the folder that this prints.

Run it under umockdev-wrapper. It takes lines of `plug N`, `unplug N` and `event N TYPE CODE VALUE`, and answers `done`.
`tap` is an `event` and its release in one write, so that no delay can make it repeat.
"""

import os
import struct
import sys
import tempfile
import tty
from collections.abc import Iterable

import gi

gi.require_version("UMockdev", "1.0")
from gi.repository import UMockdev

# An Xbox 360 pad, in the numbers of linux/input-event-codes.h.
BUTTONS = [0x130, 0x131, 0x133, 0x134, 0x136, 0x137, 0x13A, 0x13B, 0x13C, 0x13D, 0x13E]
STICK, TRIGGER, HAT = (-32768, 32767), (0, 255), (-1, 1)
AXES = {0: STICK, 1: STICK, 2: TRIGGER, 3: STICK, 4: STICK, 5: TRIGGER, 16: HAT, 17: HAT}


def bits(numbers: Iterable[int]) -> str:
    return sum(1 << number for number in numbers).to_bytes(96, "little").hex().upper()


def answers(node: str) -> str:
    lines = [
        f"@DEV {node}",
        f"EVIOCGID 0 {struct.pack('4H', 3, 0x045E, 0x028E, 0x0114).hex().upper()}",
        f"EVIOCGNAME 12 {b'Virtual pad'.ljust(128, bytes(1)).hex().upper()}",
        f"EVIOCGKEY 96 {bits([])}",
        f"EVIOCGBIT(1) 96 {bits(BUTTONS)}",
        f"EVIOCGBIT(3) 8 {bits(AXES)[:16]}",
        f"EVIOCGBIT(21) 16 {bits([])[:32]}",
    ]
    for axis, ends in AXES.items():
        lines.append(f"EVIOCGABS({axis}) 0 {struct.pack('6i', 0, *ends, 0, 0, 0).hex().upper()}")
    return "\n".join(lines) + "\n"


def main() -> None:
    bed = UMockdev.Testbed.new()
    print(f"folder {bed.get_root_dir()}\ndone", flush=True)
    for line in sys.stdin:
        verb, number, *event = line.split()
        node, device = f"/dev/input/event{number}", f"/devices/virtual/input/input{number}/event{number}"
        if verb == "plug":
            with tempfile.NamedTemporaryFile("w", delete=False) as file:
                file.write(answers(node))
            # The answers come first: adding the device announces it.
            bed.load_ioctl(node, file.name)
            bed.add_from_string(
                f"P: {device}\nN: input/event{number}\nE: DEVNAME={node}\nE: SUBSYSTEM=input\n"
                f"E: ID_INPUT=1\nE: ID_INPUT_JOYSTICK=1\nA: dev=13:{64 + int(number)}\n"
            )
            tty.setraw(bed.get_dev_fd(node))
        elif verb == "unplug":
            bed.uevent(f"/sys{device}", "remove")
        else:
            kind, code, value = map(int, event)
            values = [value, 0] if verb == "tap" else [value]
            sync = struct.pack("llHHi", 1, 0, 0, 0, 0)
            os.write(bed.get_dev_fd(node), b"".join(struct.pack("llHHi", 1, 0, kind, code, it) + sync for it in values))
        print("done", flush=True)


main()
