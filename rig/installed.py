"""Times a command that drives the rig's first TM1640, once and as a service: installed.py COMMAND..."""
import os
import re
import socket
import statistics
import subprocess
import sys
import time
from pathlib import Path

MODEL = Path("/proc/ledrig/tm1640-0")
RAM = {"0123456789AbCdEF": "3f 06 5b 4f 66 6d 7d 07", "FEdCbA9876543210": "71 79 5e 39 7c 77 6f 7f"}
TEXTS = list(RAM)
# The JIT compiler takes up a method at about its 200th call.
WARM_UP, REQUESTS, IDLE_SECONDS = 300, 300, 30


def arrival(text: str) -> int:
    """When the first frame since the last call ended, on the monotonic clock. The chip must now show the text."""
    report = MODEL.read_text()
    MODEL.write_text("clear")
    frame = re.search(rf"^frame at=(\d+) ns=(\d+) c0 {RAM[text]}", report, re.MULTILINE)
    if not frame or f"ram={RAM[text]}" not in report or "\nfaults=0\n" not in report:
        sys.exit(f"{text} did not arrive:\n{report}")
    return int(frame[1]) + int(frame[2])


def one_shot(text: str) -> int:
    began = time.monotonic_ns()
    subprocess.run([*sys.argv[1:], "text", text], check=True)
    ended = time.monotonic_ns()
    arrival(text)
    return ended - began


def request(text: str) -> int:
    """From before a new connection, as with curl, to the end of the frame on the chip."""
    message = f"POST /text HTTP/1.1\r\nHost: localhost:1640\r\nContent-Length: {len(text)}\r\n\r\n{text}".encode()
    began = time.monotonic_ns()
    with socket.socket() as connection:
        connection.connect(("127.0.0.1", 1640))
        connection.sendall(message)
        reply = connection.recv(4096)
    if not reply.startswith(b"HTTP/1.1 204"):
        sys.exit(f"The service answered {reply!r}")
    took = arrival(text) - began
    time.sleep(0.02)
    return took


def busy_nanos(process: int) -> int:
    """The process's CPU-time clock, numbered as clock_getcpuclockid(3) does it."""
    return time.clock_gettime_ns(~process << 3 | 2)


def service() -> None:
    # As the unit starts it.
    options = {**os.environ, "JAVA_OPTS": "-Xmx64m"}
    with subprocess.Popen([*sys.argv[1:], "serve"], stderr=subprocess.PIPE, text=True, env=options) as server:
        try:
            if "Listening" not in (line := server.stderr.readline() if server.stderr else ""):
                sys.exit(f"The service said {line}")
            times = [request(TEXTS[n % 2]) for n in range(WARM_UP + REQUESTS)]
            print(f"first_request_ns={times[0]}")
            print(f"worst_early_request_ns={max(times[1:WARM_UP])}")
            print(f"median_request_ns={statistics.median_low(times[WARM_UP:])}")
            print(f"worst_request_ns={max(times[WARM_UP:])}")
            time.sleep(2)
            began, before = time.monotonic_ns(), busy_nanos(server.pid)
            time.sleep(IDLE_SECONDS)
            print(f"idle_per_million={1_000_000 * (busy_nanos(server.pid) - before) // (time.monotonic_ns() - began)}")
        finally:
            server.terminate()


# The first run fills the page cache, whose misses wait for the host.
print(f"one_shot_ns={statistics.median_low([one_shot(TEXTS[n % 2]) for n in range(4)][1:])}")
service()
