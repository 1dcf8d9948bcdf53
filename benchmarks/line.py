#!/usr/bin/env -S python3 -B
"""Plays a line's day as fast as it will go: line.py [CELLS]. Needs Linux, NumPy, nginx and a built jar.

Eight stations grade simulated cells, one call each and never a second, through nginx and two replicas. One replica is
killed half way. It fails if a verdict is lost, a bad cell or measurement passes, or a good cell fails.
"""
import http.client
import json
import multiprocessing
import re
import signal
import sys
import time
from collections import Counter
from pathlib import Path
from typing import NamedTuple

import numpy as np
import tester

sys.path.append(str(Path(__file__).resolve().parents[1] / "deploy"))
from replicas import FIRST, HEADERS, PROXY, ROOT, SECOND, Site  # noqa: E402

STATIONS, CLIENT_WAIT_S = 8, 70


class Outcome(NamedTuple):
    fault: str
    due: str
    given: str
    right_grade: bool
    seconds: float


class Station:
    """Each is a process of its own, with one connection."""

    connection: http.client.HTTPConnection
    recipe: tester.Json

    @classmethod
    def set_up(cls, port: int, recipe: tester.Json) -> None:
        signal.signal(signal.SIGTERM, signal.SIG_DFL)
        cls.connection, cls.recipe = http.client.HTTPConnection(PROXY, port, timeout=CLIENT_WAIT_S), recipe

    @classmethod
    def grade(cls, serial: int) -> Outcome:
        cell = tester.tested(serial)
        body = json.dumps({"recipe": cls.recipe, "cells": [cell.record]}).encode()
        start = time.perf_counter()
        try:
            cls.connection.request("POST", "/api/v1/grade", body, HEADERS)
            answer = cls.connection.getresponse().read()
        except (OSError, http.client.HTTPException):
            cls.connection.close()
            answer = b"{}"
        seconds = time.perf_counter() - start
        result = json.loads(answer).get("results", [{"verdict": "LOST"}])[0]
        return Outcome(cell.fault, cell.verdict, result["verdict"], result.get("grade") == cell.grade, seconds)


def calibrated(site: Site) -> tester.Json:
    random, reference, recipe = np.random.default_rng(0), tester.Cell(), tester.recipe()
    certified = {name: reference.key_points()[name] for name in ("iscA", "vocV", "pmpW")}
    request = {"recipe": recipe, "curves": [tester.flash(reference, random) for _ in range(5)], "certified": certified}
    reply = site.call(PROXY, "/api/v1/grade/calibration", json.dumps(request))
    if reply.status != 200:
        raise RuntimeError(f"The calibration failed: {reply.body!r}")
    return recipe | {"calibration": json.loads(reply.body)["calibration"]}


def report(outcomes: list[Outcome]) -> bool:
    pairs = Counter((outcome.due, outcome.given) for outcome in outcomes)
    due = Counter(outcome.due for outcome in outcomes)
    print(f"{due['PASS']} good cells, {due['FAIL']} bad cells, {due['RETEST']} bad measurements")
    forbidden = {
        "Verdicts lost": sum(pairs[verdict, "LOST"] for verdict in due),
        "Good cells failed": pairs["PASS", "FAIL"],
        "Bad cells passed": pairs["FAIL", "PASS"],
        "Bad measurements passed": pairs["RETEST", "PASS"],
    }
    tolerated = {
        "False retests": pairs["PASS", "RETEST"] + pairs["FAIL", "RETEST"],
        "Bad measurements blamed on the cell": pairs["RETEST", "FAIL"],
    }
    for name, count in (forbidden | tolerated).items():
        print(f"{name}: {count}")
    wrong = Counter((o.fault or "no fault", o.due, o.given) for o in outcomes if o.due != o.given)
    for (fault, right, given), count in sorted(wrong.items()):
        print(f"  {fault}: {count} × {given} for {right}")
    share = np.mean([o.right_grade for o in outcomes if o.due == o.given == "PASS"])
    print(f"In their true grade of 0.2 % in efficiency: {100 * share:.1f} %")
    median, high, worst = np.percentile([1e3 * outcome.seconds for outcome in outcomes], [50, 99, 100])
    print(f"Latency: median {median:.1f} ms, 99th percentile {high:.1f} ms, worst {worst:.0f} ms")
    return not any(forbidden.values())


def play(site: Site, cells: int) -> bool:
    java = ["-Xmx512m", "-XX:+ExitOnOutOfMemoryError"]
    replicas = {at: site.replica(at, [*java, f"-Xlog:gc:{site.folder}/{at}.gc"]) for at in (FIRST, SECOND)}
    for address, process in (replicas | {PROXY: site.proxy()}).items():
        site.await_ready(address, process)
    outcomes: list[Outcome] = []
    with multiprocessing.get_context("fork").Pool(STATIONS, Station.set_up, (site.port, calibrated(site))) as stations:
        start = time.monotonic()
        for outcome in stations.imap_unordered(Station.grade, range(1, cells + 1), chunksize=10):
            outcomes.append(outcome)
            if len(outcomes) == cells // 2:
                replicas[FIRST].kill()
        seconds = time.monotonic() - start
    resent = sum(call.endswith(', 200"') for call in site.calls())
    print(f"{cells} cells in {seconds:.0f} s; nginx took {resent} calls on to the second replica")
    heaps_mb = [int(after) for after in re.findall(r"M->(\d+)M", (site.folder / f"{SECOND}.gc").read_text())]
    print(f"Heap after a collection: {max(heaps_mb)} MB at most, {heaps_mb[-1]} MB at the end")
    return report(outcomes)


if __name__ == "__main__":
    signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    with Site(ROOT / "target/photocurve.jar") as line:
        sys.exit(0 if play(line, int(sys.argv[1]) if len(sys.argv) > 1 else 100_000) else 1)
