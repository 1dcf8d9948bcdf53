package photocurve.domain.modules;

import static photocurve.domain.Constants.STC_TEMPERATURE_C;

import photocurve.domain.Constants;
import photocurve.domain.Default;
import photocurve.domain.Require;
import photocurve.domain.circuit.Circuit;

/**
 * How a circuit moves as it warms by ΔT from 25 °C. With a gap and resistances that stay, this is PVsyst's law.
 *
 * @param alphaPerK The photocurrent goes with 1 + alphaPerK·ΔT.
 * @param bandGapEv The activation energy of one cell, in eV: the first diode's saturation current goes with
 *     T³·exp(bandGapEv·(1/298.15 K − 1/T)/(n1·k)), and the second's with that to the power n1/n2.
 * @param bandGapEvPerK What the activation energy gains with each kelvin, in eV/K.
 * @param idealityPerK The ideality factors go with 1 + idealityPerK·ΔT.
 * @param rsPerK The series resistance goes with 1 + rsPerK·ΔT, down to 0.
 * @param rshPerK The shunt resistance goes with exp(rshPerK·ΔT).
 */
public record TemperatureResponse(
        double alphaPerK,
        double bandGapEv,
        @Default("0") double bandGapEvPerK,
        @Default("0") double idealityPerK,
        @Default("0") double rsPerK,
        @Default("0") double rshPerK) {
    /** The power of the temperature in the saturation current. */
    static final double PREFACTOR_POWER = 3;

    /** How modules differ. Metals gain 0.4 % of resistance a kelvin, and a contact's barrier loses as much or more. */
    static final double RS_SPREAD_PER_K = 0.005;

    static final double IDEALITY_SPREAD_PER_K = 0.001;

    /** A coefficient past this would double its quantity within 20 K: it was sent in percent. */
    private static final double LARGEST_PER_K = 0.05;

    public TemperatureResponse {
        Require.between("alphaPerK", alphaPerK, -LARGEST_PER_K, LARGEST_PER_K);
        Require.finite("bandGapEv", bandGapEv);
        Require.finite("bandGapEvPerK", bandGapEvPerK);
        Require.between("idealityPerK", idealityPerK, -LARGEST_PER_K, LARGEST_PER_K);
        Require.between("rsPerK", rsPerK, -LARGEST_PER_K, LARGEST_PER_K);
        Require.between("rshPerK", rshPerK, -LARGEST_PER_K, LARGEST_PER_K);
    }

    Circuit move(Circuit at25, double temperatureC) {
        double warmerK = temperatureC - STC_TEMPERATURE_C;
        double ideality = 1 + idealityPerK * warmerK;
        double perV =
                1 / Constants.thermalVoltageV(STC_TEMPERATURE_C, 1) - 1 / Constants.thermalVoltageV(temperatureC, 1);
        double logGrowth = PREFACTOR_POWER * Math.log1p(warmerK / Constants.kelvin(STC_TEMPERATURE_C))
                + (bandGapEv + bandGapEvPerK * warmerK) * perV / (at25.n1() * ideality);
        Double i02A = at25.i02A();
        Double n2 = at25.n2();
        Double rshOhm = at25.rshOhm();
        return new Circuit(
                at25.iphA() * (1 + alphaPerK * warmerK),
                at25.i01A() * Math.exp(logGrowth),
                at25.n1() * ideality,
                i02A == null || n2 == null ? null : i02A * Math.exp(logGrowth * at25.n1() / n2),
                n2 == null ? null : n2 * ideality,
                at25.rsOhm() * Math.max(0, 1 + rsPerK * warmerK),
                rshOhm == null ? null : rshOhm * Math.exp(rshPerK * warmerK),
                temperatureC,
                at25.cellsInSeries(),
                null,
                at25.cellAreaCm2(),
                null);
    }
}
