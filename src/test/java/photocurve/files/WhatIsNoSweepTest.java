package photocurve.files;

import static org.assertj.core.api.Assertions.assertThat;
import static photocurve.Assertions.assertNear;
import static photocurve.Assertions.assertRefused;
import static photocurve.files.Samples.POINTS;
import static photocurve.files.Samples.assertCell;
import static photocurve.files.Samples.assertWholeAndHalf;
import static photocurve.files.Samples.beside;
import static photocurve.files.Samples.read;
import static photocurve.files.Samples.rows;
import static photocurve.files.Samples.table;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import photocurve.domain.Problem;
import photocurve.domain.curve.Curve;

/** One sweep among things that could pass for more, or cut it up. */
class WhatIsNoSweepTest {
    static Stream<String> layouts() {
        return Stream.of(
                "Isc;Uoc;Pmpp\n0.15;0.59;0.07\n[V]Uraw;[A]Iraw;[V]Uflt;[A]Iflt;[V]Ucor;[A]Icor\n"
                        + rows("%1$.1f;%2$.2f;%1$.2f;%2$.3f;%1$f;%2$f"),
                "U (V),I (A),U STC (V),I STC (A)\n" + rows("%1$f,%2$f,%1$.2f,%2$.2f"),
                "V (V),I (A),|I| (A),Smoothed current (A)\n" + rows("%1$f,%2$f,%2$.3f,%2$.2f"),
                "Raw data\nV,I\n" + rows("%f,%f", 0.9, 0, POINTS) + "Corrected data\nV,I\n" + rows("%f,%f"),
                table() + "Jsc,Voc,,Best\n[mA/cm2],[mV],,590,37\n" + rows("%5$f,%3$f"),
                table() + "Flash 1\n" + rows("%f,%f", 1, 0, 13) + "Flash 2\n" + rows("%f,%f", 1, 11, 24) + "Flash 3\n"
                        + rows("%f,%f", 1, 22, POINTS),
                table() + "Flash 1\n" + rows("%f,%f", 1, 15, POINTS) + "Flash 2\n" + rows("%f,%f", 1, 0, 17),
                "control/V\tEwe/V\t<I>/mA\tEwe-Ece/V\n" + rows("%1$.1f\t%1$f\t%4$f\t%7$d.5"),
                ",Current(A)\n" + rows("%f,%f"),
                "V,I\nn/a,n/a\n" + rows("%f,%f"),
                "Voltage noise in nV/cm2\n" + table(),
                rows("%7$d,%1$f,%2$f").substring(1),
                "#Voltage\tCurrent\n#mV\tmA\n" + rows("%3$f\t%4$f"),
                "Operator,V,I\n"
                        + IntStream.range(0, POINTS)
                                .mapToObj(k -> rows("shift " + k % 2 + ",%f,%f", 1, k, k + 1))
                                .collect(Collectors.joining()),
                "V,I,Sample state\n" + rows("%f,%f,ok", 1, 0, 17) + rows("%f,%f,probe reseated", 1, 17, POINTS),
                "Comment,V,I\n" + rows(",%f,%f", 1, 0, 26) + rows("Pmax,%f,%f", 1, 26, 27)
                        + rows(",%f,%f", 1, 27, POINTS));
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void givesTheOneCell(String text) {
        assertCell(read(text));
    }

    @Test
    void givesCorrectedReadingsTheConditionsTheyWereCorrectedTo() {
        String notes = "Irradiance (W/m2),950\n[W/m2] corrected to,1000\n";
        assertThat(assertCell(read(notes + "Ucor,Icor\n" + rows("%f,%f"))).irradianceWm2())
                .isEqualTo(1000);
        assertThat(assertCell(read(notes + table())).irradianceWm2()).isEqualTo(950);
    }

    @Test
    void passesOverAMean() {
        String half = rows("%f,%f", 0.5, 0, POINTS);
        String mean = rows("%f,%f", 0.75, 0, POINTS);
        assertWholeAndHalf(read("x,,y,,Mean,\nV,I,V,I,V,I\n" + beside(rows("%f,%f"), half, mean)), "x", "y");
        assertWholeAndHalf(
                read("V,x,y,Average\n"
                        + beside(rows("%f,%f"), rows("%2$f", 0.5, 0, POINTS), rows("%2$f", 0.75, 0, POINTS))),
                "x",
                "y");
    }

    @Test
    void readsPairsUnderOneHeading() {
        String pairs = beside(rows("%f,%f"), rows("%f,%f", 0.5, 0, POINTS));
        assertWholeAndHalf(read("new,,aged,\n" + pairs), "new", "aged");
        assertWholeAndHalf(read("V,I\n" + pairs), "column 2", "column 4");
    }

    @Test
    void refusesTablesOfOtherThings() {
        Random random = new Random(2);
        String log = Stream.generate(() -> (30 + 3 * random.nextGaussian()) + "," + 8 * random.nextDouble() + "\n")
                .limit(200)
                .collect(Collectors.joining());
        assertRefused(() -> read("V,I\n" + log), Problem.Code.UNREADABLE_FILE, "scatter");
        assertRefused(
                () -> read("Sample,Voc (V),Jsc (mA/cm2),Rs,Rp\n" + rows("%7$d,%1$f,%5$f,%1$f,%2$f")),
                Problem.Code.AMBIGUOUS_FILE,
                "results");
        assertRefused(
                () -> read("Photocurrent (uA),Yield (uA/lux)\n" + rows("%4$f,%1$f")),
                Problem.Code.AMBIGUOUS_FILE,
                "voltage");
        String spectrum = IntStream.range(0, 50)
                .mapToObj(k -> 0.02 * k + " " + Math.sin(k / 16.0) + "\n")
                .collect(Collectors.joining());
        assertRefused(() -> read(spectrum), Problem.Code.AMBIGUOUS_FILE, "do not look like a sweep");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void letsTheClearCurvesSettleTheSignsOfAShort(int leads) {
        // 2 Ω with an offset that seems to deliver power at reverse bias.
        String text = IntStream.range(0, POINTS)
                .mapToObj(k -> leads * Samples.volts(k) + "," + leads * Samples.amperes(k) + ","
                        + leads * (-0.018 - Samples.volts(k) / 2) + "\n")
                .collect(Collectors.joining());
        List<Curve> curves = read("V (V),good (A),short (A)\n" + text).curves();
        assertCell(curves.get(0), 1);
        assertThat(curves.get(1).voltageV()).containsExactly(curves.get(0).voltageV());
        assertNear(curves.get(1).currentA()[2], -0.018, 1e-9);
    }
}
