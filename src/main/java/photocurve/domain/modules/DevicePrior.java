package photocurve.domain.modules;

import static photocurve.domain.Constants.STC_IRRADIANCE_WM2;
import static photocurve.domain.Constants.STC_TEMPERATURE_C;

import java.util.List;
import java.util.function.ToDoubleFunction;
import photocurve.domain.Constants;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.circuit.Material;
import photocurve.domain.numerics.Box;
import photocurve.domain.numerics.Vectors;

/**
 * The devices that a matrix might have come from. Each coordinate counts standard deviations from the usual module of
 * that size and material, so that a freedom for which the matrix has no evidence stays unused.
 *
 * @param iscA Roughly the module's Isc at one sun.
 * @param vocV Roughly its Voc.
 */
record DevicePrior(double iscA, double vocV, int cells, Material material, TypicalDiode diode) {

    /** With its usual value, its spread among modules, and its bounds. */
    private enum Unknown {
        LOG_PHOTOCURRENT(0, 1, -3, 3),
        LOG_VOC(0, 0.5, -2, 2),
        LOG_IDEALITY(0, 0.4, -1.5, 2),
        /** Of the current at open circuit. It bends Voc against the logarithm of the light. */
        SECOND_DIODE_SHARE(0, 0.15, 0, 0.95),
        /** In units of Voc/Isc, as is the shunt. */
        SERIES_RESISTANCE(0.05, 0.1, 0, 1),
        LOG_SHUNT(Math.log(70), 2, 0, 15),
        /** Collection that falls with voltage looks like a shunt that grows with the light. */
        LIT_SHUNT_SHARE(0.6, 0.4, 0, 0.999),
        /** Near Voc, the same loss looks like a diode that grows with the light. */
        SATURATION_EXPONENT(0, 0.15, -0.9, 0.9),
        /** Photoconductive layers, and a resistance that is spread over the cell. */
        RS_EXPONENT(0, 0.15, -0.9, 0.9),
        /** Traps that fill, or a simulator whose filters shift its spectrum. */
        PHOTOCURRENT_EXPONENT(1, 0.03, 0.7, 1.3),
        /** Beyond the material's own. */
        ALPHA(0, 0.002, -0.01, 0.01),
        LOG_BAND_GAP(0, 0.3, -2, 2),
        IDEALITY_PER_K(0, TemperatureResponse.IDEALITY_SPREAD_PER_K, -0.005, 0.005),
        RS_PER_K(0, TemperatureResponse.RS_SPREAD_PER_K, -0.015, 0.015),
        RSH_PER_K(0, 0.01, -0.04, 0.04);

        private final double usual;
        private final double spread;
        private final double lowest;
        private final double highest;

        Unknown(double usual, double spread, double lowest, double highest) {
            this.usual = usual;
            this.spread = spread;
            this.lowest = lowest;
            this.highest = highest;
        }

        double in(double[] x) {
            return usual + spread * x[UNKNOWNS.indexOf(this)];
        }
    }

    private static final List<Unknown> UNKNOWNS = List.of(Unknown.values());

    /** A wafer collects by diffusion and conducts in the dark: its diode and Rs hardly feel light, nor its shunt heat. */
    private static final double CRYSTAL_SHARE = 0.25;

    /** From medians, which a few bad points do not move. */
    static DevicePrior of(List<MatrixPoint> matrix, int cells, Material material) {
        double vocV = median(matrix, MatrixPoint::vocV);
        return new DevicePrior(
                median(matrix, point -> point.iscA() * STC_IRRADIANCE_WM2 / point.irradianceWm2()),
                vocV,
                cells,
                material,
                TypicalDiode.of(
                        material,
                        vocV,
                        cells,
                        median(matrix, MatrixPoint::temperatureC),
                        median(matrix, MatrixPoint::irradianceWm2)));
    }

    private static double median(List<MatrixPoint> matrix, ToDoubleFunction<MatrixPoint> quantity) {
        return Vectors.median(Vectors.of(matrix, quantity));
    }

    static double[] usual() {
        return new double[UNKNOWNS.size()];
    }

    static Box box() {
        return new Box(
                Vectors.of(UNKNOWNS, each -> (each.lowest - each.usual) / each.spread),
                Vectors.of(UNKNOWNS, each -> (each.highest - each.usual) / each.spread));
    }

    Device device(double[] x) {
        double film = diode.crystalline() ? CRYSTAL_SHARE : 1;
        LightResponse light = new LightResponse(
                Math.max(0, Unknown.LIT_SHUNT_SHARE.in(x)),
                1,
                LightResponse.USUAL.shuntDecay(),
                Unknown.PHOTOCURRENT_EXPONENT.in(x),
                film * Unknown.SATURATION_EXPONENT.in(x),
                film * Unknown.RS_EXPONENT.in(x));
        TemperatureResponse temperature = new TemperatureResponse(
                material.alphaPerK() + Unknown.ALPHA.in(x),
                material.bandGapEv() * diode.junctions() / cells * Math.exp(Unknown.LOG_BAND_GAP.in(x)),
                0,
                Unknown.IDEALITY_PER_K.in(x),
                Unknown.RS_PER_K.in(x),
                film * Unknown.RSH_PER_K.in(x));
        return new Device(circuit(x), light, temperature, null);
    }

    /** The diodes are given by the voltage at which they carry Isc, since I0 itself is tied closely to the ideality. */
    private Circuit circuit(double[] x) {
        double slopeV = diode.slopeV() * Math.exp(Unknown.LOG_IDEALITY.in(x));
        double reduced = vocV * Math.exp(Unknown.LOG_VOC.in(x)) / slopeV;
        double ideality = slopeV / Constants.thermalVoltageV(STC_TEMPERATURE_C, cells);
        double share = Unknown.SECOND_DIODE_SHARE.in(x);
        return new Circuit(
                iscA * Math.exp(Unknown.LOG_PHOTOCURRENT.in(x)),
                iscA * (1 - share) * Math.exp(-reduced),
                ideality,
                share > 0 ? iscA * share * Math.exp(-reduced / 2) : null,
                share > 0 ? 2 * ideality : null,
                vocV / iscA * Math.max(0, Unknown.SERIES_RESISTANCE.in(x)),
                vocV / iscA * Math.exp(Unknown.LOG_SHUNT.in(x)),
                STC_TEMPERATURE_C,
                cells);
    }
}
