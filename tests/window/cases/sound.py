"""The sound device, and being idle."""

import array
import time
from pathlib import Path

from desk import Desk, wait_for
from devices import RATE, SoundServer
from window import Window

from .common import assert_440_hz, case, settle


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


@case
def the_system_stands_in_until_the_chosen_device_is_there(desk: Desk) -> None:
    def sinks() -> list[bytes]:
        return [line.split()[1] for line in desk.call("pactl", "list", "short", "sink-inputs").splitlines()]

    SoundServer(desk)
    headset = 'pcm.headset { type pulse device headset hint.description "Headset" }\n'
    desk.write("alsa.conf", f"pcm.default {{ type pulse device test }}\n{headset}".encode())
    settle(desk, b'[sound]\ndevice = "Headset"\n')
    window = Window(desk)
    window.process.wait_to_say("Headset is missing")
    wait_for("the first sink to play", lambda: sinks() == [b"0"])
    desk.call("pactl", "load-module", "module-null-sink", "sink_name=headset", "norewinds=1")
    window.process.wait_to_say("The sound is back on Headset")
    wait_for("the second sink to play alone", lambda: sinks() == [b"1"])


@case
def mute_silences_it_and_a_volume_key_brings_it_back(desk: Desk) -> None:
    server = SoundServer(desk)
    window = Window(desk)
    file, _ = server.record()

    def swing() -> int:
        sound = file.read_bytes()
        last = array.array("h", sound[: len(sound) // 2 * 2])[-RATE:]
        return max(last) - min(last) if len(last) == RATE else -1

    wait_for("the tone", lambda: swing() > 3000)
    window.xdotool("key", "alt+0")
    wait_for("silence", lambda: swing() == 0)
    window.xdotool("key", *["alt+minus"] * 8)
    wait_for("a quiet tone", lambda: 50 < swing() < 1500)
