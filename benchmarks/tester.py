"""A simulated cell tester: n-type silicon cells under a two-way flash, with faults whose right verdict is known."""
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Json = dict[str, Any]
CHARGE_C, BOLTZMANN_V_PER_K = 1.602176634e-19, 8.617333262e-5
AREA_CM2, FLASH_S, READINGS = 330.0, 0.04, 400
# What the tester gets wrong, and a calibration must find.
GAIN, OFFSET_V, PROBES_OHM = 0.992, -3e-4, 2e-4
LEAST_EFFICIENCY, LEAST_SHUNT_OHM, MOST_REVERSE_A = 0.23, 20.0, 1.0
EDGES = [round(0.256 - 0.002 * k, 3) for k in range(9)] + [LEAST_EFFICIENCY]
BAD_CELLS = ["shunt", "breakdown", "recombination", "series resistance", "crack"]
BAD_MEASUREMENTS = ["empty nest", "loose probe", "unreadable", "dim lamp", "hot cell", "no dark sweep"]
# Of each.
FAULT_RATE = 0.005


@dataclass(frozen=True)
class Cell:
    """All is explicit in the junction's voltage, so nothing needs solving."""

    iph_a: float = 13.7
    j01_a_cm2: float = 1.5e-14
    j02_a_cm2: float = 6e-10
    rs_ohm: float = 1.3e-3
    rsh_ohm: float = 300.0
    thickness_cm: float = 0.0135
    doping_cm3: float = 5e15
    lifetime_s: float = 3e-3
    breakdown_a: float = 0.0
    celsius: float = 25.0

    @property
    def thermal_v(self) -> float:
        return BOLTZMANN_V_PER_K * (self.celsius + 273.15)

    @property
    def warming(self) -> float:
        """The intrinsic density over that at 25 °C, for a band gap of 1.206 eV at 0 K."""
        ratio = (self.celsius + 273.15) / 298.15
        return float(ratio**1.5 * np.exp(0.603 / self.thermal_v * (ratio - 1)))

    def excess_cm3(self, junction_v: Floats) -> Floats:
        product = (8.3e9 * self.warming) ** 2 * np.expm1(junction_v / self.thermal_v)
        return np.asarray(2 * product / (self.doping_cm3 + np.sqrt(self.doping_cm3**2 + 4 * product)))

    def charge_c(self, junction_v: Floats) -> Floats:
        return CHARGE_C * AREA_CM2 * self.thickness_cm * self.excess_cm3(junction_v)

    def current_a(self, junction_v: Floats, suns: Floats | float = 1.0) -> Floats:
        excess = self.excess_cm3(junction_v)
        # Auger recombination with one coefficient for each carrier, which is not the service's own model of it.
        auger_per_s = (self.doping_cm3 + excess) * (3e-30 * self.doping_cm3 + 1.7e-30 * excess)
        bulk_a = self.charge_c(junction_v) * (1 / self.lifetime_s + auger_per_s)
        first = self.j01_a_cm2 * self.warming**2 * np.expm1(junction_v / self.thermal_v)
        second = self.j02_a_cm2 * self.warming * np.expm1(junction_v / (2 * self.thermal_v))
        leak_a = junction_v / self.rsh_ohm - self.breakdown_a * (np.minimum(junction_v, 0) / 12) ** 4
        light_a = self.iph_a * suns * (1 + 4e-4 * (self.celsius - 25))
        return np.asarray(light_a - bulk_a - AREA_CM2 * (first + second) - leak_a)

    def key_points(self) -> dict[str, float]:
        junction_v = np.r_[0, 0.1, np.linspace(0.5, 0.78, 560)]
        current_a = self.current_a(junction_v)
        voltage_v = junction_v - self.rs_ohm * current_a
        best = np.argmax(voltage_v * current_a)
        return {
            "iscA": float(np.interp(0, voltage_v, current_a)),
            "vocV": float(np.interp(0, -current_a, voltage_v)),
            "pmpW": float(voltage_v[best] * current_a[best]),
            "impA": float(current_a[best]),
        }


def recipe() -> Json:
    """Sandstrom's coefficients are those of the typical cell, with the kappa that moves its Pmp rightly."""
    cool, typical, warm = (Cell(celsius=celsius).key_points() for celsius in (24, 25, 26))
    alpha, beta, gamma = ((warm[name] - cool[name]) / 2 for name in ("iscA", "vocV", "pmpW"))
    imp, rs = typical["impA"], Cell().rs_ohm
    kappa = (alpha * (typical["pmpW"] / imp - imp * rs) + beta * imp - gamma) / imp**2
    coefficients = {"alphaAPerK": alpha, "betaVPerK": beta, "rsOhm": rs, "kappaOhmPerK": kappa}
    return {
        "id": "a-line's-day",
        "model": "SILICON",
        "areaCm2": AREA_CM2,
        "translation": {"target": {}, "coefficients": coefficients},
        "limits": [
            {"quantity": "RSH", "min": LEAST_SHUNT_OHM},
            {"quantity": "REVERSE_CURRENT", "voltageV": -12, "max": MOST_REVERSE_A},
        ],
        "grades": [{"name": str(edge), "limits": [{"quantity": "EFFICIENCY", "min": edge}]} for edge in EDGES],
    }


