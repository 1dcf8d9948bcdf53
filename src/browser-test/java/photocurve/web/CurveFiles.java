package photocurve.web;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Files of curves from closed forms: each point follows from its junction voltage, with no solver. */
record CurveFiles(Path folder) {
    private static final double THERMAL_V = 1.380649e-23 * 298.15 / 1.602176634e-19;
    private static final double RS_OHM = 0.02;
    private static final String HEADER = "Area: 100 cm2\nIrradiance: 1000 W/m2\nTemperature: 25 °C\n";
    private static final String COLUMNS = "Voltage (V),Current (A)\n";

    /** One diode with I0 = 2 nA and n = 1.2, Rs = 20 mΩ and Rsh = 50 Ω. */
    Path cell(String name, double iphA) {
        return write(name, HEADER + COLUMNS + rows("", lit(iphA), 1));
    }

    /** The same cell at 3.5 A, as bare numbers in volts and milliamperes. */
    Path withoutUnits(String name) {
        return write(name, rows("", lit(3.5), 1000));
    }

    /** I01 = 30 pA, I02 = 4 µA, Rs = 20 mΩ and Rsh = 500 Ω. */
    Path dark(String name) {
        DoubleUnaryOperator current =
                v -> -3e-11 * Math.expm1(v / THERMAL_V) - 4e-6 * Math.expm1(v / (2 * THERMAL_V)) - v / 500;
        return write(name, HEADER + COLUMNS + rows("", current, 1));
    }

    /** A row for each point, of cells c1, c2 and so on, whose photocurrents rise from 3.4 A to 3.6 A. */
    Path export(String name, int cells) {
        return write(
                name,
                HEADER + "Cell ID," + COLUMNS
                        + IntStream.rangeClosed(1, cells)
                                .mapToObj(k -> rows("c" + k + ",", lit(3.4 + 0.2 * k / cells), 1))
                                .collect(Collectors.joining()));
    }

    Path write(String name, String content) {
        try {
            return Files.writeString(folder.resolve(name), content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static DoubleUnaryOperator lit(double iphA) {
        return v -> iphA - 2e-9 * Math.expm1(v / (1.2 * THERMAL_V)) - v / 50;
    }

    private static String rows(String prefix, DoubleUnaryOperator currentA, double perAmpere) {
        return IntStream.rangeClosed(1, 66)
                .mapToObj(k -> {
                    double i = currentA.applyAsDouble(0.01 * k);
                    return prefix + (float) (0.01 * k - i * RS_OHM) + "," + (float) (i * perAmpere) + "\n";
                })
                .collect(Collectors.joining());
    }
}
