package photocurve.domain.screening;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Refusal;
import photocurve.domain.Require;
import photocurve.domain.circuit.Parameter;
import photocurve.domain.curve.KeyPoints;
import photocurve.domain.fitting.Model;

/**
 * A number that a cell can be binned or limited by. DEVIATION, FILL_FACTOR and EFFICIENCY are fractions. ISC, VOC, IMP,
 * VMP, PMP and JSC are measured key points, in A, V, W and mA/cm². CURRENT_AT_VOLTAGE is the fitted current at a stated
 * voltage, in A. The others are parameters of the fitted circuit, in A and Ω.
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
    RSH(Parameter.RSH);

    private final @Nullable Parameter parameter;

    CellQuantity(@Nullable Parameter parameter) {
        this.parameter = parameter;
    }

    /** The cell's value, if it is known. No shunt is an infinite Rsh. */
    @Nullable
    Double of(Cell cell, @Nullable Double voltageV) {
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
            case RSH -> Objects.requireNonNullElse(cell.circuit().rshOhm(), Double.POSITIVE_INFINITY);
            default -> cell.circuit().parameters().get(Objects.requireNonNull(parameter));
        };
    }

    /** Whether it is read from the sweep, so that no choice of fit changes it. */
    boolean isMeasured() {
        return parameter == null && this != DEVIATION && this != CURRENT_AT_VOLTAGE;
    }

    /** Why a cell can lack it. */
    String needs() {
        return switch (this) {
            case JSC -> "areaCm2";
            case EFFICIENCY -> "areaCm2 and irradianceWm2";
            default -> "a voltageV within the fitted part of the sweep";
        };
    }

    void checkVoltage(@Nullable Double voltageV) {
        Require.finite("voltageV", voltageV);
        if (this == CURRENT_AT_VOLTAGE) {
            Require.present("voltageV", voltageV, "for CURRENT_AT_VOLTAGE");
        } else if (voltageV != null) {
            throw Refusal.invalid("voltageV", "applies only to CURRENT_AT_VOLTAGE, not to %s", this);
        }
    }

    void checkModel(String field, Model model) {
        if ((this == I02 || this == N2) && !model.parameters().contains(Parameter.I02)) {
            throw Refusal.invalid(field, "is %s, but %s has no second diode", this, model);
        }
    }
}
