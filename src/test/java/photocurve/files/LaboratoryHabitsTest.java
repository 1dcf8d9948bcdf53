package photocurve.files;

import static org.assertj.core.api.Assertions.assertThat;
import static photocurve.Assertions.assertRefused;
import static photocurve.files.Samples.POINTS;
import static photocurve.files.Samples.assertCell;
import static photocurve.files.Samples.assertWholeAndHalf;
import static photocurve.files.Samples.beside;
import static photocurve.files.Samples.list;
import static photocurve.files.Samples.messages;
import static photocurve.files.Samples.read;
import static photocurve.files.Samples.rows;
import static photocurve.files.Samples.table;

import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import photocurve.domain.Problem;
import photocurve.domain.curve.Curve;

/** How laboratories name and pad their sweeps, and what else they measure with the same instruments. */
class LaboratoryHabitsTest {
    private static final String PAIRS = beside(rows("%f,%f"), rows("%f,%f", 0.5, 0, POINTS));
    private static final String MATRIX = beside(rows("%f,%f"), rows("%2$f", 0.5, 0, POINTS));

    private static String sweep(int size, IntToDoubleFunction volts, IntToDoubleFunction amperes) {
        return IntStream.range(0, size)
                .mapToObj(k -> volts.applyAsDouble(k) + "," + amperes.applyAsDouble(k) + "\n")
                .collect(Collectors.joining("", "V (V),I (A)\n", ""));
    }

    @Test
    void readsSamplesThatAreCalledControlTargetOrAnnealed() {
        assertWholeAndHalf(read("V (V),Control (A),Target (A)\n" + MATRIX), "Control", "Target");
        assertWholeAndHalf(read("V control,I control,V annealed,I annealed\n" + PAIRS), "I control", "I annealed");
        assertCell(read("Target voltage,Voltage,Set current,Current\n" + rows("%1$.1f,%1$f,%7$d,%2$f")));
    }

    @Test
    void takesTheLightFromTheNamesOfASeries() {
        String header = "Irradiance (W/m2),987\n";
        assertThat(read(header + "V,I 1 sun (A),I 0.5 sun (A)\n" + MATRIX).curves())
                .extracting(Curve::irradianceWm2)
                .containsExactly(987.0, 500.0);
        assertThat(read("80 mW/cm2,,40 mW/cm2,\nV,I,V,I\n" + PAIRS).curves())
                .extracting(Curve::irradianceWm2)
                .containsExactly(800.0, 400.0);
        assertThat(read(header + "V,I new,I after soaking 2 suns (A)\n" + MATRIX)
                        .curves())
                .extracting(Curve::irradianceWm2)
                .containsOnly(987.0);
    }

    @Test
    void warnsOfATemperatureInAName() {
        Imported imported = read("V,I 25C,I 100C\n" + MATRIX);
        assertThat(imported.curves()).extracting(Curve::temperatureC).containsExactly(25.0, 25.0);
        assertThat(messages(imported)).contains("'100C' in a curve's name");
    }

    @Test
    void passesOverTheSectionOfAReferenceCell() {
        Curve curve = assertCell(read("[Reference cell]\nArea (cm2),9\nIrradiance (W/m2),990\nTemperature (C),22\n"
                + "[Device]\nArea (cm2),4\nTemperature (C),30\n" + table()));
        assertThat(curve.areaCm2()).isEqualTo(4);
        assertThat(curve.temperatureC()).isEqualTo(30);
        assertThat(curve.irradianceWm2()).isEqualTo(990);
    }

    @Test
    void prefersTheAreaThatTheInstrumentDividedBy() {
        String text = "Total area (cm2),6\nMask area (cm2),4\nV (V),I (A),J (mA/cm2)\n" + rows("%f,%f,%5$f");
        assertThat(assertCell(read(text)).areaCm2()).isEqualTo(4);
    }

    @Test
    void knowsTheWordsOfTracersAndPlottingPrograms() {
        Curve curve = assertCell(read("E eff,876,W/m2\nCells Serial:,2\nT,20,C\nsweep T_meas [C],31\nArea,4,cm2\n"
                + "V,J\nV,mA/cm\\+(2)\n" + rows("%f,%5$f")));
        assertThat(curve.irradianceWm2()).isEqualTo(876);
        assertThat(curve.cellsInSeries()).isEqualTo(2);
        assertThat(curve.temperatureC()).isEqualTo(31);
    }

