package photocurve.domain.junction;

import java.util.List;
import photocurve.domain.Internal;
import photocurve.domain.numerics.Block;
import photocurve.domain.numerics.Prior;
import photocurve.domain.silicon.Bulk;
import photocurve.domain.silicon.Wafer;

/**
 * The wafer that a fit starts from, and the units of its coordinates.
 *
 * @param known Whether this wafer was given, and is no guess.
 * @param areaCm2 The area of one cell.
 * @param areaKnown Whether that was given.
 * @param scaleA The unit of current.
 * @param span Voc in units of kT/q.
 */
@Internal
public record NominalWafer(
        Wafer wafer,
        boolean known,
        double areaCm2,
        boolean areaKnown,
        double temperatureC,
        double scaleA,
        double span) {
    /** Auger recombination leaves no cell this many excess carriers in a cm³, short of hundreds of suns. */
    private static final double MOST_EXCESS_CM3 = 2e17;

    /** Silicon holds this many at about 0.55 V, where a sweep must take under a millisecond for them to show. */
    private static final double LEAST_EXCESS_CM3 = 3e13;

    /** No wafer loses more than its current. This multiple allows for a cell 40 K colder than stated, and bars CdTe. */
    private static final double MOST_AUGER_SHARE = 20;

    /** The wafer's defects take from none to most of a cell's current at Voc, and the surfaces usually take more. */
    private static final double DEFECT_SHARE = 0.3;

    private static final double DEFECT_SHARE_DOUBT = 0.3;

    /** One standard deviation of THICKNESS: within a product, or among products, and with any doubt of the area. */
    public double thicknessDoubt() {
        return Math.hypot(known ? 0.05 : 0.25, areaKnown ? 0 : 0.1);
    }

    /** The same for DOPING, which varies along an ingot. */
    public double dopingDoubt() {
        return known ? 0.25 : 1;
    }

    /**
     * What is believed of the wafer, where one standard deviation costs {@code weight}. Below high injection its
     * defects look like the first diode, and unchecked they would trade against Rs, so their share is believed too.
     */
    public List<Block> priors(double weight) {
        return List.of(
                Prior.on(Axes.THICKNESS, 1, thicknessDoubt(), weight),
                Prior.on(Axes.DOPING, 0, dopingDoubt(), weight),
                Prior.on(Axes.DEFECTS, DEFECT_SHARE, DEFECT_SHARE_DOUBT, weight));
    }

    public Bulk bulk(double doping) {
        return Bulk.of(wafer.type(), wafer.dopingCm3() * Math.exp(doping), temperatureC);
    }

    /** q·A·W over the unit of current, in s·cm³. */
    public double charge() {
        return Bulk.chargeCCm3(areaCm2, wafer.thicknessUm()) / scaleA;
    }

    /** The product of the carrier densities at Voc, in 1/cm⁶. */
    double productCm6() {
        return bulk(0).intrinsicCm6() * Math.exp(span);
    }

    /** The time that the unit of current takes to supply the charge stored at Voc: τ times the DEFECTS coordinate. */
    public double storageS() {
        return charge() * bulk(0).excessCm3(productCm6());
    }

    /** The share of the current that Auger recombination at high injection takes at Voc. No diode follows it. */
    public double augerShare() {
        return charge() * productCm6() * Bulk.augerCm3PerS(bulk(0).excessCm3(productCm6()));
    }

    /** Whether Voc is more than a junction of silicon gives. */
    public boolean exceedsSilicon() {
        return !Bulk.holdsAt(temperatureC) || !(bulk(0).excessCm3(productCm6()) < MOST_EXCESS_CM3);
    }

    /** Whether the cell may be one of crystalline silicon, with enough charge at Voc to matter. */
    public boolean couldStoreCharge() {
        return !exceedsSilicon()
                && augerShare() < MOST_AUGER_SHARE
                && bulk(0).excessCm3(productCm6()) > LEAST_EXCESS_CM3;
    }

    /** Bounds the wafer's coordinates by what a {@link Wafer} may be. */
    public void bound(double[] lower, double[] upper) {
        lower[Axes.THICKNESS] = Wafer.THINNEST_UM / wafer.thicknessUm();
        upper[Axes.THICKNESS] = Wafer.THICKEST_UM / wafer.thicknessUm();
        lower[Axes.DOPING] = Math.log(Wafer.LEAST_DOPING_CM3 / wafer.dopingCm3());
        upper[Axes.DOPING] = Math.log(Wafer.MOST_DOPING_CM3 / wafer.dopingCm3());
    }

    /** The wafer at a point within those bounds. */
    public Wafer at(double[] x) {
        double thicknessUm = wafer.thicknessUm() * x[Axes.THICKNESS];
        double dopingCm3 = wafer.dopingCm3() * Math.exp(x[Axes.DOPING]);
        return new Wafer(
                Math.max(Wafer.THINNEST_UM, Math.min(Wafer.THICKEST_UM, thicknessUm)),
                Math.max(Wafer.LEAST_DOPING_CM3, Math.min(Wafer.MOST_DOPING_CM3, dopingCm3)),
                wafer.type());
    }

    /** Sets a point's coordinates to those of another wafer. */
    public void place(Wafer other, double[] x) {
        x[Axes.THICKNESS] = other.thicknessUm() / wafer.thicknessUm();
        x[Axes.DOPING] = Math.log(other.dopingCm3() / wafer.dopingCm3());
    }
}
