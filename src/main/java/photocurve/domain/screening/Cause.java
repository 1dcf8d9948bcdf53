package photocurve.domain.screening;

import static java.util.Objects.requireNonNullElse;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.math3.util.CombinatoricsUtils;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.circuit.Parameter;
import photocurve.domain.numerics.Vectors;

/**
 * What a change of power comes from. PHOTOCURRENT is the light that is absorbed and collected. RECOMBINATION is the
 * diodes and the wafer, which set the voltage.
 */
public enum Cause {
    PHOTOCURRENT,
    RECOMBINATION,
    SERIES_RESISTANCE,
    SHUNT;

    /**
     * Each cause's part, in W, of the power that one circuit has over another. The causes are swapped one at a time,
     * and each gain is averaged over the orders of swapping (the Shapley value), so the parts add up exactly.
     */
    static Map<Cause, Double> partsW(Circuit from, Circuit to) {
        List<Cause> all = List.of(values());
        // Each set of swapped causes is a number, with a bit for each.
        double[] powerW = Vectors.of(
                1 << all.size(),
                set -> mixed(cause -> (set >> all.indexOf(cause) & 1) == 0 ? from : to)
                        .keyPoints()
                        .pmpW());
        Map<Cause, Double> parts = new EnumMap<>(Cause.class);
        for (int set = 0; set < powerW.length; set++) {
            for (int k = 0; k < all.size(); k++) {
                if ((set >> k & 1) == 0) {
                    double share = 1
                            / (all.size()
                                    * CombinatoricsUtils.binomialCoefficientDouble(
                                            all.size() - 1, Integer.bitCount(set)));
                    parts.merge(all.get(k), share * (powerW[set | 1 << k] - powerW[set]), Double::sum);
                }
            }
        }
        return parts;
    }

    private static Circuit mixed(Function<Cause, Circuit> source) {
        return source.apply(RECOMBINATION)
                .with(Parameter.IPH, source.apply(PHOTOCURRENT).iphA())
                .with(Parameter.RS, source.apply(SERIES_RESISTANCE).rsOhm())
                .with(Parameter.RSH, requireNonNullElse(source.apply(SHUNT).rshOhm(), Double.POSITIVE_INFINITY));
    }
}
