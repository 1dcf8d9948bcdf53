"""Synthetic sweeps, and the SciPy fit that Photocurve is measured against."""
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import least_squares
from scipy.special import wrightomega

Floats = NDArray[np.float64]
Curve = dict[str, Any]
THERMAL_V = 0.025692579


def lot(size: int, points: int = 100) -> list[Curve]:
    """Two-diode cells scattered around Appelbaum's Table V, with noise of 0.1 % of Isc."""
    random = np.random.default_rng(1992)
    # The current is explicit in the junction voltage, so the sweep is interpolated from a finer one.
    junction_v, voltage_v = np.linspace(-0.1, 0.66, 4000), np.linspace(0, 0.605, points)
    curves = []
    for k in range(size):
        scatter = random.lognormal(0, [0.01, 0.15, 0.2, 0.1, 0.3])
        iph, i01, i02, rs, rsh = scatter * [2.614, 4.09e-11, 1.77e-5, 6.13e-3, 3.49]
        diodes = i01 * np.expm1(junction_v / (0.99 * THERMAL_V)) + i02 * np.expm1(junction_v / (2.06 * THERMAL_V))
        exact_a = iph - diodes - junction_v / rsh
        current_a = random.normal(np.interp(voltage_v, junction_v - rs * exact_a, exact_a), 2.6e-3)
        curves.append({"id": str(k), "voltageV": voltage_v.round(7).tolist(), "currentA": current_a.round(6).tolist()})
    return curves


def scipy_rmse_a(curve: Curve) -> float:
    """Fits one diode by bounded least squares on the Lambert W solution, and gives the error that is left."""
    voltage_v, measured_a = np.array(curve["voltageV"]), np.array(curve["currentA"])

    def errors_a(trial: Floats) -> Floats:
        iph, ln_i0, slope_v, rs, shunt_s = trial
        divider = 1 / (1 + rs * shunt_s)
        linear_a = (iph + np.exp(ln_i0) - shunt_s * voltage_v) * divider
        exponent = ln_i0 + np.log(rs * divider / slope_v) + (voltage_v + rs * linear_a) / slope_v
        return np.asarray(linear_a - slope_v / rs * wrightomega(exponent).real - measured_a)

    isc, voc, slope_v = measured_a[0], np.interp(0, -measured_a, voltage_v), 1.4 * THERMAL_V
    start = [isc, np.log(isc) - voc / slope_v, slope_v, 0.02 * voc / isc, 0.01 * isc / voc]
    lowest = [0, -np.inf, 0.5 * THERMAL_V, 1e-9, 0]
    best = least_squares(errors_a, start, bounds=(lowest, np.inf), x_scale="jac")
    return float(np.sqrt(np.mean(best.fun**2)))
