package photocurve.domain.modules;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import photocurve.domain.Constants;
import photocurve.domain.Parallel;
import photocurve.domain.Refusal;
import photocurve.domain.circuit.Material;
import photocurve.domain.numerics.LeastSquares;
import photocurve.domain.numerics.Minimum;
import photocurve.domain.numerics.Vectors;

/** Finds the most probable device, given a matrix and the {@link DevicePrior}. */
final class MatrixFitter {
    /** The relative misfits expected at one sun. Pmp's is the least: it is what a device is for. */
    private static final double PMP = 0.002;

    private static final double ISC = 0.005;
    private static final double VOC = 0.005;

    /** That of Vmp over Imp: the top of the power curve is flat, so its place is known far less well than its height. */
    private static final double PEAK_PLACE = 0.02;

    /** Readings in dim light scatter more, by this power of the light: 1.8 times at a tenth of a sun. */
    private static final double DIMMING = 0.25;

    /** A misfit of more than this many times the expected one pulls no harder as it grows. */
    private static final double OUTLYING = 3;

    private MatrixFitter() {}

    static Device fit(List<MatrixPoint> matrix, int cells, Material material) {
        DevicePrior prior = DevicePrior.of(matrix, cells, material);
        Minimum best = LeastSquares.minimise(
                x -> DoubleStream.concat(Arrays.stream(x), misfits(prior.device(x), matrix))
                        .toArray(),
                DevicePrior.usual(),
                DevicePrior.box());
        if (Double.isInfinite(best.value())) {
            throw Refusal.notFinite();
        }
        return prior.device(best.x());
    }

    private static DoubleStream misfits(Device device, List<MatrixPoint> matrix) {
        Parallel.stopIfInterrupted();
        return matrix.stream().flatMapToDouble(point -> Arrays.stream(misfits(MatrixError.of(device, point))));
    }

    private static double[] misfits(MatrixError error) {
        double weight = Math.pow(error.irradianceWm2() / Constants.STC_IRRADIANCE_WM2, DIMMING);
        double[] misfits = {
            Math.log1p(error.pmp()) / PMP,
            Math.log1p(error.isc()) / ISC,
            Math.log1p(error.voc()) / VOC,
            (Math.log1p(error.vmp()) - Math.log1p(error.imp())) / PEAK_PLACE
        };
        return Vectors.map(misfits, misfit -> softened(weight * misfit));
    }

    /** The residual whose square is the pseudo-Huber loss. */
    private static double softened(double misfit) {
        double far = misfit / OUTLYING;
        return misfit * Math.sqrt(2 / (1 + Math.sqrt(1 + far * far)));
    }
}
