package photocurve.domain.physics;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.Require;
import photocurve.domain.Warning;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.circuit.Parameter;
import photocurve.domain.circuit.SentCircuit;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.Exposure;
import photocurve.domain.curve.KeyPoints;
import photocurve.domain.curve.Sweep;
import photocurve.domain.fitting.Fit;
import photocurve.domain.fitting.FitOptions;
import photocurve.domain.fitting.Fitter;
import photocurve.domain.fitting.Model;
import photocurve.domain.fitting.Objective;

/**
 * Where a device loses power, and how it answers temperature and light.
 *
 * @param circuit The circuit as sent, or as fitted to the curve.
 * @param keyPoints The circuit's exact key points.
 * @param idealKeyPoints Those of its main diode alone: no Rs, no shunt and no second diode. A wafer stays.
 * @param normalizedVoc Voc over n·kT/q, with the ideality factor of the main diode.
 * @param idealFillFactor The fill factor FF0 of an ideal diode with that normalised Voc, by Green's formula, as a fraction.
 * @param approximateFillFactor FF0·(1 − rs)·(1 − 1/rsh), as a fraction. Left out where rs or 1/rsh reaches 1.
 * @param characteristicResistanceOhm Voc over Isc, in Ω.
 * @param matchedLoadOhm The load that draws the most power, Vmp over Imp, in Ω.
 * @param normalizedRs The series resistance over the characteristic one, rs.
 * @param normalizedRsh The shunt resistance over the characteristic one, rsh, if there is a shunt.
 * @param series What the series resistance costs.
 * @param shunt What the shunt costs, if there is one.
 * @param secondDiode What the diode with the higher ideality factor costs, if there are two.
 * @param total What the three cost together. They interact, so this is not quite their sum.
 * @param temperatureCoefficients At the circuit's temperature. Left out where Voc is too high for the material.
 * @param concentration The device under each light level, at the same temperature.
 * @param optimum The light level of the highest efficiency, if that lies between 1e-6 and 1e5 suns.
 * @param warnings What is wrong with the sweep, was assumed or is beyond an approximation.
 */
public record Losses(
        Circuit circuit,
        KeyPoints keyPoints,
        KeyPoints idealKeyPoints,
        double normalizedVoc,
        double idealFillFactor,
        @Nullable Double approximateFillFactor,
        double characteristicResistanceOhm,
        double matchedLoadOhm,
        double normalizedRs,
        @Nullable Double normalizedRsh,
        PowerLoss series,
        @Nullable PowerLoss shunt,
        @Nullable PowerLoss secondDiode,
        PowerLoss total,
        @Nullable TemperatureCoefficients temperatureCoefficients,
        List<LightLevel> concentration,
        @Nullable LightLevel optimum,
        List<Warning> warnings) {

    /** The first-order losses hold while rs and 1/rsh stay under this. */
    private static final double MODERATE = 0.4;

    public static Losses of(LossesInput input) {
        List<Warning> warnings = new ArrayList<>();
        Curve sent = input.curve();
        Sweep sweep = sent == null ? null : Sweep.light(sent);
        Circuit circuit = sweep == null ? requireNonNull(input.circuit()) : fitted(sweep, input.model(), warnings);
        Exposure exposure = sweep == null
                ? new Exposure(input.irradianceWm2(), input.areaCm2(), input.calibratedIscA(), circuit.cellAreaCm2())
                : sweep.curve().exposure();
        Circuit diode = mainDiode(circuit);
        KeyPoints points = circuit.keyPoints(exposure);
        Sweep.requireCellVoltage(points.vocV(), circuit.cellsInSeries());
        if (sweep == null) {
            warnings.addAll(SentCircuit.warnings(circuit, exposure));
        }
        Double irradianceWm2 = points.irradianceWm2();
        if (irradianceWm2 != null && irradianceWm2 > Require.LARGEST) {
            throw Refusal.notFinite();
        }
        Exposure light = new Exposure(irradianceWm2, exposure.areaCm2(), null, exposure.cellAreaCm2());
        KeyPoints ideal = withoutShunt(diode).with(Parameter.RS, 0).keyPoints(light);

        double normalizedVoc = points.vocV() / (diode.n1() * diode.thermalVoltageV());
        double idealFillFactor = Green.fillFactor(normalizedVoc, warnings);
        double characteristicOhm = points.vocV() / points.iscA();
        Double rshOhm = circuit.rshOhm();
        double rs = circuit.rsOhm() / characteristicOhm;
        double leak = rshOhm == null ? 0 : characteristicOhm / rshOhm;
        if (Math.max(rs, leak) > MODERATE) {
            warnings.add(Warning.note(
                    Warning.Code.BEYOND_METHOD_RANGE,
                    "The approximations need rs and 1/rsh under %s, and they are %s and %s. Use the exact losses.",
                    MODERATE,
                    rs,
                    leak));
        }
        if (irradianceWm2 == null) {
            warnings.add(Warning.note(
                    Warning.Code.ASSUMED,
                    "No irradiance is known, so the light levels take the device to be at one sun."));
        }
        List<LightLevel> levels = LightLevel.of(circuit, light, input.suns());
        if (input.suns() != null) {
            warnings.addAll(LightLevel.doubts(levels));
        }
        boolean twoDiodes = hasFirstDiode(circuit) && requireNonNullElse(circuit.i02A(), 0.0) > 0;
        return new Losses(
                circuit,
                points,
                ideal,
                normalizedVoc,
                idealFillFactor,
                Math.max(rs, leak) < 1 ? idealFillFactor * (1 - rs) * (1 - leak) : null,
                characteristicOhm,
                points.vmpV() / points.impA(),
                rs,
                rshOhm == null ? null : 1 / leak,
                PowerLoss.of(points, circuit.with(Parameter.RS, 0).keyPoints(), rs),
                rshOhm == null
                        ? null
                        : PowerLoss.of(points, withoutShunt(circuit).keyPoints(), leak),
                twoDiodes ? PowerLoss.of(points, diode.keyPoints(), null) : null,
                PowerLoss.of(points, ideal, null),
                TemperatureCoefficients.of(circuit, points, input.material(), warnings),
                levels,
                LightLevel.optimum(circuit, light),
                warnings.stream().distinct().toList());
    }

    private static Circuit fitted(Sweep sweep, Model model, List<Warning> warnings) {
        Fit fit = Fitter.fit(sweep, FitOptions.of(model, Objective.CHI_SQUARE));
        warnings.addAll(fit.warnings());
        return fit.circuit();
    }

    /** The circuit with only the diode of the lower ideality factor, among those that conduct. A wafer stays. */
    private static Circuit mainDiode(Circuit circuit) {
        double i02A = requireNonNullElse(circuit.i02A(), 0.0);
        double n2 = requireNonNullElse(circuit.n2(), circuit.n1());
        if (i02A == 0) {
            if (!hasFirstDiode(circuit)) {
                throw new Refusal(Problem.Code.NO_KNEE, "The circuit has no diode: every saturation current is 0.");
            }
            return circuit;
        }
        Circuit first = circuit.with(Parameter.I02, 0);
        return hasFirstDiode(circuit) && circuit.n1() <= n2
                ? first
                : first.with(Parameter.I01, i02A).with(Parameter.N1, n2);
    }

    /** A wafer recombines much as the first diode does. */
    private static boolean hasFirstDiode(Circuit circuit) {
        return circuit.i01A() > 0 || circuit.wafer() != null;
    }

    private static Circuit withoutShunt(Circuit circuit) {
        return circuit.with(Parameter.RSH, Double.POSITIVE_INFINITY);
    }
}
