package photocurve.domain.silicon;

import photocurve.domain.Require;

/**
 * The silicon wafer that a cell is made of. It sets the cell's intrinsic recombination, and the charge that a fast sweep
 * must move.
 *
 * @param thicknessUm The thickness, in µm, from 10 to 1000.
 * @param dopingCm3 The density of dopant atoms, in 1/cm³, from 1e12 to 1e18. Of 1 Ω·cm, N has 5e15 and P 1.5e16.
 * @param type The type of the doping.
 */
public record Wafer(double thicknessUm, double dopingCm3, WaferType type) {
    public static final double THINNEST_UM = 10;
    public static final double THICKEST_UM = 1000;
    public static final double LEAST_DOPING_CM3 = 1e12;
    public static final double MOST_DOPING_CM3 = 1e18;

    /** Most of today's cells are made of about this. */
    public static final Wafer TYPICAL = new Wafer(140, 5e15, WaferType.N);

    /** N is doped with donors, as for TOPCon and heterojunction cells, and P with acceptors, as for PERC. */
    public enum WaferType {
        N,
        P
    }

    public Wafer {
        Require.between("thicknessUm", thicknessUm, THINNEST_UM, THICKEST_UM);
        Require.between("dopingCm3", dopingCm3, LEAST_DOPING_CM3, MOST_DOPING_CM3);
    }
}
