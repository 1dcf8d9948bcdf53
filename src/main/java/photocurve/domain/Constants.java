package photocurve.domain;

/** Physical constants (exact in the SI) and the standard test conditions. */
public final class Constants {
    public static final double ELEMENTARY_CHARGE_C = 1.602176634e-19;
    public static final double BOLTZMANN_J_PER_K = 1.380649e-23;
    public static final double PLANCK_J_S = 6.62607015e-34;
    public static final double LIGHT_SPEED_M_PER_S = 299_792_458;
    public static final double STC_IRRADIANCE_WM2 = 1000;
    public static final double STC_TEMPERATURE_C = 25;

    private Constants() {}

    public static double kelvin(double temperatureC) {
        return temperatureC + 273.15;
    }

    /** kT/q, summed over the cells in series. */
    public static double thermalVoltageV(double temperatureC, int cellsInSeries) {
        return BOLTZMANN_J_PER_K / ELEMENTARY_CHARGE_C * kelvin(temperatureC) * cellsInSeries;
    }
}
