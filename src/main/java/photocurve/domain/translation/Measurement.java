package photocurve.domain.translation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Refusal;
import photocurve.domain.Require;
import photocurve.domain.Warning;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.KeyPoints;
import photocurve.domain.curve.Sweep;
import photocurve.domain.extraction.Characteristics;

/**
 * A light curve with its key points and the conditions it was measured under.
 *
 * @param shuntS −dI/dV at short circuit; 0 where the curve is level within its noise.
 */
record Measurement(Sweep sweep, KeyPoints keyPoints, double shuntS, Conditions conditions, List<Warning> warnings) {

    static Measurement of(Curve curve) {
        Sweep sweep = Sweep.light(curve);
        return of(sweep, Characteristics.of(sweep));
    }

    static Measurement of(Sweep sweep, Characteristics measured) {
        Curve curve = sweep.curve();
        Require.positive("irradianceWm2", curve.irradianceWm2());
        double irradianceWm2 = Require.present(
                "irradianceWm2", measured.keyPoints().irradianceWm2(), "to translate a curve, or calibratedIscA");
        Conditions conditions = new Conditions(irradianceWm2, curve.temperatureC());
        Double shuntOhm = measured.shortCircuitResistanceOhm();
        return new Measurement(
                sweep, measured.keyPoints(), shuntOhm == null ? 0 : 1 / shuntOhm, conditions, measured.warnings());
    }

    double irradianceWm2() {
        return conditions.irradianceWm2();
    }

    double temperatureC() {
        return conditions.temperatureC();
    }

    @Nullable
    Double statedTemperatureC() {
        return sweep.curve().temperatureAssumed() == null ? temperatureC() : null;
    }

    double cellVocV() {
        return keyPoints.vocV() / cellsInSeries();
    }

    int cellsInSeries() {
        return sweep.curve().cellsInSeries();
    }

    /** G2/G1. */
    double lightRatio(Conditions target) {
        return target.irradianceWm2() / irradianceWm2();
    }

    /** T2 − T1. */
    double warmingK(Conditions target) {
        return target.temperatureC() - temperatureC();
    }

    /** Other points of the same device, under other conditions. */
    Curve curveAt(Conditions target, double[] voltagesV, double[] currentsA) {
        if (!DoubleStream.concat(Arrays.stream(voltagesV), Arrays.stream(currentsA))
                .allMatch(value -> Math.abs(value) <= Require.LARGEST)) {
            throw Refusal.notFinite();
        }
        Curve moved = sweep.curve().withPoints(voltagesV, currentsA).withIrradianceWm2(target.irradianceWm2());
        // A temperature that was assumed and has not been moved is assumed still.
        return warmingK(target) == 0 ? moved : moved.withTemperatureC(target.temperatureC());
    }
}
