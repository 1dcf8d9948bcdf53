package photocurve.files.meaning;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Constants;
import photocurve.domain.Warning;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.Exposure;
import photocurve.domain.curve.Signs;
import photocurve.domain.curve.Sweep;
import photocurve.domain.numerics.Vectors;
import photocurve.domain.plausibility.Plausibility;
import photocurve.files.layout.Column;
import photocurve.files.layout.Quantity;
import photocurve.files.layout.Reading;
import photocurve.files.layout.Unit;
import photocurve.files.layout.Vocabulary;

/** Brings a trace's readings to volts and amperes, gives them their conditions, and warns of what that assumes. */
final class Conversion {
    /** More than any stack of junctions gives that is called a cell, as a rule. */
    private static final double MODULE_VOLTS = 3.5;

    /** The share of the light that no device turns into power. */
    private static final double MOST_EFFICIENCY = 0.5;

    /** No cell is larger. */
    private static final double LARGEST_CELL_CM2 = 500;

    /** A curve with its signs as written, and what it shows of them. */
    record Result(Curve curve, Polarity polarity, Map<String, Chosen<?>> choices) {}

    private final Reading reading;
    private final Overrides overrides;
    private final Trace trace;

    /** What is chosen, under the name of the option that would change it. */
    private final Map<String, Chosen<?>> choices = new LinkedHashMap<>();

    Conversion(Reading reading, Overrides overrides, Trace trace) {
        this.reading = reading;
        this.overrides = overrides;
        this.trace = trace;
    }

    Result convert(Chosen<Unit> volts, Chosen<Unit> amperes) {
        chooseColumn("voltage", Quantity.VOLTAGE, trace.pair().voltage(), volts);
        chooseColumn("current", Quantity.CURRENT, trace.pair().current(), amperes);
        boolean density = amperes.value().quantity() == Quantity.DENSITY;
        Curve raw = trace.raw();
        Curve curve = raw.withValues(
                Vectors.map(raw.voltageV(), volts.value()::toBase),
                Vectors.map(raw.currentA(), amperes.value()::toBase));

        Map<Boolean, List<Chosen<Double>>> areas = areasByWhetherOfOneCell(curve, density);
        Double areaCm2 = choose("areaCm2", Quantity.AREA, areas.getOrDefault(false, List.of()));
        Double given = overrides.cellAreaCm2();
        List<Chosen<Double>> ofCell =
                given == null ? areas.getOrDefault(true, List.of()) : List.of(Chosen.of(given, Source.OPTION));
        Double cellCm2 = choose("cellAreaCm2", Quantity.AREA, ofCell);
        if (density && areaCm2 == null && cellCm2 == null) {
            reading.assumed(
                    "The file has current densities and no area, so it is read as a cell of 1 cm². Set areaCm2.");
            areaCm2 = choose("areaCm2", Quantity.AREA, List.of(Chosen.of(1.0, Source.DEFAULT)));
        }
        if (density) {
            // A module's density may be that of its cells.
            double factor = Objects.requireNonNull(
                    cellCm2 != null && (areaCm2 == null || exceedsTheLight(curve, 1)) ? cellCm2 : areaCm2);
            curve = curve.withValues(curve.voltageV(), Vectors.map(curve.currentA(), value -> factor * value));
        }
        Double temperatureC = choose("temperatureC", Quantity.TEMPERATURE, trace.all(Quantity.TEMPERATURE));
        if (temperatureC == null) {
            reading.warn(Warning.note(
                    Warning.Code.ASSUMED, "The file states no temperature, so 25 °C is assumed. Set temperatureC."));
            choices.put("temperatureC", Chosen.of(Constants.STC_TEMPERATURE_C, Source.DEFAULT));
        }
        choices.put("cellsInSeries", Chosen.of(1, Source.DEFAULT));
        choose("cellsInSeries", Quantity.CELLS, trace.all(Quantity.CELLS));
        // The lamp that a header describes was off for the dark curve beside the light one.
        boolean lit = Sweep.isLit(curve);
        Double carryingCm2 = cellCm2 != null ? cellCm2 : areaCm2;
        Double irradianceWm2 = lit && overrides.calibratedIscA() == null
                ? irradianceWm2(curve, Objects.requireNonNullElse(carryingCm2, LARGEST_CELL_CM2))
                : null;
        if (lit
                && carryingCm2 != null
                && !Plausibility.ofCurrentDensity(1e3 * ColumnShapes.shortCircuit(curve) / carryingCm2, irradianceWm2)
                        .isEmpty()) {
            reading.warn(
                    Warning.Code.IMPLAUSIBLE,
                    "The current is too large for %s cm² without a concentrator. Check areaCm2 and currentUnit.",
                    carryingCm2);
        }
        curve = (temperatureC == null ? curve : curve.withTemperatureC(temperatureC))
                .withId(trace.id())
                .withCellsInSeries(trace.count(Quantity.CELLS))
                .withExposure(new Exposure(irradianceWm2, areaCm2, overrides.calibratedIscA(), cellCm2));
        curve = new FlashRecords(reading, overrides).addTo(curve, trace, lit, choices);
        return new Result(curve, Polarity.of(curve, lit, trace.leg() == Trace.Leg.PARTIAL), choices);
    }