def read(voltage_v: Floats, current_a: Floats, noise_a: Floats | float, random: np.random.Generator) -> Json:
    volts = random.normal(voltage_v - PROBES_OHM * current_a + OFFSET_V, 1e-4)
    return {"voltageV": volts.round(5).tolist(), "currentA": random.normal(GAIN * current_a, noise_a).round(6).tolist()}


def flash(cell: Cell, random: np.random.Generator, fault: str = "") -> Json:
    """The junction's voltage rises and falls as a sine, under a lamp that fades by 2 %."""
    celsius = round(random.uniform(42, 50) if fault == "hot cell" else random.uniform(23, 28), 1)
    cell = replace(cell, celsius=celsius)
    time_s = np.linspace(0, FLASH_S, READINGS)
    suns = random.uniform(0.7, 0.85) if fault == "dim lamp" else random.uniform(0.99, 1.03)
    lamp = suns * (1 - 0.02 * time_s / FLASH_S)
    span_v, phase = cell.key_points()["vocV"] + 0.012, np.pi * time_s / FLASH_S
    junction_v, rate_v_per_s = span_v * np.sin(phase), span_v * np.cos(phase) * np.pi / FLASH_S
    capacitance_f = (cell.charge_c(junction_v + 1e-5) - cell.charge_c(junction_v - 1e-5)) / 2e-5
    current_a = cell.current_a(junction_v, lamp) - capacitance_f * rate_v_per_s
    if fault == "crack":
        # A piece whose link is poor gives its current at low voltages only.
        piece_a = random.uniform(0.04, 0.15) * cell.iph_a
        current_a -= piece_a / (1 + np.exp((random.uniform(0.15, 0.45) - junction_v) / 0.015))
    voltage_v = junction_v - cell.rs_ohm * current_a
    if fault == "empty nest":
        current_a *= 0
    if fault == "loose probe":
        start = random.integers(10, 100)
        current_a[start : start + random.integers(3, 20)] = 0
    curve = read(voltage_v, current_a, 0.004, random)
    if fault == "unreadable":
        curve["currentA"][random.integers(READINGS)] = None
    records = {"timeS": time_s.round(7).tolist(), "monitorWm2": (1000 * lamp).round(2).tolist()}
    return curve | records | {"temperatureC": celsius, "irradianceWm2": 1000}


def dark(cell: Cell, random: np.random.Generator) -> Json:
    junction_v = np.r_[np.linspace(-12.2, -0.4, 20), np.linspace(0.05, cell.key_points()["vocV"], 80)]
    current_a = cell.current_a(junction_v, 0.0)
    voltage_v = junction_v - cell.rs_ohm * current_a
    return read(voltage_v, current_a, 1e-3 * np.abs(current_a) + 1e-5, random) | {"temperatureC": 25}


def draw(fault: str, random: np.random.Generator) -> Cell:
    spread = {"iph_a": 0.004, "j01_a_cm2": 0.12, "j02_a_cm2": 0.3, "rs_ohm": 0.08, "rsh_ohm": 0.4}
    spread |= {"thickness_cm": 0.03, "doping_cm3": 0.2, "lifetime_s": 0.25}
    values = {name: getattr(Cell(), name) * random.lognormal(0, sigma) for name, sigma in spread.items()}
    faults = {
        "shunt": {"rsh_ohm": random.uniform(0.5, 10)},
        "breakdown": {"breakdown_a": random.uniform(1.2, 8)},
        "recombination": {"lifetime_s": random.uniform(3e-5, 1e-4)},
        "series resistance": {"rs_ohm": random.uniform(5e-3, 1e-2)},
    }
    return Cell(**values | faults.get(fault, {}))


@dataclass(frozen=True)
class Tested:
    """A cell as `grade` takes it, and what its answer should be."""

    record: Json
    fault: str
    verdict: str
    grade: str | None


def tested(serial: int) -> Tested:
    random = np.random.default_rng(serial)
    faults = BAD_CELLS + BAD_MEASUREMENTS
    position = int(random.uniform() / FAULT_RATE)
    fault = faults[position] if position < len(faults) else ""
    cell = draw(fault, random)
    record = {"id": str(serial), "light": flash(cell, random, fault)}
    if fault != "no dark sweep":
        record["dark"] = dark(cell, random)
    efficiency = cell.key_points()["pmpW"] / (0.1 * AREA_CM2)
    grade = next((str(edge) for edge in EDGES if efficiency >= edge), None)
    leaks = cell.rsh_ohm < LEAST_SHUNT_OHM or cell.breakdown_a + 12 / cell.rsh_ohm > MOST_REVERSE_A
    if fault in BAD_MEASUREMENTS:
        return Tested(record, fault, "RETEST", None)
    if fault == "crack" or leaks or grade is None:
        return Tested(record, fault, "FAIL", None)
    return Tested(record, fault, "PASS", grade)
