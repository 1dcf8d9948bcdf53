package photocurve.domain.modules;

import org.jspecify.annotations.Nullable;
import photocurve.domain.Default;
import photocurve.domain.Refusal;
import photocurve.domain.Require;
import photocurve.domain.circuit.Circuit;

/**
 * A module of equal cells in series, and the light on each.
 *
 * @param circuit The whole module without shade, of 2,000 cells in series at most.
 * @param suns The light on each cell in series, in order, as a fraction of the circuit's own.
 * @param bypassDiodes The number of bypass diodes. Each bridges an equal run of cells.
 * @param bypassVoltageV The voltage across a bypass diode that conducts, in V.
 * @param breakdown How a cell breaks down in reverse bias. Left out, only its shunt conducts.
 * @param points The number of equal steps' ends from 0 V to open circuit, from 2 to 2,000; 201 if no currents are sent.
 * @param currentA The currents at which to find the voltage, in A, 2,000 at most. They may exceed Isc.
 */
public record ShadingInput(
        Circuit circuit,
        double[] suns,
        int bypassDiodes,
        @Default("0.5") double bypassVoltageV,
        @Nullable Breakdown breakdown,
        @Nullable Integer points,
        double @Nullable [] currentA) {
    private static final int MOST = 2000;
    private static final double BRIGHTEST_SUNS = 1e5;

    public ShadingInput {
        int cells = circuit.cellsInSeries();
        Require.between("circuit/cellsInSeries", cells, 1, MOST);
        if (suns.length != cells) {
            throw Refusal.invalid(
                    "suns",
                    "has %s values, but the circuit's cellsInSeries is %s%s",
                    suns.length,
                    cells,
                    suns.length == 2 * cells ? ". Half cells in parallel count as one cell" : "");
        }
        for (int k = 0; k < cells; k++) {
            Require.between("suns/" + k, suns[k], 0, BRIGHTEST_SUNS);
        }
        Require.between("bypassDiodes", bypassDiodes, 0, MOST);
        if (bypassDiodes > 0 && cells % bypassDiodes != 0) {
            throw Refusal.invalid("bypassDiodes", "must divide the %s cells into equal runs", cells);
        }
        Require.between("bypassVoltageV", bypassVoltageV, 0.001, 5);
        Require.notBoth("points", points, "currentA", currentA);
        Require.between("points", points, 2, MOST);
        if (currentA != null) {
            Require.count("currentA", currentA.length, 1, MOST);
            Require.finite("currentA", currentA);
        }
    }
}
