package photocurve.domain.physics;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.curve.Exposure;
import photocurve.domain.extraction.Picciano;
import photocurve.domain.numerics.Vectors;

/**
 * Picciano's constants at any fluence. A is the voltage at which IL − I is one ampere, so how it moves depends on the
 * size of the cell: Voc is followed in its place, and A comes from Eq. 5.
 *
 * @param first The least irradiated specimen, whose conditions stand for all.
 */
record Damage(Specimen first, Trend vocV, Trend bV, Trend ilA, Trend rOhm) {

    /** From the specimens at each fluence, ascending. */
    static Damage of(Map<Double, List<Specimen>> byFluence) {
        if (byFluence.size() < 2) {
            throw new Refusal(
                    Problem.Code.UNDETERMINED, "Every usable measurement is at one fluence, and a trend takes two.");
        }
        double[] fluences =
                byFluence.keySet().stream().mapToDouble(fluence -> fluence).toArray();
        List<List<Specimen>> groups = List.copyOf(byFluence.values());
        Function<ToDoubleFunction<Picciano>, Trend> trend = constant -> new Trend(
                fluences,
                Vectors.of(
                        groups,
                        group -> StatUtils.mean(Vectors.of(group, one -> constant.applyAsDouble(one.constants())))));
        return new Damage(
                groups.get(0).get(0),
                trend.apply(constants -> constants.voltageV(0)),
                trend.apply(Picciano::bV),
                trend.apply(Picciano::ilA),
                trend.apply(Picciano::rOhm));
    }

    Picciano constants(double fluence) {
        double b = bV.at(fluence);
        double il = ilA.at(fluence);
        return new Picciano(vocV.at(fluence) - b * Math.log(il), b, il, Math.max(0, rOhm.at(fluence)));
    }

    /** Refused where the constants make no diode. */
    Circuit circuit(double fluence) {
        return constants(fluence).circuit(first.temperatureC(), first.cellsInSeries());
    }

    Exposure exposure() {
        return first.exposure();
    }

    boolean covers(double fluence) {
        return vocV.covers(fluence);
    }
}
