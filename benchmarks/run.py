#!/usr/bin/env python3
"""Benchmarks over HTTP: run.py speed | grading | start [OTHER_JAR] | scaling | load | soak.

Needs NumPy, SciPy and a built jar.
"""
import json
import os
import sys
import time
from collections import Counter
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import tester
from cells import lot, scipy_rmse_a
from service import JAR, Service, encode, ready, running

CORES = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
BASELINE = lot(50)


def median_s(service: Service, route: str, body: bytes, calls: int) -> float:
    """Of the later half of the calls; the first half warms the service up."""
    return float(np.median([service.post(route, body).seconds for _ in range(calls)][calls // 2 :]))


def station(service: Service, busy: Callable[[], bool]) -> str:
    """Sends a single fit every 10 ms for as long as something else is going on."""
    body = encode(curve=lot(1)[0])
    times_ms = []
    while busy():
        times_ms.append(1e3 * service.post("fit", body).seconds)
        time.sleep(0.01)
    median, high, worst = np.percentile(times_ms, [50, 99, 100])
    return f"{len(times_ms)} single fits: median {median:.1f} ms, 99th percentile {high:.1f} ms, worst {worst:.0f} ms"


def scipy_s() -> float:
    began = time.perf_counter()
    for curve in BASELINE:
        scipy_rmse_a(curve)
    return (time.perf_counter() - began) / len(BASELINE)


def batch(service: Service, route: str, body: bytes, count: int) -> str:
    """SciPy and the service take turns, since a shared machine's speed drifts. The first rounds warm both up."""
    rounds = np.array([(scipy_s(), service.post(route, body).seconds * CORES / count) for _ in range(20)][5:])
    (theirs_ms, ours_ms), ratio = 1e3 * np.median(rounds, axis=0), np.median(rounds[:, 0] / rounds[:, 1])
    return f"{ours_ms:.3f} ms each and core, {ratio:.1f} times as fast as SciPy's {theirs_ms:.1f} ms"


def singly(service: Service, route: str, bodies: list[bytes]) -> str:
    before_s = scipy_s()
    median_ms, high_ms = np.percentile([1e3 * service.post(route, body).seconds for body in bodies], [50, 99])
    baseline_ms = 1e3 * (before_s + scipy_s()) / 2
    return f"median {median_ms:.1f} ms, 99th percentile {high_ms:.1f} ms, or {high_ms / baseline_ms:.2f} SciPy fits"


def speed() -> None:
    curves = lot(2000)
    with running() as service:
        results = json.loads(service.post("fit/batch", encode(curves=curves[:100])).body)["results"]
        worst = max(result["fit"]["errors"]["rmseA"] / scipy_rmse_a(curve) for result, curve in zip(results, curves))
        print(f"RMSE over SciPy's: at most {worst:.7f}")
        for model, count in (("SINGLE_DIODE", 2000), ("DOUBLE_DIODE", 400)):
            for objective in ("CHI_SQUARE", "SIGMA", "AREA"):
                body = encode(curves=curves[:count], model=model, objective=objective)
                print(f"{model} {objective}:", batch(service, "fit/batch", body, count))
        print("One fit:", singly(service, "fit", [encode(curve=curve) for curve in curves]))


def grading() -> None:
    recipe, cells = tester.recipe(), [tester.tested(serial).record for serial in range(1000)]
    with running() as service:
        print("In a batch:", batch(service, "grade", encode(recipe=recipe, cells=cells), len(cells)))
        print("One verdict:", singly(service, "grade", [encode(recipe=recipe, cells=[cell]) for cell in cells]))
        # As many as the limit on a body allows.
        body = encode(recipe=recipe, cells=4 * cells)
        seconds = sum(service.post("grade", body).seconds for _ in range(5))
        heap_mb = max(after for _, after in service.collect())
        print(f"20,000 cells in five requests of {len(body) / 1e6:.0f} MB: {seconds:.1f} s, heap {heap_mb} MB")


def start(*others: str) -> None:
    """Jars take turns, so that all meet the same machine."""
    bodies = [encode(curve=curve) for curve in lot(2000)]
    runs: dict[Path, list[tuple[float, float]]] = {jar: [] for jar in (JAR, *map(Path, others))}
    for jar in 3 * list(runs):
        began = time.perf_counter()
        with ready(jar=jar) as service:
            ready_s = time.perf_counter() - began
            times_ms = [1e3 * service.post("fit", body).seconds for body in bodies]
            runs[jar].append((ready_s, float(np.percentile(times_ms, 99))))
    for jar, each in runs.items():
        ready_s, high_ms = np.median(each, axis=0)
        print(f"{jar.name}: ready in {ready_s:.1f} s; 99 % of the first 2,000 fits within {high_ms:.1f} ms")


def scaling() -> None:
    curves = lot(20_000)
    pooled = {"model": "DOUBLE_DIODE", "pooling": "SHARED_IDEALITY"}
    cases = [
        ("fit", "points", {n: encode(curve=lot(1, n)[0]) for n in (10_000, 100_000)}),
        ("fit/batch", "curves", {n: encode(curves=curves[:n]) for n in (2000, 20_000)}),
        ("screen", "curves", {n: encode(curves=curves[:n]) for n in (2000, 20_000)}),
        ("screen", "pooled curves", {n: encode(curves=curves[:n], **pooled) for n in (2000, 20_000)}),
        ("screen/strings", "curves", {n: encode(curves=curves[:n], cellsPerString=60) for n in (2000, 20_000)}),
    ]
    # A small young generation is collected so often that the heap follows the live data.
    # A long curve's arrays all go to the old generation, so that both lengths are counted alike.
    with running() as timed, running("-XX:+UseSerialGC", "-Xmn2m", "-XX:PretenureSizeThreshold=72k") as weighed:
        for route, unit, bodies in cases:
            figures = []
            for size, body in bodies.items():
                seconds, growth_mb = median_s(timed, route, body, 6), weighed.growth_mb(route, body)
                figures.append((seconds, growth_mb))
                print(f"{route}, {size} {unit}: {seconds:.3f} s, {growth_mb} MB")
            print("  ratios: time {:.1f}, heap {:.1f}".format(*np.divide(figures[1], figures[0])))


def load() -> None:
    body = encode(curves=lot(15_000))
    with running() as service, ThreadPoolExecutor(8) as pool:
        idle_until = time.monotonic() + 5
        print("Idle:", station(service, lambda: time.monotonic() < idle_until))
        lots = [pool.submit(service.call, "/api/v1/screen", body) for _ in range(8)]
        print("Beside eight lots:", station(service, lambda: not all(sent.done() for sent in lots)))
        replies = [sent.result() for sent in lots]
        outcomes = Counter(f"{reply.status}, Retry-After {reply.retry_after}" for reply in replies)
        print(f"Lots of {len(body) / 1e6:.0f} MB: {dict(outcomes)}, all within {max(r.seconds for r in replies):.1f} s")
        print(f"Largest heap after a collection: {max(after for _, after in service.collect())} MB")


def soak() -> None:
    curves = lot(2000)
    work = [("screen", encode(curves=curves)), ("fit/batch", encode(curves=curves[:200], model="DOUBLE_DIODE"))]

    def lots_until(end: float) -> int:
        count = 0
        while time.monotonic() < end:
            service.post(*work[count % len(work)])
            count += 1
        return count

    with running() as service, ThreadPoolExecutor(1) as pool:
        for minute in range(1, 11):
            lots = pool.submit(lots_until, time.monotonic() + 60)
            singles = station(service, lambda: not lots.done())
            print(f"Minute {minute}: {lots.result()} lots, {singles}, live heap {service.live_mb()} MB", flush=True)


if __name__ == "__main__":
    benchmarks: list[Callable[..., None]] = [speed, grading, start, scaling, load, soak]
    chosen = [benchmark for benchmark in benchmarks if [benchmark.__name__] == sys.argv[1:2]]
    if not chosen:
        sys.exit(__doc__)
    chosen[0](*sys.argv[2:])
