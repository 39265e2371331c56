"""The virtual gamepads, and the private servers."""

import array
import re
import statistics
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path
from threading import Thread

from desk import HERE, Desk, Process, wait_for

RATE = 48_000


class Gamepads:
    def __init__(self, desk: Desk) -> None:
        self._process = desk.start("umockdev-wrapper", HERE / "gamepads.py")
        self._answers = 1
        self._process.wait_to_say("done")
        folder = re.findall("folder (.*)", self._process.output())[0]
        # What a program needs in order to see them.
        self.env = {"LD_PRELOAD": "libumockdev-preload.so.0", "UMOCKDEV_DIR": folder}

    def do(self, line: str) -> None:
        self._process.tell(line)
        self._answers += 1
        self._process.wait_to_say("done", self._answers)

    def button(self, pad: int, code: int, down: bool) -> None:
        self.do(f"event {pad} 1 {code} {int(down)}")

    def axis(self, pad: int, code: int, value: int) -> None:
        self.do(f"event {pad} 3 {code} {value}")


class SoundServer:
    def __init__(self, desk: Desk) -> None:
        self._desk = desk
        socket = desk.env["PULSE_SERVER"].removeprefix("unix:")
        self.process = desk.start(
            *("pulseaudio", "-n", "--daemonize=no", "--exit-idle-time=-1", "--disable-shm=yes", "--use-pid-file=no"),
            "--log-level=error",
            *("-L", f"module-null-sink sink_name=test rate={RATE} norewinds=1"),
            *("-L", f"module-native-protocol-unix auth-anonymous=1 socket={socket}"),
        )
        wait_for("the sound server", lambda: desk.call("pactl", "list", "short", "sinks", check=False))

    def streams(self) -> int:
        return len(self._desk.call("pactl", "list", "short", "sink-inputs").splitlines())

    def record(self) -> tuple[Path, Process]:
        """Starts to record 16-bit mono to a file."""
        file = self._desk.write("sound.raw", b"")
        recorder = self._desk.start(
            "parec", "-d", "test.monitor", "--format=s16le", "--channels=1", f"--rate={RATE}", "--latency-msec=50", file
        )
        return file, recorder

    def pitch(self) -> float:
        """Records until a tone has sounded for two seconds, and gives its frequency."""
        file, recorder = self.record()

        def enough() -> list[int]:
            sound = file.read_bytes()
            edges = rising_edges(array.array("h", sound[: len(sound) // 2 * 2]))
            return edges if len(edges) > 880 else []

        edges = wait_for("a tone", enough)
        recorder.stop()
        # A loaded machine leaves gaps, so only the periods near the usual one count.
        periods = [end - start for start, end in zip(edges, edges[1:])]
        usual = statistics.median(periods)
        whole = [period for period in periods if abs(period - usual) <= 2]
        assert len(whole) > len(periods) * 0.75, "the tone is mostly gaps"
        return RATE / statistics.fmean(whole)


def rising_edges(samples: "array.array[int]") -> list[int]:
    """Where a square wave jumps up, whatever level it is centred on."""
    edges: list[int] = []
    for at in range(4, len(samples)):
        if samples[at] - samples[at - 4] > 3000 and (not edges or at - edges[-1] > 8):
            edges.append(at)
    return edges


class EmptyWebServer:
    """A server on the loopback address that has none of the files asked of it."""

    def __enter__(self) -> str:
        class Handler(BaseHTTPRequestHandler):
            def do_GET(self) -> None:
                self.send_error(404)

            def log_message(self, *_: object) -> None:
                pass

        self._server = HTTPServer(("127.0.0.1", 0), Handler)
        Thread(target=self._server.serve_forever, daemon=True).start()
        return f"http://127.0.0.1:{self._server.server_port}"

    def __exit__(self, *_: object) -> None:
        self._server.shutdown()
        self._server.server_close()