    @Test
    void readsAnIrradianceInThousandsOnlyIfTheCurrentNeedsIt() {
        String text = "id;Area (cm2);Irradiance (W/m2);V;I\nc;4;1.010;[" + list("%f", 1, ", ") + "];[%s]\n";
        assertThat(read(text.formatted(list("%2$f", 1, ", "))).curves().get(0).irradianceWm2())
                .isEqualTo(1010);
        assertThat(read(text.formatted(list("%2$e", 1e-3, ", ")))
                        .curves()
                        .get(0)
                        .irradianceWm2())
                .isEqualTo(1.01);
    }

    @Test
    void leavesOutPaddingAndWhatIsNoMeasurement() {
        assertCell(read(table() + "0,0\n".repeat(9)));
        assertCell(read("V,I,Shifted current\n" + rows("%f,%f,%2$.1f")));
        assertCell(read(table() + "Flash 1\n" + rows("%f,%f", 1, 0, 18) + "Flash 2\n" + rows("%f,%f", 1, 16, POINTS)));
    }

    @Test
    void refusesAVoltammogramUnlessItsColumnIsNamed() {
        String text = sweep(60, k -> 0.01 * k, k -> 1e-6 * (1 + 9 * Math.exp(-Math.pow((k - 30) / 6.0, 2))));
        assertRefused(() -> read(text), Problem.Code.UNREADABLE_FILE, "voltammogram");
        assertThat(read(text, ImportOptions.NONE.withCurrentColumn("2")).curves())
                .hasSize(1);
    }

    @Test
    void refusesMagnitudesAndTracking() {
        assertRefused(
                () -> read(sweep(POINTS + 1, Samples::volts, k -> Math.abs(Samples.amperes(k)))),
                Problem.Code.UNREADABLE_FILE,
                "lost its sign");
        IntToDoubleFunction tracked = k -> 0.5 - 0.1 * Math.exp(-k / 8.0) + 0.005 * (k % 3);
        assertRefused(
                () -> read(sweep(200, tracked, k -> 0.2 - 0.1 * tracked.applyAsDouble(k))),
                Problem.Code.UNREADABLE_FILE,
                "tracked");
    }

    @Test
    void refusesResultsWhoseHeadingsGoOnAfterJsc() {
        String text = "Voc_V,Jsc_mApcm2,Eff_pc,Rp_Ohmcm2\n" + rows("%1$f,%5$f,%1$f,%2$f");
        assertRefused(() -> read(text), Problem.Code.AMBIGUOUS_FILE, "holds results");
    }

    @Test
    void takesNoSmallCellsDarkMilliamperesForAmperes() {
        String dark =
                sweep(POINTS, Samples::volts, k -> 12 * Math.pow(k / 32.0, 9)).replace("I (A)", "I");
        assertRefused(() -> read("Area (cm2),0.16\n" + dark), Problem.Code.AMBIGUOUS_FILE, "currentUnit");
        assertThat(read("Area (cm2),244\n" + dark).curves()).hasSize(1);
    }

    @Test
    void givesEachBlockItsAreaHoweverTheKeyIsSpelt() {
        assertThat(read("Area (cm2),4,area [cm2],2\nV,I,V,I\n" + PAIRS).curves())
                .extracting(Curve::areaCm2)
                .containsExactly(4.0, 2.0);
    }

    @Test
    void keepsSweepsWithFlawsOfTheirOwn() {
        IntToDoubleFunction shuffled = k -> 0.4 + 0.01 * (7 * k % 31);
        assertThat(read(sweep(31, shuffled, k -> 1e-9 * Math.exp(shuffled.applyAsDouble(k) / 0.04)))
                        .rejected())
                .isEmpty();
        IntToDoubleFunction overshoot = k -> Samples.amperes(k) + 0.04 * Math.exp(-Math.pow((k - 20) / 3.0, 2));
        assertThat(read(sweep(POINTS, Samples::volts, overshoot)).rejected()).isEmpty();
        assertThat(read(sweep(POINTS, Samples::volts, k -> k == 15 ? 2 : Samples.amperes(k)))
                        .rejected())
                .isEmpty();
        assertThat(read(sweep(25, Samples::volts, k -> k == 20 ? 0 : Samples.amperes(k)))
                        .rejected())
                .isEmpty();
        assertThat(read(sweep(32, k -> k == 0 ? -0.15 : Samples.volts(k), k -> k == 0 ? 0 : Samples.amperes(k)))
                        .rejected())
                .isEmpty();
        assertThat(read(table() + rows("%f,%f", 1, POINTS - 1, -1), ImportOptions.NONE.withJoinLegs(true))
                        .curves())
                .hasSize(1);
    }
}
