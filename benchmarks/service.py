"""Starts target/photocurve.jar on loopback, and calls it."""
import http.client
import json
import re
import socket
import subprocess
import tempfile
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass
from pathlib import Path

JAR = Path(__file__).resolve().parents[1] / "target" / "photocurve.jar"
BOUNDARY = "part-of-a-form"
MEDIA_TYPES = {
    "/api/v1/grade/files": f"multipart/form-data; boundary={BOUNDARY}",
    "/api/v1/import/matrix": "application/octet-stream",
}


@dataclass(frozen=True)
class Reply:
    status: int
    retry_after: str | None
    body: bytes
    seconds: float


@dataclass(frozen=True)
class Service:
    port: int
    pid: int
    gc_log: Path

    def call(self, path: str, body: bytes | None = None) -> Reply:
        """A new connection for each call, as the simplest client makes."""
        headers = {"Content-Type": MEDIA_TYPES.get(path, "application/json")}
        start = time.perf_counter()
        with closing(http.client.HTTPConnection("127.0.0.1", self.port, timeout=120)) as connection:
            connection.request("GET" if body is None else "POST", path, body, headers)
            reply = connection.getresponse()
            return Reply(reply.status, reply.getheader("Retry-After"), reply.read(), time.perf_counter() - start)

    def post(self, route: str, body: bytes) -> Reply:
        reply = self.call(f"/api/v1/{route}", body)
        if reply.status != 200:
            raise RuntimeError(f"{route} answered {reply.status}: {reply.body[:300]!r}")
        return reply

    def command(self, name: str) -> bytes:
        return subprocess.run(["jcmd", str(self.pid), name], check=True, capture_output=True).stdout

    def collect(self) -> list[tuple[int, int]]:
        """Collects the heap, and gives its MB before and after every collection so far."""
        self.command("GC.run")
        return [(int(before), int(after)) for before, after in re.findall(r"(\d+)M->(\d+)M", self.gc_log.read_text())]

    def live_mb(self) -> int:
        return self.collect()[-1][1]

    def growth_mb(self, route: str, body: bytes) -> int:
        """By how much a request fills the heap at most, garbage that has not been collected included."""
        idle = self.collect()
        self.post(route, body)
        return max(before for before, _ in self.collect()[len(idle) :]) - idle[-1][1]

    def is_ready(self) -> bool:
        try:
            return self.call("/actuator/health/readiness").status == 200
        except ConnectionError:
            return False


def encode(**fields: object) -> bytes:
    return json.dumps(fields, separators=(",", ":")).encode()


@contextmanager
def ready(*jvm_options: str, jar: Path = JAR) -> Iterator[Service]:
    """With a 512 MB heap. Running out of it ends the process, so that it cannot go unseen."""
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    with tempfile.TemporaryDirectory() as folder, open(Path(folder, "service.log"), "wb") as log:
        gc_log = Path(folder, "gc.log")
        java = ["java", "-Xmx512m", "-XX:+ExitOnOutOfMemoryError", f"-Xlog:gc:{gc_log}", *jvm_options]
        with subprocess.Popen([*java, "-jar", str(jar), f"--server.port={port}"], stdout=log) as process:
            try:
                service = Service(port, process.pid, gc_log)
                while not service.is_ready():
                    if process.poll() is not None:
                        raise RuntimeError(f"{jar} did not start. Build it with ./mvnw package.")
                    time.sleep(0.05)
                yield service
            finally:
                process.terminate()


@contextmanager
def running(*jvm_options: str) -> Iterator[Service]:
    """Once the warm-up is over, whose calls would be timed and weighed with ours."""
    with ready(*jvm_options) as service:
        while b"photocurve-warm-up" in service.command("Thread.print"):
            time.sleep(2)
        yield service
