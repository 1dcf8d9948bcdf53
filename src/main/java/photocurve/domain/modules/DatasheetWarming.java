package photocurve.domain.modules;

import photocurve.domain.Constants;

/**
 * The temperature law that meets a datasheet's α, β and γ, in closed form. β and γ each say how fast the diode's current
 * grows with heat, at Voc and at Vmp. That rate is linear in the junction voltage: its slope gives the change of
 * ideality, and its intercept the band gap.
 */
record DatasheetWarming(Datasheet sheet, DatasheetCircuit circuit) {
    private static final double KELVIN = Constants.kelvin(Constants.STC_TEMPERATURE_C);

    /** At a steeper rate Rs would vanish within the temperatures at which modules work. */
    private static final double MOST_SPREADS = 3;

    TemperatureResponse response() {
        double rsPerK = rsPerK();
        double idealityPerK = idealityPerK(rsPerK);
        double saturationPerK = openPerK(rsPerK) + (idealityPerK + 1 / KELVIN) * exponent(sheet.vocV());
        double gapV = (saturationPerK * KELVIN - TemperatureResponse.PREFACTOR_POWER) * circuit.slopeV();
        // A changing ideality would bend Voc against temperature, where a real module's runs straight.
        double gapVPerK = idealityPerK * sheet.vocV();
        int cells = sheet.cellsInSeries();
        return new TemperatureResponse(alphaPerK(rsPerK), gapV / cells, gapVPerK / cells, idealityPerK, rsPerK, 0);
    }

    /** The fill factor's part of γ may come from Rs or from the ideality. This is the most probable split. */
    private double rsPerK() {
        double alone = idealityPerK(0) / TemperatureResponse.IDEALITY_SPREAD_PER_K;
        double trade =
                idealityPerK(TemperatureResponse.RS_SPREAD_PER_K) / TemperatureResponse.IDEALITY_SPREAD_PER_K - alone;
        double spreads = -alone * trade / (1 + trade * trade);
        return TemperatureResponse.RS_SPREAD_PER_K * Math.max(-MOST_SPREADS, Math.min(MOST_SPREADS, spreads));
    }

    private double idealityPerK(double rsPerK) {
        return (peakPerK(rsPerK) - openPerK(rsPerK)) / (exponent(sheet.vocV()) - exponent(circuit.peakJunctionV()))
                - 1 / KELVIN;
    }

    /** Of the photocurrent, of which a growing Rs turns more into the shunt. */
    private double alphaPerK(double rsPerK) {
        double shunted = circuit.rsOhm() * circuit.shuntS();
        return sheet.alphaAPerK() / sheet.iscA() + rsPerK * shunted / (1 + shunted);
    }

    private double openPerK(double rsPerK) {
        double vocV = sheet.vocV();
        return (alphaPerK(rsPerK) * circuit.iphA() - sheet.betaVPerK() * circuit.conductanceS(vocV))
                / circuit.diodeA(vocV);
    }

    private double peakPerK(double rsPerK) {
        double peakV = circuit.peakJunctionV();
        double junctionPerK = sheet.gammaPerK() + rsPerK * circuit.rsOhm() * sheet.impA() / sheet.vmpV();
        double gainedAPerK = junctionPerK * sheet.impA() * (1 + circuit.rsOhm() * circuit.conductanceS(peakV));
        return (alphaPerK(rsPerK) * circuit.iphA() - gainedAPerK) / circuit.diodeA(peakV);
    }

    /** By how much the logarithm of the diode's current falls with that of its slope. */
    private double exponent(double junctionV) {
        double reduced = junctionV / circuit.slopeV();
        return reduced / -Math.expm1(-reduced);
    }
}
