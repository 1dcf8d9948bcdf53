package photocurve.domain.modules;

import photocurve.domain.curve.KeyPoints;

/**
 * How far a device lies from one point of a matrix. Each error is its value over the measured one, less 1.
 *
 * @param irradianceWm2 The point's irradiance, in W/m².
 * @param temperatureC The point's temperature, in °C.
 * @param isc The error of Isc.
 * @param voc The error of Voc.
 * @param imp The error of Imp.
 * @param vmp The error of Vmp.
 * @param pmp The error of Pmp, against Imp·Vmp.
 */
public record MatrixError(
        double irradianceWm2, double temperatureC, double isc, double voc, double imp, double vmp, double pmp) {

    static MatrixError of(Device device, MatrixPoint point) {
        KeyPoints model = device.at(point.irradianceWm2(), point.temperatureC()).keyPoints();
        return new MatrixError(
                point.irradianceWm2(),
                point.temperatureC(),
                model.iscA() / point.iscA() - 1,
                model.vocV() / point.vocV() - 1,
                model.impA() / point.impA() - 1,
                model.vmpV() / point.vmpV() - 1,
                model.pmpW() / (point.impA() * point.vmpV()) - 1);
    }

    /** The largest error of Isc, Voc and Pmp, as the magnitude of a logarithm, so that half is as bad as double. */
    double worst() {
        return Math.max(Math.abs(Math.log1p(pmp)), Math.max(Math.abs(Math.log1p(isc)), Math.abs(Math.log1p(voc))));
    }
}
