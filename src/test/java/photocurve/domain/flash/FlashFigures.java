package photocurve.domain.flash;

import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import photocurve.domain.Refusal;
import photocurve.domain.Warning;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.Sweep;
import photocurve.domain.extraction.Characteristics;
import photocurve.domain.extraction.SteadyState;

/** Prints the table of docs/flash-testing.md: the error of the corrected Pmp as each imperfection of a tester grows. */
public final class FlashFigures {
    private static final List<SimulatedCell> CELLS =
            List.of(SimulatedCell.PERC, SimulatedCell.TOPCON, SimulatedCell.HETEROJUNCTION);

    private FlashFigures() {}

    public static void main(String[] arguments) {
        System.out.println("Pmp error in % for PERC, TOPCon and heterojunction; * where a doubt is raised");
        System.out.println("| | two legs of 20 ms | two of 10 ms | one of 40 ms, with the wafer learnt |");
        row("Ideal", tester -> tester, 0, true);
        for (double share : new double[] {0.5, 0.9}) {
            row("Uneven " + share, tester -> tester.uneven(share), 0, true);
        }
        for (double rise : new double[] {0.02, 0.2}) {
            UnaryOperator<FlashTester> rising = tester -> tester.lamp(share -> 1 - rise * Math.exp(-share / 0.15));
            row("Lamp rising by " + rise, rising, 0, true);
            row("The same, no monitor", rising, 0, false);
        }
        for (double henries : new double[] {2e-8, 1e-7, 3e-7, 1e-6}) {
            row("Inductance " + henries, tester -> tester.inductance(henries), 0, true);
        }
        for (double spread : new double[] {0.3, 0.6, 0.9}) {
            row("Rs spread " + spread, tester -> tester, spread, true);
        }
        row("40 readings a leg", tester -> tester.readingsPerLeg(40), 0, true);
        row("Ten times the noise", tester -> tester.noise(10), 0, true);
    }

    private static void row(String name, UnaryOperator<FlashTester> fault, double spread, boolean monitored) {
        StringBuilder line = new StringBuilder("| " + name);
        for (double[] legs : new double[][] {{0.02, -0.02}, {0.01, -0.01}, {0.04}}) {
            line.append(" |");
            for (SimulatedCell plain : CELLS) {
                SimulatedCell cell = plain.withSpread(spread);
                Curve curve = fault.apply(new FlashTester(legs)).sweep(cell, new Random(1));
                curve = legs.length == 1
                        ? curve.withWafer(SteadyState.of(new FlashTester(0.02, -0.02).sweep(cell, new Random(2)))
                                .wafer())
                        : curve;
                line.append(error(monitored ? curve : curve.withMonitorWm2(null), cell));
            }
        }
        System.out.println(line.append(" |"));
    }

    private static String error(Curve curve, SimulatedCell cell) {
        Characteristics found;
        try {
            found = Characteristics.of(Sweep.light(curve));
        } catch (Refusal refusal) {
            return " refused";
        }
        boolean doubted = found.warnings().stream().anyMatch(warning -> warning.severity() == Warning.Severity.DOUBT);
        return String.format(" %.2f%s", 100 * (found.keyPoints().pmpW() / cell.pmpW() - 1), doubted ? "*" : "");
    }
}
