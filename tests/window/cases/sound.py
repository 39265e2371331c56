"""The sound device, and being idle."""

import time
from pathlib import Path

from desk import Desk, wait_for
from devices import SoundServer
from window import Window

from .common import assert_440_hz, case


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
def paused_it_is_idle(desk: Desk) -> None:
    server = SoundServer(desk)
    window = Window(desk)
    window.xdotool("mousemove", 20, 14, "key", "alt+d", "alt+p")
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
