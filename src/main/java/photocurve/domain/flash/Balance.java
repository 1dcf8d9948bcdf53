package photocurve.domain.flash;

import static photocurve.domain.junction.Axes.DOPING;
import static photocurve.domain.junction.Axes.IPH;
import static photocurve.domain.junction.Axes.RS;
import static photocurve.domain.junction.Axes.THICKNESS;

import java.util.Arrays;
import java.util.List;
import photocurve.domain.junction.Axes;
import photocurve.domain.junction.DiodePath;
import photocurve.domain.junction.Exponent;
import photocurve.domain.junction.JunctionLaw;
import photocurve.domain.junction.NominalWafer;
import photocurve.domain.junction.WaferPath;
import photocurve.domain.numerics.Residuals;
import photocurve.domain.numerics.Vectors;

/**
 * What each reading of a fast sweep leaves of the balance Iph = I + recombination(u) + C(u)·du/dt. The readings give
 * the junction voltage u = V + I·Rs and its rate themselves, so nothing is integrated and nothing solved.
 */
final class Balance implements Residuals {
    /** How many times faster the sweep ran than its time stamps say; 1 where they are real. */
    static final int HASTE = Axes.WITH_WAFER;

    /** The capacitance that does not grow with the voltage, the junction's and the leads', over about the wafer's at Voc. */
    static final int FIXED_CAPACITANCE = HASTE + 1;

    /** The change of the lamp over the whole sweep that no monitor shows, as a share. */
    static final int DRIFT = HASTE + 2;

    /** The inductance between the junction and the voltmeter, in µs·Voc/Isc. It adds L·dI/dt to u. */
    static final int INDUCTANCE = HASTE + 3;

    /** The share by which forward legs ran faster than HASTE, and reverse legs slower. */
    static final int SKEW = HASTE + 4;

    static final int SIZE = HASTE + 5;

    private static final double MICROSECOND = 1e-6;

    /** Smoothing and the model's laws are taken to hold to this share of the currents that they give. */
    private static final double MODEL_ERROR = 1e-3;

    private final Motion motion;
    private final WaferPath wafer;
    private final JunctionLaw law;
    private final double fixedUnit;
    private final double[] junction;
    private final double[] rates;
    private final double[] charging;
    private final double[] values;
    private final double[] minusOnes;
    private final double[][] jacobian;
    private double[] x = {};
    private boolean differentiated;

    Balance(Motion motion, NominalWafer nominal) {
        this.motion = motion;
        int size = motion.size();
        Exponent exponent = Exponent.atOpenCircuit(nominal.span());
        wafer = new WaferPath(nominal, exponent, size);
        law = new JunctionLaw(
                List.of(new DiodePath(Axes.D1, exponent, size), new DiodePath(Axes.D2, exponent, size), wafer), size);
        fixedUnit = nominal.storageS() * nominal.span();
        junction = new double[size];
        rates = new double[size];
        charging = new double[size];
        values = new double[size];
        minusOnes = Vectors.of(size, k -> -1);
        jacobian = new double[SIZE][size];
    }

    @Override
    public boolean solve(double[] trial) {
        if (!Arrays.equals(trial, x)) {
            x = trial.clone();
            differentiated = false;
            for (int k = 0; k < values.length; k++) {
                junction[k] = motion.v[k] + x[RS] * motion.i[k] + inductiveDrop(k);
                rates[k] = motion.vRates[k] + x[RS] * motion.iRates[k] + x[INDUCTANCE] * MICROSECOND * motion.iBends[k];
            }
            law.prepare(x);
            law.evaluate(junction);
            double[] lost = law.current();
            for (int k = 0; k < values.length; k++) {
                charging[k] = capacitance(k) * rates[k];
                values[k] =
                        x[IPH] * motion.light[k] + x[DRIFT] * motion.progress[k] - lost[k] - charging[k] - motion.i[k];
            }
        }
        return true;
    }

    double inductiveDrop(int k) {
        return x[INDUCTANCE] * MICROSECOND * motion.iRates[k];
    }

    private double capacitance(int k) {
        return haste(k) * (wafer.capacitance(k) + x[FIXED_CAPACITANCE] * fixedUnit);
    }

    private double haste(int k) {
        return x[HASTE] * (1 + x[SKEW] * motion.directions[k]);
    }

    /** The derivative by u of all that the junction takes, at a fixed rate. */
    private double conductance(int k) {
        return law.conductance()[k] + haste(k) * wafer.capacitance(k) * wafer.capacitanceByVoltage(k) * rates[k];
    }

    @Override
    public double[] values() {
        return values;
    }

    @Override
    public double[][] jacobian() {
        if (!differentiated) {
            law.differentiate(junction, minusOnes, jacobian);
            for (int k = 0; k < values.length; k++) {
                double stored = (wafer.capacitance(k) + x[FIXED_CAPACITANCE] * fixedUnit) * rates[k];
                jacobian[IPH][k] = motion.light[k];
                jacobian[RS][k] = -conductance(k) * motion.i[k] - capacitance(k) * motion.iRates[k];
                jacobian[THICKNESS][k] -= haste(k) * wafer.capacitance(k) * rates[k] / x[THICKNESS];
                jacobian[DOPING][k] -= chargingByDoping(k);
                jacobian[HASTE][k] = -stored * (1 + x[SKEW] * motion.directions[k]);
                jacobian[SKEW][k] = -stored * x[HASTE] * motion.directions[k];
                jacobian[FIXED_CAPACITANCE][k] = -haste(k) * fixedUnit * rates[k];
                jacobian[INDUCTANCE][k] =
                        -MICROSECOND * (conductance(k) * motion.iRates[k] + capacitance(k) * motion.iBends[k]);
                jacobian[DRIFT][k] = motion.progress[k];
            }
            differentiated = true;
        }
        return jacobian;
    }

    double[] junction() {
        return junction;
    }

    /** The current that goes into stored charge at each reading. */
    double[] charging() {
        return charging;
    }

    /** The derivative of that current by the DOPING coordinate. */
    double chargingByDoping(int k) {
        return haste(k) * wafer.capacitance(k) * rates[k] * wafer.capacitanceByDoping(k);
    }

    /** The local ideality factor of the recombination, at the reading nearest Voc. */
    double ideality(double span) {
        int at = 0;
        for (int k = 1; k < junction.length; k++) {
            at = Math.abs(junction[k] - 1) < Math.abs(junction[at] - 1) ? k : at;
        }
        return span * (law.current()[at] - x[Axes.G] * junction[at]) / (law.conductance()[at] - x[Axes.G]);
    }

    /** The standard deviation that the noise on both axes gives each residual, at the point last solved. */
    double[] deviations() {
        return Vectors.of(values.length, k -> {
            // The two parts of the conductance can cancel on the way back, but only to within the model's error.
            double slope = Math.max(Math.abs(conductance(k)), law.conductance()[k] / 3);
            double byCurrent = motion.currentNoise * (1 + x[RS] * slope);
            double byVoltage = motion.vErrors[k] * slope;
            double byRates = capacitance(k) * (motion.vRateErrors[k] + x[RS] * motion.iRateErrors[k]);
            double byModel = MODEL_ERROR * (Math.abs(charging[k]) + Math.abs(law.current()[k]));
            return Math.sqrt(byCurrent * byCurrent + byVoltage * byVoltage + byRates * byRates + byModel * byModel);
        });
    }
}
