#!/usr/bin/env -S python3 -B
"""Times routes at a usual size and at ten times that, and the heaviest lot. Needs NumPy, SciPy and a built jar."""
import json
from collections.abc import Callable
from pathlib import Path

import numpy as np
import tester
from cells import lot
from run import median_s
from service import BOUNDARY, Service, encode, running

EXAMPLES = Path(__file__).resolve().parents[1] / "examples"
RANDOM = np.random.default_rng(0)


def example(route: str, **changes: object) -> bytes:
    return encode(**json.loads((EXAMPLES / f"{route.replace('/', '-')}.json").read_text()) | changes)


def flashes(count: int) -> list[tester.Json]:
    return [tester.flash(tester.Cell(), RANDOM) | {"areaCm2": tester.AREA_CM2} for _ in range(count)]


def dense_flash(readings: int) -> bytes:
    flash = flashes(1)[0]
    time_s = np.linspace(0, flash["timeS"][-1], readings)
    fields = ("voltageV", "currentA", "monitorWm2", "timeS")
    return encode(curve=flash | {name: np.interp(time_s, flash["timeS"], flash[name]).tolist() for name in fields})


def calibration(sweeps: int) -> bytes:
    certified = {name: tester.Cell().key_points()[name] for name in ("iscA", "vocV", "pmpW")}
    return encode(recipe=tester.recipe(), curves=flashes(sweeps), certified=certified)


def flash_files(count: int) -> bytes:
    parts = {'name="recipe"': json.dumps(tester.recipe() | {"limits": []})}
    for serial, flash in enumerate(flashes(count)):
        readings = zip(flash["timeS"], flash["voltageV"], flash["currentA"])
        lines = [f"Temperature (C),{flash['temperatureC']}", "Irradiance (W/m2),1000", "Time (s),V (V),I (A)"]
        parts[f'name="files"; filename="{serial}.csv"'] = "\n".join(lines + [f"{t},{v},{i}" for t, v, i in readings])
    form = (f"--{BOUNDARY}\r\nContent-Disposition: form-data; {name}\r\n\r\n{text}\r\n" for name, text in parts.items())
    return "".join([*form, f"--{BOUNDARY}--"]).encode()


def conditions(count: int) -> list[tester.Json]:
    drawn = RANDOM.uniform([100, 15], [1100, 75], (count, 2)).round(1)
    return [{"irradianceWm2": light, "temperatureC": celsius} for light, celsius in drawn]


def matrix(service: Service, points: int) -> list[tester.Json]:
    asked = conditions(points)
    results = json.loads(service.post("predict", example("predict", conditions=asked)).body)["results"]
    names = ("iscA", "vocV", "impA", "vmpV")
    return [row | {name: result["keyPoints"][name] for name in names} for row, result in zip(asked, results)]


def table(rows: list[tester.Json]) -> bytes:
    lines = (",".join(map(str, row.values())) for row in rows)
    return "\n".join(["Irradiance,Temperature,Isc,Voc,Imp,Vmp", *lines]).encode()


def shade(cells: int) -> bytes:
    circuit = {"iphA": 9.55, "i01A": 1e-10, "n1": 1, "rsOhm": cells / 200, "rshOhm": 6 * cells, "cellsInSeries": cells}
    return encode(circuit=circuit, suns=RANDOM.uniform(0.2, 1, cells).tolist(), bypassDiodes=cells // 24)


def main(service: Service) -> None:
    cells, dark = [tester.tested(serial).record for serial in range(1000)], tester.dark(tester.Cell(), RANDOM)
    cases: list[tuple[str, int, str, Callable[[int], bytes]]] = [
        ("steady-state", 400, "readings", dense_flash),
        ("fit/joint", 2, "flashes", lambda n: encode(light=flashes(n), dark=dark, model="SILICON")),
        ("grade", 100, "cells", lambda n: encode(recipe=tester.recipe(), cells=cells[:n])),
        ("grade/files", 100, "files", flash_files),
        ("grade/calibration", 5, "flashes", calibration),
        ("screen/compare", 200, "curves a lot", lambda n: encode(before=lot(n), after=lot(2 * n)[n:])),
        ("fit/matrix", 27, "points", lambda n: encode(matrix=matrix(service, n), cellsInSeries=72)),
        ("import/matrix", 27, "points", lambda n: table(matrix(service, n))),
        ("predict", 8760, "hours", lambda n: example("predict", conditions=conditions(n))),
        ("simulate/shading", 72, "cells", shade),
    ]
    for route, size, unit, body in cases:
        large_s, usual_s = (median_s(service, route, body(n), 10) for n in (10 * size, size))
        print(f"{route}, {size} {unit}: {1e3 * usual_s:.1f} ms; ten times as many: {1e3 * large_s:.1f} ms")
    heaviest = encode(curves=lot(20_000), model="DOUBLE_DIODE", objective="AREA")
    print(f"Seven parameters by area, 20,000 curves: {service.post('fit/batch', heaviest).seconds:.1f} s")


if __name__ == "__main__":
    # Ten years of hours are more than a list may have by default.
    with running("-Dphotocurve.max-curves=100000") as started:
        main(started)
