"""Recording the picture and the sound."""

import array
import json
import resource
import shlex
import shutil
import statistics
import time
import wave
from pathlib import Path
from unittest import SkipTest

from desk import Desk, wait_for
from devices import RATE, rising_edges
from window import Picture, Window

from .common import SILENT, case, saved, settle


def assert_unbroken_tone(stereo: bytes) -> None:
    edges = rising_edges(array.array("h", stereo)[::2])
    # A lossy codec blurs the ends.
    periods = [end - start for start, end in zip(edges, edges[1:])][20:-20]
    assert max(periods) - min(periods) <= 3, (min(periods), max(periods))
    assert abs(RATE / statistics.fmean(periods) - 440.14) < 0.1


def play_with_a_pause(window: Window) -> None:
    first = window.frames()
    window.xdotool("key", "alt+p")
    time.sleep(0.5)
    window.xdotool("key", "alt+p", "alt+f", "sleep", "0.2", "key", "alt+f")
    wait_for("50 frames", lambda: window.frames() > first + 50)


@case
def a_wav_has_no_gap_at_a_pause_and_is_whole_after_quitting(desk: Desk) -> None:
    settle(desk, SILENT)
    window = Window(desk)
    window.xdotool("key", "alt+apostrophe")
    play_with_a_pause(window)
    window.quit()
    [file] = saved(desk, "recordings")
    with wave.open(str(file)) as sound:
        assert file.stat().st_size == 44 + 4 * sound.getnframes()
        assert_unbroken_tone(sound.readframes(sound.getnframes()))


@case
def an_mp4_has_every_frame_and_as_much_sound(desk: Desk) -> None:
    if not shutil.which("ffmpeg"):
        raise SkipTest("ffmpeg is not installed")
    settle(desk, SILENT)
    window = Window(desk)
    window.xdotool("key", "alt+semicolon")
    play_with_a_pause(window)
    window.quit()
    [file] = (desk.home / ".local/share/caiman/recordings").iterdir()
    picture, sound = json.loads(desk.call("ffprobe", "-of", "json", "-show_streams", file))["streams"]
    assert (picture["codec_name"], picture["pix_fmt"], sound["codec_name"]) == ("h264", "yuv420p", "aac")
    assert abs(float(picture["duration"]) - float(sound["duration"])) < 0.005
    assert_unbroken_tone(desk.call("ffmpeg", "-i", file, "-f", "s16le", "-"))
    frames = int(picture["nb_frames"])
    if "too busy" not in window.process.output():
        assert counter(desk, file, frames - 1) - counter(desk, file, 0) == frames - 1


def counter(desk: Desk, video: Path, frame: int) -> int:
    """The probe's count of frames, as one frame of a video shows it."""
    one = ("-vf", f"select=eq(n\\,{frame})", "-frames:v", "1", "-c:v", "ppm", "-f", "image2pipe", "-")
    return sum(1 << bit for bit in Picture(desk.call("ffmpeg", "-i", video, *one)).cells(4) or ())


@case
def without_ffmpeg_an_mp4_is_refused_and_a_gif_is_not(desk: Desk) -> None:
    settle(desk, SILENT)
    window = Window(desk, env={"PATH": str(desk.home)})
    window.xdotool("key", "alt+semicolon")
    window.process.wait_to_say("needs ffmpeg")
    window.wait_to_play()
    window.xdotool("key", "alt+slash")
    window.wait_to_play()
    window.xdotool("key", "alt+slash")
    window.process.wait_to_say("Saved")
    [file] = (desk.home / ".local/share/caiman/recordings").iterdir()
    assert desk.call("identify", "-format", "%m %wx%h", f"{file}[0]") == b"GIF 768x544"


@case
def a_disk_that_fills_leaves_a_whole_gif_and_a_whole_wav(desk: Desk) -> None:
    settle(desk, SILENT)
    # A limit on the size of files stands in for the disk. Writes then fail, as long as its signal is ignored.
    script = f'#!/bin/sh\ntrap "" XFSZ\nexec {shlex.quote(str(desk.caiman))} "$@"\n'
    desk.caiman = desk.write("limited", script.encode())
    desk.caiman.chmod(0o700)
    window = Window(desk)
    for count, (key, limit) in enumerate([("alt+slash", 8_000), ("alt+apostrophe", 300_000)], 1):
        resource.prlimit(window.process.child.pid, resource.RLIMIT_FSIZE, (limit, resource.RLIM_INFINITY))
        window.xdotool("key", key)
        window.process.wait_to_say("The recording has stopped: file too large", count)
        window.wait_to_play()
    gif, wav = saved(desk, "recordings")
    assert gif.read_bytes().endswith(b"\0;") and len(desk.call("identify", "-regard-warnings", gif).splitlines()) > 1
    with wave.open(str(wav)) as sound:
        assert wav.stat().st_size == 44 + 4 * sound.getnframes() > 4 * RATE
