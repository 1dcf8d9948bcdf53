"""Replicas of the jar behind nginx, all on loopback, with only the addresses and paths of nginx.conf changed."""

import contextlib
import http.client
import os
import secrets
import shutil
import signal
import socket
import socketserver
import struct
import subprocess
import tempfile
import threading
import time
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import NamedTuple, Optional, Union

ROOT = Path(__file__).resolve().parent.parent
# Replicas share a port and differ in address, as containers do.
PROXY, FIRST, SECOND, THIRD = "127.0.0.1", "127.0.0.2", "127.0.0.3", "127.0.0.4"
KEY = secrets.token_hex(16)
HEADERS = {"Content-Type": "application/json", "X-API-Key": KEY}
PATIENCE_S = 180

Process = subprocess.Popen[bytes]
Body = Union[str, bytes, Iterable[bytes], None]


class Reply(NamedTuple):
    status: int
    headers: http.client.HTTPMessage
    body: bytes


def wait_until(what: str, condition: Callable[[], bool]) -> None:
    end = time.monotonic() + PATIENCE_S
    while not condition():
        if time.monotonic() > end:
            raise TimeoutError(f"Waited {PATIENCE_S} s for {what}")
        time.sleep(0.1)


class Dns(socketserver.BaseRequestHandler):
    """Stands in for Docker's DNS: whatever the name, it has these `addresses` (RFC 1035, 4.1)."""

    addresses = [FIRST, SECOND]

    def handle(self) -> None:
        query, channel = self.request
        records = [
            struct.pack("!HHHIH", 0xC00C, 1, 1, 600, 4) + socket.inet_aton(address) for address in self.addresses
        ]
        header = query[:2] + struct.pack("!5H", 0x8180, 1, len(records), 0, 0)
        channel.sendto(header + query[12:] + b"".join(records), self.client_address)


class Site(contextlib.ExitStack):
    """The processes and files of one run. Leaving it ends and removes them all."""

    def __init__(self, jar: Path) -> None:
        super().__init__()
        self.jar = jar
        self.folder = Path(self.enter_context(tempfile.TemporaryDirectory(prefix="replicas-")))
        with socket.create_server((PROXY, 0)) as probe:
            self.port = probe.getsockname()[1]
        self.dns = self.serve(socketserver.UDPServer((PROXY, 0), Dns))

    def serve(self, server: socketserver.TCPServer) -> socketserver.TCPServer:
        self.enter_context(server)
        threading.Thread(target=server.serve_forever, daemon=True).start()
        self.callback(server.shutdown)
        return server

    def launch(self, name: str, command: list[str], last_signal: int) -> Process:
        # The caller's own settings must not reach the replicas.
        environment = {k: v for k, v in os.environ.items() if not k.startswith(("PHOTOCURVE_", "SERVER_"))}
        with open(self.folder / f"{name}.log", "ab") as log:
            process = subprocess.Popen(command, stdout=log, stderr=log, env=environment, cwd=self.folder)
        self.callback(process.wait)
        self.callback(process.send_signal, last_signal)
        return process

    def replica(self, address: str, machine: list[str]) -> Process:
        java = ["java", "-XX:-UsePerfData", *machine]
        settings = [f"--server.address={address}", f"--server.port={self.port}", f"--photocurve.api-keys={KEY}"]
        command = [*java, f"-Djava.io.tmpdir={self.folder}", "-jar", str(self.jar), *settings]
        return self.launch(address, command, signal.SIGKILL)

    def proxy(self) -> Process:
        text = (ROOT / "deploy/nginx/nginx.conf").read_text()
        for theirs, ours in {
            "/tmp/": f"{self.folder}/",
            "/dev/stdout": f"{self.folder}/calls",
            "listen 8080": f"listen {PROXY}:{self.port}",
            "127.0.0.11": f"{PROXY}:{self.dns.server_address[1]}",
            "photocurve:8080": f"photocurve:{self.port}",
        }.items():
            if theirs not in text:
                raise ValueError(f"nginx.conf no longer has {theirs}")
            text = text.replace(theirs, ours)
        (self.folder / "nginx.conf").write_text(text)
        # Root's workers would otherwise become a user who cannot enter the folder.
        directives = "daemon off;" + (" user root;" if os.geteuid() == 0 else "")
        nginx = shutil.which("nginx") or "/usr/sbin/nginx"
        command = [nginx, "-e", "stderr", "-c", str(self.folder / "nginx.conf"), "-g", directives]
        return self.launch(PROXY, command, signal.SIGTERM)

    def connect(self, address: str) -> contextlib.closing[http.client.HTTPConnection]:
        return contextlib.closing(http.client.HTTPConnection(address, self.port, timeout=PATIENCE_S))

    def call(self, address: str, path: str, body: Body = None, headers: Optional[dict[str, str]] = None) -> Reply:
        """Never retries. A connection that fails or breaks off gives the status 0."""
        try:
            with self.connect(address) as connection:
                connection.request("GET" if body is None else "POST", path, body, HEADERS | (headers or {}))
                response = connection.getresponse()
                return Reply(response.status, response.headers, response.read())
        except (OSError, http.client.HTTPException) as failure:
            return Reply(0, http.client.HTTPMessage(), repr(failure).encode())

    def await_ready(self, address: str, process: Process) -> None:
        def ready() -> bool:
            if process.poll() is not None:
                raise RuntimeError(f"The process on {address} ended with {process.returncode}")
            return self.call(address, "/actuator/health/readiness").status == 200

        wait_until(f"{address} to be ready", ready)

    def calls(self) -> list[str]:
        return (self.folder / "calls").read_text().splitlines()

    def await_traffic(self, address: str) -> None:
        """Until the proxy has had 50 more answers from this replica."""
        start = len(self.calls())
        ends = (f'{address}:{self.port}" "200"', f'{address}:{self.port}" "502, 200"')
        wait_until(f"answers from {address}", lambda: sum(c.endswith(ends) for c in self.calls()[start:]) >= 50)

    def show_logs(self) -> None:
        for log in sorted(self.folder.glob("*.log")):
            print(f"--- {log.name}", *log.read_text(errors="replace").splitlines()[-15:], sep="\n")
