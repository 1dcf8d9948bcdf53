package photocurve.domain.curve;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import photocurve.domain.Constants;
import photocurve.domain.Internal;
import photocurve.domain.junction.NominalWafer;
import photocurve.domain.silicon.Wafer;

/** What a curve says of its wafer, and what must be assumed. */
@Internal
public final class Wafers {
    /** Silicon cells of every make give this at one sun, within a tenth. */
    private static final double USUAL_A_PER_CM2 = 0.040;

    private Wafers() {}

    public static NominalWafer of(Curve curve, double iscA, double vocV) {
        double irradianceWm2 = requireNonNullElse(curve.exposure().irradianceWm2(iscA), Constants.STC_IRRADIANCE_WM2);
        double usualCm2 = iscA / USUAL_A_PER_CM2 * Constants.STC_IRRADIANCE_WM2 / irradianceWm2;
        return new NominalWafer(
                requireNonNullElse(curve.wafer(), Wafer.TYPICAL),
                curve.wafer() != null,
                requireNonNullElse(cellAreaCm2(curve), usualCm2),
                cellAreaCm2(curve) != null,
                curve.temperatureC(),
                iscA,
                vocV / Constants.thermalVoltageV(curve.temperatureC(), curve.cellsInSeries()));
    }

    private static @Nullable Double cellAreaCm2(Curve curve) {
        Double deviceCm2 = curve.areaCm2();
        if (curve.cellAreaCm2() != null || deviceCm2 == null) {
            return curve.cellAreaCm2();
        }
        return deviceCm2 / curve.cellsInSeries();
    }
}
