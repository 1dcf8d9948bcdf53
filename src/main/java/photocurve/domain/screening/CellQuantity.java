package photocurve.domain.screening;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Internal;
import photocurve.domain.Refusal;
import photocurve.domain.Require;
import photocurve.domain.Text;
import photocurve.domain.circuit.Parameter;
import photocurve.domain.curve.KeyPoints;
import photocurve.domain.fitting.Model;

/**
 * A number that a cell can be binned, limited or graded by. ISC, VOC, IMP, VMP, PMP and JSC are measured key points, in
 * A, V, W and mA/cm². DEVIATION (from the mean cell), FILL_FACTOR and EFFICIENCY are fractions. CURRENT_AT_VOLTAGE is
 * the fitted current at a stated voltage, in A. IPH to RSH, and LIFETIME, are parameters of the fitted circuit, in A, Ω
 * and s. The rest are for grade alone. With a dark sweep: REVERSE_CURRENT, the magnitude in A at a stated negative
 * voltage, and PSEUDO_FILL_FACTOR, the fill factor without series resistance. With a rear sweep: the BIFACIALITY of
 * Isc, Voc and Pmp, which is rear over front.
 */
public enum CellQuantity {
    DEVIATION(null),
    ISC(null),
    VOC(null),
    IMP(null),
    VMP(null),
    PMP(null),
    FILL_FACTOR(null),
    JSC(null),
    EFFICIENCY(null),
    CURRENT_AT_VOLTAGE(null),
    IPH(Parameter.IPH),
    I01(Parameter.I01),
    N1(Parameter.N1),
    I02(Parameter.I02),
    N2(Parameter.N2),
    RS(Parameter.RS),
    RSH(Parameter.RSH),
    LIFETIME(Parameter.LIFETIME),
    REVERSE_CURRENT(null),
    PSEUDO_FILL_FACTOR(null),
    ISC_BIFACIALITY(null),
    VOC_BIFACIALITY(null),
    PMP_BIFACIALITY(null);

    private final @Nullable Parameter parameter;

    CellQuantity(@Nullable Parameter parameter) {
        this.parameter = parameter;
    }

    /** The circuit's parameter that it is, if any. */
    @Internal
    public @Nullable Parameter parameter() {
        return parameter;
    }

    /** The value, if the cell's light sweep gives it. No shunt is an infinite Rsh. */
    @Internal
    public @Nullable Double of(Cell cell, @Nullable Double voltageV) {
        if (parameter != null) {
            boolean mayBeUnbounded =
                    this == RSH || (this == LIFETIME && cell.circuit().wafer() != null);
            Double value = cell.circuit().parameters().get(parameter);
            return mayBeUnbounded ? Objects.requireNonNullElse(value, Double.POSITIVE_INFINITY) : value;
        }
        KeyPoints points = cell.keyPoints();
        return switch (this) {
            case DEVIATION -> cell.deviation();
            case ISC -> points.iscA();
            case VOC -> points.vocV();
            case IMP -> points.impA();
            case VMP -> points.vmpV();
            case PMP -> points.pmpW();
            case FILL_FACTOR -> points.fillFactor();
            case JSC -> points.jscMaCm2();
            case EFFICIENCY -> points.efficiency();
            case CURRENT_AT_VOLTAGE -> voltageV == null ? null : cell.currentA(voltageV);
            default -> null;
        };
    }

    /** Whether it is a key point of the light sweep, so that no choice of fit changes it. */
    @Internal
    public boolean isKeyPoint() {
        return switch (this) {
            case ISC, VOC, IMP, VMP, PMP, FILL_FACTOR, JSC, EFFICIENCY -> true;
            default -> false;
        };
    }

    @Internal
    public boolean needsDark() {
        return this == REVERSE_CURRENT || this == PSEUDO_FILL_FACTOR;
    }

    @Internal
    public boolean needsRear() {
        return this == ISC_BIFACIALITY || this == VOC_BIFACIALITY || this == PMP_BIFACIALITY;
    }

    /** Whether a number is too large for this fraction, as one in percent is. */
    @Internal
    public boolean looksLikePercent(double number) {
        return switch (this) {
            case DEVIATION -> number >= 1;
            case FILL_FACTOR, EFFICIENCY, PSEUDO_FILL_FACTOR -> number > 1;
            default -> needsRear() && number > 2;
        };
    }

    /** A sentence for a cell that has no value for a limit on it. */
    @Internal
    public String unknown(@Nullable Double voltageV) {
        return Text.format("%s is limited, but unknown: it needs %s.", label(voltageV), needs());
    }

    /** Its name in a message. */
    String label(@Nullable Double voltageV) {
        return voltageV == null
                ? name()
                : Text.format("The %scurrent at %s V", this == REVERSE_CURRENT ? "reverse " : "", voltageV);
    }

    /** What a cell that has no value for it lacks. */
    String needs() {
        return switch (this) {
            case JSC -> "areaCm2";
            case EFFICIENCY -> "areaCm2 and irradianceWm2";
            case REVERSE_CURRENT -> "a dark sweep that reaches that voltage below the source's current limit";
            case PSEUDO_FILL_FACTOR -> "a dark sweep with readings from 1 to 10 % of Isc in forward bias";
            default -> needsRear() ? "a rear sweep" : "a voltageV within the fitted part of the sweep";
        };
    }

    void checkVoltage(@Nullable Double voltageV) {
        Require.finite("voltageV", voltageV);
        if (this == CURRENT_AT_VOLTAGE || this == REVERSE_CURRENT) {
            double given = Require.present("voltageV", voltageV, "for " + this);
            if (this == REVERSE_CURRENT && given >= 0) {
                throw Refusal.invalid("voltageV", "must be negative for REVERSE_CURRENT, such as -12, not %s", given);
            }
        } else if (voltageV != null) {
            throw Refusal.invalid(
                    "voltageV", "applies only to CURRENT_AT_VOLTAGE and REVERSE_CURRENT, not to %s", this);
        }
    }

    /** Refuses it if a lot of light curves, fitted with this model, cannot give it. */
    void checkScreenable(String field, Model model) {
        if (needsDark() || needsRear()) {
            throw Refusal.invalid(
                    field, "is %s, which needs a %s sweep. Use grade", this, needsDark() ? "dark" : "rear");
        }
        if ((this == I02 || this == N2) && !model.parameters().contains(Parameter.I02)) {
            throw Refusal.invalid(field, "is %s, but %s has no second diode", this, model);
        }
        if (this == LIFETIME && model != Model.SILICON) {
            throw Refusal.invalid(field, "is LIFETIME, which only the model SILICON has");
        }
    }
}
