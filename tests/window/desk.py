"""A private desktop for one test: its own folder, environment, X server and processes, all gone afterwards."""

import os
import signal
import subprocess
import tempfile
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import TypeVar

HERE = Path(__file__).resolve().parent
# Only a failing test waits this long, so it can be ample for a loaded machine.
PATIENCE = 60.0

T = TypeVar("T")


def wait_for(what: str, look: Callable[[], T | None]) -> T:
    """Looks again and again until the answer is true, and returns it."""
    deadline = time.monotonic() + PATIENCE
    while not (found := look()):
        if time.monotonic() > deadline:
            raise TimeoutError(f"waited in vain for {what}")
        time.sleep(0.05)
    return found


class Process:
    """A program in a process group of its own, with its output in a file."""

    def __init__(self, command: list[str], env: dict[str, str], log: Path) -> None:
        self.log = log
        with log.open("wb") as output:
            self.child = subprocess.Popen(
                command, env=env, stdin=subprocess.PIPE, stdout=output, stderr=output, start_new_session=True
            )

    def output(self) -> str:
        return self.log.read_text(errors="replace")

    def wait_to_say(self, text: str, times: int = 1) -> None:
        def look() -> bool:
            has_ended = self.child.poll() is not None
            has_said = self.output().count(text) >= times
            assert has_said or not has_ended, f"{self.log.stem} ended before it said {text!r}"
            return has_said

        wait_for(f"{self.log.stem} to say {text!r}", look)

    def tell(self, line: str) -> None:
        assert self.child.stdin
        self.child.stdin.write(f"{line}\n".encode())
        self.child.stdin.flush()

    def resident_mb(self) -> float:
        return int(Path(f"/proc/{self.child.pid}/status").read_text().split("VmRSS:")[1].split()[0]) / 1024

    def stop(self) -> None:
        # Once it has been waited for, its number may be another's.
        for how in (signal.SIGTERM, signal.SIGKILL):
            if self.child.poll() is None:
                os.killpg(self.child.pid, how)
                with suppress(subprocess.TimeoutExpired):
                    self.child.wait(5)


class Desk:
    def __init__(self, caiman: Path) -> None:
        self.caiman = caiman
        self._folder = tempfile.TemporaryDirectory(prefix="caiman-", ignore_cleanup_errors=True)
        self.home = Path(self._folder.name)
        self._processes: list[Process] = []
        # Nothing here leads to the real desktop's display, bus, sound or settings.
        self.env = {
            "PATH": os.environ["PATH"],
            "LANG": "C.UTF-8",
            "HOME": str(self.home),
            "TMPDIR": str(self.home),
            "XDG_RUNTIME_DIR": str(self.home),
            "DBUS_SESSION_BUS_ADDRESS": f"unix:path={self.home}/no-bus",
            "DBUS_SYSTEM_BUS_ADDRESS": f"unix:path={self.home}/no-bus",
            "NO_AT_BRIDGE": "1",
            "PULSE_SERVER": f"unix:{self.home}/pulse-socket",
            "ALSA_CONFIG_PATH": str(self.write("alsa.conf", b"pcm.default { type pulse }\n")),
        }

    def __enter__(self) -> "Desk":
        return self

    def __exit__(self, *_: object) -> None:
        for process in reversed(self._processes):
            process.stop()
        self._folder.cleanup()

    def write(self, name: str, content: bytes) -> Path:
        path = self.home / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)
        return path

    def start(self, *command: str | Path, env: dict[str, str] | None = None) -> Process:
        log = self.home / f"{len(self._processes)}-{Path(command[0]).name}.log"
        self._processes.append(Process([str(part) for part in command], self.env | (env or {}), log))
        return self._processes[-1]

    def call(self, *command: str | Path | int, check: bool = True) -> bytes:
        parts = [str(part) for part in command]
        done = subprocess.run(parts, env=self.env, capture_output=True, timeout=PATIENCE, check=False)
        assert not check or done.returncode == 0, f"{parts}: {done.stderr.decode(errors='replace')}"
        return done.stdout

    def need_display(self) -> None:
        if "DISPLAY" not in self.env:
            server = self.start("Xvfb", "-displayfd", "1", *"-screen 0 1400x900x24 -nolisten tcp -noreset".split())
            number = wait_for("Xvfb", lambda: [line for line in server.output().split("\n")[:-1] if line.isdigit()])
            self.env["DISPLAY"] = f":{number[0]}"

    def assemble(self, name: str) -> Path:
        rom = self.home / f"{name}.rom"
        self.call(self.caiman, "asm", HERE / f"{name}.asm", "-o", rom)
        return rom

    def logs(self) -> str:
        return "".join(f"--- {it.log.stem}\n{it.output()[-2000:]}" for it in self._processes if it.output())
