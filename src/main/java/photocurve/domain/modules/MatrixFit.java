package photocurve.domain.modules;

import static photocurve.domain.Constants.STC_IRRADIANCE_WM2;
import static photocurve.domain.Constants.STC_TEMPERATURE_C;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.domain.Text;
import photocurve.domain.Warning;
import photocurve.domain.curve.KeyPoints;
import photocurve.domain.numerics.Vectors;
import photocurve.domain.plausibility.Plausibility;

/**
 * The device that follows a matrix of measurements.
 *
 * @param device For predict. Its parameters serve the prediction together: singly, they are not measurements.
 * @param keyPoints The device's own, at 25 °C and 1000 W/m².
 * @param rmsPmpError The r.m.s. relative error of Pmp, over the points that were used.
 * @param errors At every point, in the order of the matrix.
 * @param warnings What was left out, is implausible or is left open by the matrix.
 */
public record MatrixFit(
        Device device, KeyPoints keyPoints, double rmsPmpError, List<MatrixError> errors, List<Warning> warnings) {
    /** No module departs this far from its device: such a point has a wrong digit, unit or condition. */
    private static final double STRAY = 0.25;

    /** A laboratory's own uncertainty of Pmp, of which most is common to all points. */
    static final double MISFIT = 0.03;

    /** The least spans that show how a module answers light and heat. */
    private static final double LEAST_LIGHT_RATIO = 1.5;

    private static final double LEAST_WARMING_K = 10;

    public static MatrixFit of(MatrixInput input) {
        List<MatrixPoint> matrix = input.matrix();
        for (Warning inSuns : Plausibility.ofIrradiance(
                "its highest irradianceWm2", MeasuredRange.of(matrix).highestWm2())) {
            throw Refusal.invalid("matrix", "cannot be in W/m²: %s", inSuns.message());
        }
        Device ofAll = MatrixFitter.fit(matrix, input.cellsInSeries(), input.material());
        List<MatrixPoint> strays = matrix.stream()
                .filter(point -> MatrixError.of(ofAll, point).worst() > STRAY)
                .toList();
        List<MatrixPoint> used =
                matrix.stream().filter(point -> !strays.contains(point)).toList();
        if (used.size() < Math.max(MatrixInput.FEWEST, 2 * strays.size())) {
            throw new Refusal(
                    Problem.Code.POOR_FIT,
                    "%s of the %s points lie far from any one module, such as %s. Check the columns and their units.",
                    strays.size(),
                    matrix.size(),
                    place(strays.get(0), matrix));
        }
        Device fitted = strays.isEmpty() ? ofAll : MatrixFitter.fit(used, input.cellsInSeries(), input.material());
        MeasuredRange range = MeasuredRange.of(used);
        Device device = new Device(fitted.circuit(), fitted.light(), fitted.temperature(), range);
        KeyPoints keyPoints = device.circuit().keyPoints();

        List<Warning> warnings = new ArrayList<>(device.doubts());
        warnings.addAll(input.material()
                .doubts(keyPoints.vocV(), input.cellsInSeries(), STC_TEMPERATURE_C, STC_IRRADIANCE_WM2));
        warnings.addAll(ofPoints(input, device, used, strays));
        warnings.addAll(ofRange(range));
        return new MatrixFit(
                device,
                keyPoints,
                Vectors.rms(
                        Vectors.of(used, point -> MatrixError.of(device, point).pmp())),
                matrix.stream().map(point -> MatrixError.of(device, point)).toList(),
                List.copyOf(warnings));
    }

    private static List<Warning> ofPoints(
            MatrixInput input, Device device, List<MatrixPoint> used, List<MatrixPoint> strays) {
        List<MatrixPoint> matrix = input.matrix();
        List<Warning> warnings = new ArrayList<>();
        List<MatrixPoint> doubted = matrix.stream()
                .filter(point -> !point.doubts(input.cellsInSeries()).isEmpty())
                .toList();
        if (!doubted.isEmpty()) {
            doubted.get(0)
                    .doubts(input.cellsInSeries())
                    .forEach(doubt -> warnings.add(doubt.about("At " + places(doubted, matrix))));
        }
        if (!strays.isEmpty()) {
            warnings.add(Warning.of(
                    Warning.Code.POINTS_LEFT_OUT,
                    "The fit leaves out %s, as far from what the rest imply. Check the digits and units there.",
                    places(strays, matrix)));
        }
        List<MatrixPoint> missed = used.stream()
                .filter(point -> MatrixError.of(device, point).worst() > MISFIT)
                .sorted(Comparator.comparingDouble(
                        point -> -MatrixError.of(device, point).worst()))
                .toList();
        if (!missed.isEmpty()) {
            warnings.add(Warning.of(
                    Warning.Code.MODEL_MISMATCH,
                    "The device misses Isc, Voc or Pmp by up to %s %% at %s. Check the readings there, and whether"
                            + " the module changed while it was measured.",
                    100 * MatrixError.of(device, missed.get(0)).worst(),
                    places(missed, matrix)));
        }
        return warnings;
    }

    private static String places(List<MatrixPoint> points, List<MatrixPoint> matrix) {
        return place(points.get(0), matrix) + (points.size() == 1 ? "" : " and " + (points.size() - 1) + " more");
    }

    private static String place(MatrixPoint point, List<MatrixPoint> matrix) {
        return Text.format(
                "matrix/%s (%s W/m², %s °C)", matrix.indexOf(point), point.irradianceWm2(), point.temperatureC());
    }

    private static List<Warning> ofRange(MeasuredRange range) {
        List<Warning> warnings = new ArrayList<>();
        boolean oneLight = range.highestWm2() < LEAST_LIGHT_RATIO * range.lowestWm2();
        boolean oneTemperature = range.hottestC() - range.coldestC() < LEAST_WARMING_K;
        if (oneLight || oneTemperature) {
            warnings.add(Warning.of(
                    Warning.Code.POORLY_DETERMINED,
                    "The matrix spans only %s, so the response to %s is mostly the material's usual one.",
                    range.inWords(),
                    oneLight && oneTemperature ? "light and temperature" : oneLight ? "light" : "temperature"));
        }
        if (!range.holds(STC_IRRADIANCE_WM2, STC_TEMPERATURE_C)) {
            warnings.add(Warning.of(
                    Warning.Code.EXTRAPOLATED,
                    "The circuit and key points are those at 1000 W/m² and 25 °C, outside the measured %s.",
                    range.inWords()));
        }
        return warnings;
    }
}
