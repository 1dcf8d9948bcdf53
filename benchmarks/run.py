#!/usr/bin/env python3
"""Benchmarks over HTTP: run.py speed | scaling | load | soak. Needs NumPy, SciPy and a built jar."""
import json
import os
import sys
import time
from collections import Counter
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor

import numpy as np
from cells import lot, scipy_rmse_a
from service import Service, encode, running

CORES = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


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


def speed() -> None:
    curves = lot(2000)
    passes_s = []
    for _ in range(3):
        start = time.perf_counter()
        theirs = [scipy_rmse_a(curve) for curve in curves[:100]]
        passes_s.append(time.perf_counter() - start)
    scipy_s = min(passes_s) / 100
    print(f"SciPy: {1e3 * scipy_s:.2f} ms a curve")
    with running() as service:
        print(f"First fit after readiness: {1e3 * service.post('fit', encode(curve=curves[0])).seconds:.0f} ms")
        results = json.loads(service.post("fit/batch", encode(curves=curves[:100])).body)["results"]
        worst = max(result["fit"]["errors"]["rmseA"] / their for result, their in zip(results, theirs))
        print(f"RMSE over SciPy's: at most {worst:.7f}")
        for model, count in (("SINGLE_DIODE", 2000), ("DOUBLE_DIODE", 400)):
            for objective in ("CHI_SQUARE", "SIGMA", "AREA"):
                body = encode(curves=curves[:count], model=model, objective=objective)
                core_s = median_s(service, "fit/batch", body, 14) * CORES / count
                print(f"{model} {objective}: {1e3 * core_s:.3f} ms a curve and core, {scipy_s / core_s:.1f} × SciPy")
        # The compiler is still at work on the HTTP stack in the first pass, and done by the last.
        bodies = [encode(curve=curve) for curve in curves]
        passes_ms = [[1e3 * service.post("fit", body).seconds for body in bodies] for _ in range(15)]
        for name, times_ms in (("first", passes_ms[0]), ("last", passes_ms[-1])):
            median, high = np.percentile(times_ms, [50, 99])
            print(f"One fit, {name} pass: median {median:.1f} ms, 99 % {high:.1f} ms, {high / scipy_s / 1e3:.2f} SciPy")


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
    benchmarks = {benchmark.__name__: benchmark for benchmark in (speed, scaling, load, soak)}
    if len(sys.argv) != 2 or sys.argv[1] not in benchmarks:
        sys.exit(__doc__)
    benchmarks[sys.argv[1]]()
