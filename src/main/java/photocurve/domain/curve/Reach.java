package photocurve.domain.curve;

import java.util.ArrayList;
import java.util.List;
import photocurve.domain.Internal;
import photocurve.domain.Warning;

/** How near a light sweep comes to the two axes. */
@Internal
public final class Reach {
    /** A plateau that starts by this share of Voc leads straight to Isc. */
    private static final double LATEST_START = 0.16;

    /** From this share of Isc down, the curve runs almost straight to Voc. */
    private static final double EARLIEST_END = 0.1;

    private Reach() {}

    public static boolean startsOnPlateau(Sweep sweep) {
        return sweep.voltageV(0) <= LATEST_START * sweep.scaleV();
    }

    /** Which of Isc and Voc are extrapolated: a note over a short way, and else a doubt. */
    public static List<Warning> warnings(Sweep sweep) {
        List<Warning> warnings = new ArrayList<>();
        if (!sweep.reachesShortCircuit()) {
            warnings.add(Warning.doubtIf(
                    !startsOnPlateau(sweep),
                    Warning.Code.EXTRAPOLATED,
                    "The sweep starts at %s V, so Isc is extrapolated.",
                    sweep.voltageV(0)));
        }
        if (!sweep.reachesOpenCircuit()) {
            double lastA = sweep.currentA(sweep.size() - 1);
            warnings.add(Warning.doubtIf(
                    lastA > EARLIEST_END * sweep.scaleA(),
                    Warning.Code.EXTRAPOLATED,
                    "The sweep stops at %s A, so Voc is extrapolated.",
                    lastA));
        }
        return warnings;
    }
}
