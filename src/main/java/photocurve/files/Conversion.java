package photocurve.files;

import photocurve.domain.Constants;
import photocurve.domain.Warning;
import photocurve.domain.curve.Curve;
import photocurve.domain.curve.Exposure;
import photocurve.domain.curve.Signs;
import photocurve.domain.curve.Sweep;
import photocurve.domain.numerics.Vectors;

/** Brings a trace's readings to volts and amperes with generated current positive, and warns of what that assumes. */
final class Conversion {
    private Conversion() {}

    static Curve toCurve(Trace trace, Unit volts, Unit amperes, Reading reading) {
        Double areaCm2 = trace.areaCm2();
        boolean density = amperes.quantity() == Quantity.DENSITY;
        if (density && areaCm2 == null) {
            reading.warn(
                    Warning.Code.ASSUMED,
                    "The file has current densities and no area, so it is read as a cell of 1 cm². Set areaCm2.");
            areaCm2 = 1.0;
        }
        Double temperatureC = trace.temperatureC();
        if (temperatureC == null) {
            reading.warn(
                    Warning.Code.ASSUMED, "The file states no temperature, so 25 °C is assumed. Set temperatureC.");
        }
        double factor = density && areaCm2 != null ? areaCm2 : 1;
        Curve curve = new Curve(
                trace.id(),
                Vectors.map(Trace.values(trace.pair().voltage(), trace.rows()), volts::toBase),
                Vectors.map(
                        Trace.values(trace.pair().current(), trace.rows()), value -> factor * amperes.toBase(value)),
                temperatureC == null ? Constants.STC_TEMPERATURE_C : temperatureC,
                trace.cellsInSeries(),
                trace.irradianceWm2(),
                areaCm2,
                null);
        boolean lit = Sweep.isLit(curve);
        if (lit && areaCm2 != null && Shapes.shortCircuit(curve) > Scales.mostAmperes(trace, areaCm2)) {
            reading.warn(
                    Warning.Code.IMPLAUSIBLE,
                    "The current is too large for %s cm² without a concentrator. Check areaCm2 and currentUnit.",
                    areaCm2);
        }
        Signs signs = Shapes.signs(curve, lit);
        if (trace.guide()[0] != trace.rows()[0]) {
            Curve guide = trace.raw(trace.guide());
            Signs shown = Shapes.signs(guide, Sweep.isLit(guide));
            signs = shown.voltage() == signs.voltage() ? signs : shown;
        }
        if (signs.voltage() < 0) {
            reading.guessed("The leads seem to have been swapped, so the sign of the voltage is reversed.");
        }
        Double calibratedIscA = reading.options.calibratedIscA();
        // The lamp that a header describes was off for the dark curve beside the light one.
        Double irradianceWm2 = lit && calibratedIscA == null ? trace.irradianceWm2() : null;
        return signs.applyTo(curve.withExposure(new Exposure(irradianceWm2, areaCm2, calibratedIscA)));
    }
}
