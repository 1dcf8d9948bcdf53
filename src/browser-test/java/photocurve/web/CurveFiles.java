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
    private static final double FLASH_RS_OHM = 0.004;
    static final double RS_OHM = 0.02;
    static final String HEADER = "Area: 100 cm2\nIrradiance: 1000 W/m2\nTemperature: 25 °C\n";
    private static final String COLUMNS = "Voltage (V),Current (A)\n";

    /** One diode with I0 = 2 nA and n = 1.2, Rs = 20 mΩ and Rsh = 50 Ω. */
    Path cell(String name, double iphA) {
        return cell(name, HEADER, iphA, RS_OHM);
    }

    /** Such a cell with another Rs, under other notes. */
    Path cell(String name, String notes, double iphA, double rsOhm) {
        return write(name, notes + COLUMNS + rows("", lit(iphA), 1, rsOhm));
    }

    /** So many of the cell of 3.5 A in series, which the file does not say. */
    Path module(String name, int cells) {
        String rows = rows("", lit(3.5), 1, RS_OHM)
                .lines()
                .map(row -> cells * Double.parseDouble(row.split(",")[0]) + "," + row.split(",")[1] + "\n")
                .collect(Collectors.joining());
        return write(name, COLUMNS + rows);
    }

    /** The cell of 3.5 A, beside a column of the voltages that were asked for, which are 10 % higher. */
    Path withTwoVoltages(String name) {
        String rows = rows("", lit(3.5), 1, RS_OHM)
                .lines()
                .map(row -> 1.1 * Double.parseDouble(row.split(",")[0]) + "," + row + "\n")
                .collect(Collectors.joining());
        return write(name, HEADER + "Voltage (V),Sense,Current (A)\n" + rows);
    }

    /** The same cell at 3.5 A, as bare numbers in volts and milliamperes. */
    Path withoutUnits(String name) {
        return write(name, rows("", lit(3.5), 1000, RS_OHM));
    }

    /** I01 = 30 pA, I02 = 4 µA, Rs = 20 mΩ and Rsh = 500 Ω. It is a dark curve for no photocurrent. */
    Path twoDiodes(String name, double iphA) {
        DoubleUnaryOperator current =
                v -> iphA - 3e-11 * Math.expm1(v / THERMAL_V) - 4e-6 * Math.expm1(v / (2 * THERMAL_V)) - v / 500;
        return write(name, HEADER + COLUMNS + rows("", current, 1, RS_OHM));
    }

    /** Up and down in 20 ms each, on a wafer of 150 µm and 5e15 donors a cm³, whose stored charge lags the voltage. */
    Path flash(String name) {
        StringBuilder text = new StringBuilder(HEADER + "Time (s)," + COLUMNS);
        for (int k = 0; k <= 400; k++) {
            double junctionV = 0.74 * (200 - Math.abs(k - 200)) / 200;
            double voltsPerS = (k <= 200 ? 1 : -1) * 0.74 / 0.02;
            double productCm6 = Math.pow(8.3e9, 2) * Math.exp(junctionV / THERMAL_V);
            double farads = 1.602e-19 * 0.015 * 100 * productCm6 / THERMAL_V / Math.sqrt(25e30 + 4 * productCm6);
            double i = steadyA(junctionV) - farads * voltsPerS;
            text.append(k / 1e4 + "," + (float) (junctionV - i * FLASH_RS_OHM) + "," + (float) i + "\n");
        }
        return write(name, text.toString());
    }

    /** What that cell gives without haste. */
    static double flashPmpW() {
        return greatestPowerW(CurveFiles::steadyA, FLASH_RS_OHM);
    }

    static double pmpW(double iphA, double rsOhm) {
        return greatestPowerW(lit(iphA), rsOhm);
    }

    private static double greatestPowerW(DoubleUnaryOperator currentA, double rsOhm) {
        return IntStream.range(0, 7000)
                .mapToDouble(k -> currentA.applyAsDouble(k / 1e4) * (k / 1e4 - rsOhm * currentA.applyAsDouble(k / 1e4)))
                .max()
                .orElseThrow();
    }

    private static double steadyA(double junctionV) {
        return 4 - 2.7e-12 * Math.expm1(junctionV / THERMAL_V) - junctionV / 200;
    }

    /** A row for each point, of cells c1, c2 and so on, whose photocurrents rise from 3.4 A to 3.6 A. */
    Path export(String name, int cells) {
        return write(
                name,
                HEADER + "Cell ID," + COLUMNS
                        + IntStream.rangeClosed(1, cells)
                                .mapToObj(k -> rows("c" + k + ",", lit(3.4 + 0.2 * k / cells), 1, RS_OHM))
                                .collect(Collectors.joining()));
    }

    Path write(String name, String content) {
        try {
            Files.createDirectories(folder.resolve(name).getParent());
            return Files.writeString(folder.resolve(name), content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static DoubleUnaryOperator lit(double iphA) {
        return v -> iphA - 2e-9 * Math.expm1(v / (1.2 * THERMAL_V)) - v / 50;
    }

    private static String rows(String prefix, DoubleUnaryOperator currentA, double perAmpere, double rsOhm) {
        return IntStream.rangeClosed(1, 66)
                .mapToObj(k -> {
                    double i = currentA.applyAsDouble(0.01 * k);
                    return prefix + (float) (0.01 * k - i * rsOhm) + "," + (float) (i * perAmpere) + "\n";
                })
                .collect(Collectors.joining());
    }
}
