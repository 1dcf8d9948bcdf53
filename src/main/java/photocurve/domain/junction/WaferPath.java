package photocurve.domain.junction;

import static photocurve.domain.junction.Axes.DEFECTS;
import static photocurve.domain.junction.Axes.DOPING;
import static photocurve.domain.junction.Axes.THICKNESS;

import photocurve.domain.Internal;
import photocurve.domain.silicon.Bulk;

/** Recombination in a silicon wafer: at defects, by Δn/τ, and the Auger and radiative kinds, which no wafer escapes. */
@Internal
public final class WaferPath implements Path {
    /** Below this excess density, in 1/cm³, Auger recombination's rise with injection is lost in rounding. */
    private static final double LEAST_INJECTION = 1e9;

    private static final double DOPING_STEP = 1e-6;

    private final NominalWafer nominal;
    private final double charge;
    private final double storageS;
    private final double slope;
    private final double intrinsic;
    private final Exponentials exponentials;
    private final double[] product;
    private final double[] excess;
    private final double[] perCarriers;
    private final double[] auger;
    private Bulk bulk;
    private double doping;
    private double thickness;
    private double ratePerS;

    /** @param exponent Zero at Voc, at the nominal wafer's temperature. */
    public WaferPath(NominalWafer nominal, Exponent exponent, int points) {
        this.nominal = nominal;
        charge = nominal.charge();
        storageS = nominal.storageS();
        slope = exponent.slope();
        intrinsic = nominal.productCm6() * Math.exp(exponent.offset());
        exponentials = new Exponentials(points);
        product = new double[points];
        excess = new double[points];
        perCarriers = new double[points];
        auger = new double[points];
        bulk = bulk(0);
    }

    private Bulk bulk(double logDoping) {
        Bulk own = nominal.bulk(logDoping);
        return new Bulk(own.dopingCm3(), intrinsic, own.lowInjectionCm3PerS());
    }

    @Override
    public double prepare(double[] x) {
        if (x[DOPING] != doping) {
            doping = x[DOPING];
            bulk = bulk(doping);
        }
        thickness = x[THICKNESS];
        ratePerS = x[DEFECTS] / storageS;
        return 2 * slope;
    }

    @Override
    public void addTo(double[] u, double[] current, double[] conductance, double[] bend) {
        double scale = thickness * charge;
        double[] e = exponentials.of(slope, u, 0);
        for (int k = 0; k < u.length; k++) {
            product[k] = intrinsic * (e[k] - 1);
            excess[k] = bulk.excessCm3(product[k]);
            perCarriers[k] = 1 / bulk.carriersCm3(product[k]);
            auger[k] = excess[k] > LEAST_INJECTION ? Bulk.augerCm3PerS(excess[k]) : 0;
            double coefficient = bulk.lowInjectionCm3PerS() + auger[k];
            double rise = scale * (coefficient + byExcess(k) * perCarriers[k]) * slope * (product[k] + intrinsic);
            current[k] += scale * (ratePerS * excess[k] + coefficient * product[k]);
            conductance[k] += rise;
            // Only the last, tiny step of a solution uses the bend, so an ideal diode's is near enough.
            bend[k] += slope * rise;
        }
    }

    /** The derivative of the rate of recombination by Δn, at a fixed product. */
    private double byExcess(int k) {
        return ratePerS + Bulk.AUGER_POWER * auger[k] * (bulk.dopingCm3() + excess[k]);
    }

    @Override
    public void differentiate(double[] u, double[] factors, double[][] jacobian) {
        double low = bulk.lowInjectionCm3PerS();
        double lowByDoping = (bulk(doping + DOPING_STEP).lowInjectionCm3PerS() - low) / DOPING_STEP;
        for (int k = 0; k < u.length; k++) {
            double scale = factors[k] * charge;
            double excessByDoping = -excess[k] * bulk.dopingCm3() * perCarriers[k];
            jacobian[DEFECTS][k] = scale * thickness * excess[k] / storageS;
            jacobian[THICKNESS][k] = scale * (ratePerS * excess[k] + (low + auger[k]) * product[k]);
            jacobian[DOPING][k] = scale * thickness * (lowByDoping * product[k] + byExcess(k) * excessByDoping);
        }
    }

    /** The derivative of the stored charge by the voltage at a point, in units of the current times a second. */
    public double capacitance(int k) {
        return thickness * charge * slope * (product[k] + intrinsic) * perCarriers[k];
    }

    /** The derivative of that capacitance's logarithm by the voltage. */
    public double capacitanceByVoltage(int k) {
        return slope * (1 - 2 * (product[k] + intrinsic) * perCarriers[k] * perCarriers[k]);
    }

    /** The derivative of that capacitance's logarithm by the DOPING coordinate. */
    public double capacitanceByDoping(int k) {
        double share = bulk.dopingCm3() * perCarriers[k];
        return -share * share;
    }
}
