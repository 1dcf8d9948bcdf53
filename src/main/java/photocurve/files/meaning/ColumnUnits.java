package photocurve.files.meaning;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Constants;
import photocurve.domain.Text;
import photocurve.domain.Warning;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.Sweep;
import photocurve.domain.numerics.Vectors;
import photocurve.files.grid.FileRefusals;
import photocurve.files.layout.Column;
import photocurve.files.layout.Note;
import photocurve.files.layout.Quantity;
import photocurve.files.layout.Reading;
import photocurve.files.layout.Table;
import photocurve.files.layout.Unit;

/** Settles the units of the voltages and currents of one file. */
final class ColumnUnits {
    /** More than a module gives: either a string of modules or millivolts. */
    private static final double MOST_VOLTS = 150;

    /** The largest cells and modules give about 19 A. */
    private static final double MOST_AMPERES = 20;

    /** More than a cell tester drives past open circuit. */
    private static final double MOST_FORWARD_AMPERES = 100;

    /** What gives more than this is made of silicon wafers as a rule. */
    private static final double WAFER_AMPERES = 2;

    /** Between the Voc of one wafer and that of two lie those of perovskite, organic and CdTe cells. */
    private static final double ONE_WAFER_VOLTS = 0.8;

    private static final double TWO_WAFERS_VOLTS = 1.25;

    /** No lit cell is swept over less. */
    private static final double LEAST_VOLTS = 0.05;

    /** No cell gives more at one sun: the whole spectrum holds 69 mA/cm². */
    static final double MOST_A_PER_CM2 = 0.08;

    /** Only a concentrator cell or a tiny diode is driven harder in the dark, and the diode takes less than an ampere. */
    private static final double MOST_DARK_A_PER_CM2 = 5;

    /** How near a stated Isc must be to the table's to tell its unit. */
    private static final double MATCH = 0.1;

    private static final List<Unit> CANDIDATES = Stream.of("A", "mA", "µA", "nA", "mA/cm²", "A/cm²", "A/m²", "µA/cm²")
            .map(Unit::of)
            .toList();

    private final Reading reading;
    private final @Nullable Unit givenVoltage;
    private final @Nullable Unit givenCurrent;

    /** A guess holds for the whole file, so that a dark curve follows the light one beside it. */
    private final Map<Boolean, Chosen<Unit>> guessedByDensity = new HashMap<>();

    ColumnUnits(Reading reading, Overrides overrides, List<Trace> traces) {
        this.reading = reading;
        givenVoltage = overrides.unit(Quantity.VOLTAGE);
        givenCurrent = overrides.unit(Quantity.CURRENT);
        // The brightest curve tells most about a missing unit, so it is asked first. An offset can look like light.
        traces.stream()
                .filter(trace -> statedCurrent(trace) == null && Sweep.isLit(trace.raw()))
                .max(Comparator.comparingDouble(trace -> ColumnShapes.shortCircuit(trace.raw())))
                .ifPresent(this::current);
    }

    Chosen<Unit> voltage(Trace trace) {
        Column column = trace.pair().voltage();
        Chosen<Unit> unit = stated(trace.table(), column, givenVoltage, Quantity.VOLTAGE::equals, "voltageUnit");
        if (unit != null) {
            return unit;
        }
        double largest = Vectors.largestMagnitude(trace.raw().voltageV());
        if (largest > MOST_VOLTS && largest > 2 * trace.count(Quantity.CELLS)) {
            throw FileRefusals.ambiguous(
                    "The voltages in %s have no unit and reach %s, which may be V or mV. Set voltageUnit.",
                    column.title(), largest);
        }
        if (largest < LEAST_VOLTS && Sweep.isLit(trace.raw())) {
            throw FileRefusals.ambiguous(
                    "The voltages in %s have no unit and reach only %s. Set voltageColumn and currentColumn, or voltageUnit.",
                    column.title(), largest);
        }
        reading.warn(Warning.note(
                Warning.Code.ASSUMED, "Voltages without a unit are read in V. Set voltageUnit if that is wrong."));
        return Chosen.of(Unit.VOLT, Source.DEFAULT);
    }

    /** The unit that an option or the file states; null if it has to be guessed. */
    private @Nullable Chosen<Unit> statedCurrent(Trace trace) {
        return stated(trace.table(), trace.pair().current(), givenCurrent, Quantity::isCurrent, "currentUnit");
    }

    Chosen<Unit> current(Trace trace) {
        Chosen<Unit> unit = statedCurrent(trace);
        if (unit == null) {
            boolean density = trace.pair().current().quantity() == Quantity.DENSITY;
            unit = guessedByDensity.computeIfAbsent(density, key -> Chosen.of(guess(trace, density), Source.GUESS));
        }
        check(trace, unit.value());
        return unit;
    }

    /** Warns where the instrument's own Isc is orders of magnitude from the one that was read. */
    private void check(Trace trace, Unit unit) {
        List<Note> stated = trace.shortCircuits();
        double off = stated.isEmpty() ? 0 : mismatch(trace, unit);
        if (off > 4 && Double.isFinite(off) && Sweep.isLit(trace.raw())) {
            reading.warn(
                    Warning.Code.IMPLAUSIBLE,
                    "Read in %s, the short-circuit current is far from the file's own %s. Check currentUnit and areaCm2.",
                    unit.symbol(),
                    Text.quote(stated.get(0).key().text()));
        }
    }