    /** "1.010" W/m² are a thousand, whatever marks the file uses, if one could not drive a tenth of the current. */
    private @Nullable Double irradianceWm2(Curve curve, double areaCm2) {
        Double stated = choose("irradianceWm2", Quantity.IRRADIANCE, trace.all(Quantity.IRRADIANCE));
        if (stated == null
                || stated < 1
                || stated >= 2
                || overrides.conditions().get(Quantity.IRRADIANCE) != null
                || ColumnShapes.shortCircuit(curve)
                        < 10 * ColumnUnits.MOST_A_PER_CM2 * areaCm2 * stated / Constants.STC_IRRADIANCE_WM2) {
            return stated;
        }
        reading.guessed(
                "An irradiance of about 1 W/m² cannot give this current, so it is read in thousands. Set irradianceWm2 if that is wrong.");
        return choose("irradianceWm2", Quantity.IRRADIANCE, List.of(Chosen.of(1000 * stated, Source.GUESS)));
    }

    private void chooseColumn(String name, Quantity quantity, Column column, Chosen<Unit> unit) {
        Source source = overrides.columns().get(quantity) != null
                ? Source.OPTION
                : column.quantity().isElectrical() ? Source.HEADING : Source.GUESS;
        choices.put(name + "Column", Chosen.position(column, source));
        choices.put(name + "Unit", unit.with(unit.value().symbol()));
    }

    /** Some testers call any device a cell. It is one of a module if a larger area is stated, or the power needs one. */
    private Map<Boolean, List<Chosen<Double>>> areasByWhetherOfOneCell(Curve curve, boolean density) {
        List<Chosen<Double>> all = trace.all(Quantity.AREA);
        double cellCm2 = all.stream()
                .filter(area -> Vocabulary.isOfCell(area.words()))
                .mapToDouble(Chosen::value)
                .findFirst()
                .orElse(0);
        boolean module = cellCm2 > 0
                && (trace.count(Quantity.CELLS) > 1
                        || (Sweep.isLit(curve) && ColumnShapes.openCircuit(curve) > MODULE_VOLTS))
                && (all.stream().anyMatch(area -> area.value() > 1.9 * cellCm2)
                        || exceedsTheLight(curve, density ? 1 : cellCm2));
        if (!module) {
            return Map.of(false, all);
        }
        int strings = trace.count(Quantity.STRINGS);
        return all.stream()
                .map(area -> Vocabulary.isOfCell(area.words()) ? area.with(strings * area.value()) : area)
                .collect(Collectors.partitioningBy(area -> Vocabulary.isOfCell(area.words())));
    }

    private boolean exceedsTheLight(Curve curve, double areaCm2) {
        double lightW = 1e-4 * areaCm2 * trace.irradianceWm2();
        return Sweep.isLit(curve)
                && ColumnShapes.peakPower(Signs.ofLight(curve).applyTo(curve)) > MOST_EFFICIENCY * lightW;
    }

    /** The first of the values, with a warning of others that disagree. */
    private @Nullable Double choose(String option, Quantity quantity, List<Chosen<Double>> values) {
        if (values.isEmpty()) {
            return null;
        }
        Chosen<Double> first = values.get(0);
        values.stream()
                .filter(other -> !Conditions.agree(quantity, other.value(), first.value()))
                .forEach(other -> reading.guessed(
                        "For %s the file gives %s, which is used, and also %s as %s. Set it to choose.",
                        option, first.value(), other.value(), other.evidence()));
        choices.put(option, first);
        return first.value();
    }
}
