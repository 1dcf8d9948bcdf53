package photocurve.domain.extraction;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Refusal;
import photocurve.domain.Warning;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.KeyPoints;
import photocurve.domain.curve.Sweep;
import photocurve.domain.fitting.Fit;
import photocurve.domain.fitting.FitOptions;
import photocurve.domain.fitting.Fitter;
import photocurve.domain.fitting.Model;
import photocurve.domain.fitting.Objective;
import photocurve.domain.plausibility.Plausibility;

/**
 * A single-diode circuit in closed form from three points, by Picciano's method.
 *
 * @param circuit The circuit, without a shunt.
 * @param picciano The same as the constants of V = A + B·ln(IL − I) − R·I.
 * @param worstCaseErrors What the reading errors can do to each parameter, where they were given.
 * @param comparison The equation beside the measured points, for a curve.
 * @param refined The least-squares fit of the same four parameters to every point, for a curve.
 * @param warnings What is wrong with the sweep, was assumed or is implausible.
 */
public record Extraction(
        Circuit circuit,
        Picciano picciano,
        @Nullable WorstCaseErrors worstCaseErrors,
        @Nullable Comparison comparison,
        @Nullable Fit refined,
        List<Warning> warnings) {

    /** A shunt that takes this share of Isc − Imp lowers a typical cell's R by about 5 %. */
    private static final double TELLING_SHUNT = 0.02;

    /**
     * The error of each parameter, to first order, if every reading is off in the worst direction.
     *
     * @param iphA Of the photocurrent, in A.
     * @param i01A Of the saturation current, in A.
     * @param n1 Of the ideality factor.
     * @param rsOhm Of the series resistance, in Ω.
     * @param aV Of the constant A, in V.
     * @param bV Of the constant B, in V.
     */
    public record WorstCaseErrors(double iphA, double i01A, double n1, double rsOhm, double aV, double bV) {}

    public static Extraction of(ExtractionInput input) {
        Curve curve = input.curve();
        Sweep sweep = curve == null ? null : Sweep.light(curve);
        Curve device = sweep == null ? device(input) : sweep.curve();
        List<Warning> warnings = new ArrayList<>();
        ThreePoints points = input.keyPoints();
        if (points == null) {
            Characteristics measured = Characteristics.of(requireNonNull(sweep));
            warnings.addAll(measured.warnings());
            shunt(measured).ifPresent(warnings::add);
            points = ThreePoints.of(measured.keyPoints());
        }
        Sweep.requireCellVoltage(points.vocV(), device.cellsInSeries());
        List<OperatingPoint> knee = knee(input, points);
        PiccianoReadings readings = new PiccianoReadings(points.iscA(), points.vocV(), knee, input.slopeAPerV());
        Picciano constants = readings.solve();
        Circuit circuit = constants.circuit(device.temperatureC(), device.cellsInSeries());
        if (input.keyPoints() != null) {
            warnings.addAll(points.doubts(device, knee.get(0)));
        }
        if (circuit.rsOhm() == 0) {
            warnings.add(Warning.of(
                    Warning.Code.ON_BOUND,
                    "The closed form gives a negative series resistance, so it is set to 0."
                            + " A fit of the whole curve finds the real one."));
        }
        double cellVocV = points.vocV() / device.cellsInSeries();
        warnings.addAll(Plausibility.ofIdeality(circuit.n1(), cellVocV, circuit.temperatureC(), warnings));
        ReadingError error = input.readingError();
        if (error != null) {
            warnings.addAll(error.doubts(points.iscA(), points.vocV()));
        }
        return new Extraction(
                circuit,
                constants,
                error == null ? null : worstCase(readings, error, circuit),
                sweep == null ? null : Comparison.of(sweep, constants, circuit),
                sweep == null
                        ? null
                        : Fitter.fit(sweep, FitOptions.of(Model.SINGLE_DIODE_NO_SHUNT, Objective.CHI_SQUARE)),
                List.copyOf(warnings));
    }

    /** The conditions of key points that came without a curve. */
    private static Curve device(ExtractionInput input) {
        Curve device =
                Curve.of(new double[0], new double[0]).withCellsInSeries(requireNonNullElse(input.cellsInSeries(), 1));
        Double temperatureC = input.temperatureC();
        return temperatureC == null ? device : device.withTemperatureC(temperatureC);
    }

    private static List<OperatingPoint> knee(ExtractionInput input, ThreePoints points) {
        List<OperatingPoint> knee = input.kneePoints();
        if (knee == null) {
            return List.of(Refusal.under("/keyPoints", points::maximum));
        }
        if (knee.stream().anyMatch(point -> point.currentA() >= points.iscA() || point.voltageV() >= points.vocV())) {
            throw Refusal.invalid(
                    "kneePoints", "must lie below Isc (%s A) and Voc (%s V)", points.iscA(), points.vocV());
        }
        if ((knee.get(0).currentA() - knee.get(1).currentA())
                        * (knee.get(0).voltageV() - knee.get(1).voltageV())
                >= 0) {
            throw Refusal.invalid("kneePoints", "must differ, with the lower current at the higher voltage");
        }
        return knee;
    }

    private static Optional<Warning> shunt(Characteristics measured) {
        KeyPoints points = measured.keyPoints();
        double rshOhm = requireNonNullElse(measured.shortCircuitResistanceOhm(), Double.POSITIVE_INFINITY);
        double share = points.vmpV() / rshOhm / (points.iscA() - points.impA());
        return share < TELLING_SHUNT
                ? Optional.empty()
                : Optional.of(Warning.of(
                        Warning.Code.MODEL_MISMATCH,
                        "A shunt of about %s Ω takes %s %% of Isc − Imp. This method has none, so its Rs is too low and its n too high. Use fit.",
                        rshOhm,
                        100 * share));
    }

    private static WorstCaseErrors worstCase(PiccianoReadings readings, ReadingError error, Circuit circuit) {
        double bV = readings.worstCase(Picciano::bV, error);
        return new WorstCaseErrors(
                readings.worstCase(Picciano::ilA, error),
                circuit.i01A() * readings.worstCase(constants -> constants.aV() / constants.bV(), error),
                bV / circuit.thermalVoltageV(),
                readings.worstCase(Picciano::rOhm, error),
                readings.worstCase(Picciano::aV, error),
                bV);
    }
}