    private @Nullable Chosen<Unit> stated(
            Table table, Column column, @Nullable Unit given, Predicate<Quantity> kind, String option) {
        Unit own = column.unit();
        if (given != null) {
            if (own != null && !own.sameAs(given)) {
                String symbol = Text.quote(own.symbol());
                reading.assumed("%s overrides the unit that the file states, %s.", option, symbol);
            }
            return Chosen.of(given, Source.OPTION);
        }
        if (own != null && kind.test(own.quantity())) {
            return Chosen.in(column, own, Source.HEADING);
        }
        String strange = column.unitSymbol();
        if (!strange.isEmpty()) {
            throw FileRefusals.ambiguous(
                    "The unit %s of %s is not understood. Set %s.", Text.quote(strange), column.title(), option);
        }
        List<Unit> mentioned = table.notes().units().stream()
                .filter(unit -> kind.test(unit.quantity()))
                .toList();
        if (mentioned.size() > 1) {
            throw FileRefusals.ambiguous(
                    "There is no unit for %s, and the notes mention several. Set %s.", column.title(), option);
        }
        mentioned.forEach(unit -> reading.guessed(
                "The unit %s is taken from the notes. Set %s if that is wrong.", unit.symbol(), option));
        return mentioned.isEmpty() ? null : Chosen.of(mentioned.get(0), Source.NOTE);
    }

    private Unit guess(Trace trace, boolean density) {
        String title = trace.pair().current().title();
        Curve raw = trace.raw();
        boolean lit = Sweep.isLit(raw);
        double size = lit ? ColumnShapes.shortCircuit(raw) : Vectors.largestMagnitude(raw.currentA());
        Optional<Unit> matching = CANDIDATES.stream()
                .filter(unit ->
                        lit && (!density || unit.quantity() == Quantity.DENSITY) && mismatch(trace, unit) < MATCH)
                .findFirst();
        if (matching.isPresent()) {
            reading.noted(
                    "There is no unit for %s. It is read in %s, which agrees with the file's short-circuit current.",
                    title, matching.get().symbol());
            return matching.get();
        }
        Unit likely =
                density ? (lit ? likelyDensity(size) : null) : suitsAmperes(trace, size, lit) ? Unit.AMPERE : null;
        if (likely == null) {
            throw FileRefusals.ambiguous(
                    "There is no unit for %s, and a value of %s %s. Set currentUnit.",
                    title, size, density ? "suits several" : "is too large to be taken for amperes");
        }
        reading.assumed("Currents without a unit are read in %s. Set currentUnit if that is wrong.", likely.symbol());
        return likely;
    }

    /** Of the units of density, one at most makes a Jsc that of a cell under about one sun. */
    private static @Nullable Unit likelyDensity(double jsc) {
        return jsc >= 5 && jsc < 50 ? Unit.of("mA/cm²") : jsc >= 5e-3 && jsc < 0.05 ? Unit.of("A/cm²") : null;
    }

    /** A small cell's mA/cm² have the size of a wafer's amperes. Its voltage or its forward current gives it away. */
    private static boolean suitsAmperes(Trace trace, double size, boolean lit) {
        Double areaCm2 = trace.value(Quantity.AREA);
        if (lit && areaCm2 != null) {
            return size <= MOST_A_PER_CM2 * areaCm2 * Math.max(1, trace.irradianceWm2() / Constants.STC_IRRADIANCE_WM2);
        }
        if (areaCm2 != null && size > Math.max(1, MOST_DARK_A_PER_CM2 * areaCm2)) {
            return false;
        }
        Curve raw = trace.raw();
        double voc = lit && trace.count(Quantity.CELLS) == 1 ? ColumnShapes.openCircuit(raw) : 0;
        return size <= MOST_AMPERES
                && Vectors.largestMagnitude(raw.currentA()) <= MOST_FORWARD_AMPERES
                && (size <= WAFER_AMPERES || voc <= ONE_WAFER_VOLTS || voc >= TWO_WAFERS_VOLTS);
    }

    /** How far the trace's Isc in this unit is from the nearest stated one, less 1 as a ratio; infinite if none is. */
    private static double mismatch(Trace trace, Unit unit) {
        double least = Double.POSITIVE_INFINITY;
        double read = unit.toBase(ColumnShapes.shortCircuit(trace.raw()));
        Double areaCm2 = trace.value(Quantity.AREA);
        for (Note stated : trace.shortCircuits()) {
            boolean bareJsc = stated.unit().isEmpty() && stated.key().words().matches("j.*|.*density");
            Unit own = bareJsc ? likelyDensity(Math.abs(stated.values()[0])) : Unit.parse(stated.unit());
            if (own == null || !own.quantity().isCurrent() || (own.quantity() != unit.quantity() && areaCm2 == null)) {
                continue;
            }
            double area = areaCm2 == null || own.quantity() == unit.quantity()
                    ? 1
                    : own.quantity() == Quantity.DENSITY ? areaCm2 : 1 / areaCm2;
            for (double value : stated.values()) {
                double ratio = Math.abs(own.toBase(value)) * area / read;
                least = Math.min(least, Math.max(ratio, 1 / ratio) - 1);
            }
        }
        return least;
    }
}
