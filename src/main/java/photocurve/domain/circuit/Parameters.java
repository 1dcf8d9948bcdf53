package photocurve.domain.circuit;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A number for some of a circuit's parameters, keyed like the circuit. Each is in its parameter's unit, unless the
 * field that holds this object says otherwise.
 *
 * @param iphA For the photocurrent, in A.
 * @param i01A For the saturation current of the first diode, in A.
 * @param n1 For the ideality factor of the first diode.
 * @param i02A For the saturation current of the second diode, in A.
 * @param n2 For the ideality factor of the second diode.
 * @param rsOhm For the series resistance, in Ω.
 * @param rshOhm For the shunt resistance, in Ω.
 * @param lifetimeS For the lifetime that a wafer's defects allow, in s.
 */
public record Parameters(
        @Nullable Double iphA,
        @Nullable Double i01A,
        @Nullable Double n1,
        @Nullable Double i02A,
        @Nullable Double n2,
        @Nullable Double rsOhm,
        @Nullable Double rshOhm,
        @Nullable Double lifetimeS) {

    public static final Parameters NONE = new Parameters(null, null, null, null, null, null, null);

    /** For a circuit of diodes alone. */
    public Parameters(
            @Nullable Double iphA,
            @Nullable Double i01A,
            @Nullable Double n1,
            @Nullable Double i02A,
            @Nullable Double n2,
            @Nullable Double rsOhm,
            @Nullable Double rshOhm) {
        this(iphA, i01A, n1, i02A, n2, rsOhm, rshOhm, null);
    }

    public static Parameters of(Function<Parameter, @Nullable Double> value) {
        return new Parameters(
                value.apply(Parameter.IPH),
                value.apply(Parameter.I01),
                value.apply(Parameter.N1),
                value.apply(Parameter.I02),
                value.apply(Parameter.N2),
                value.apply(Parameter.RS),
                value.apply(Parameter.RSH),
                value.apply(Parameter.LIFETIME));
    }

    public @Nullable Double get(Parameter parameter) {
        return switch (parameter) {
            case IPH -> iphA;
            case I01 -> i01A;
            case N1 -> n1;
            case I02 -> i02A;
            case N2 -> n2;
            case RS -> rsOhm;
            case RSH -> rshOhm;
            case LIFETIME -> lifetimeS;
        };
    }

    public Parameters with(Parameter parameter, @Nullable Double value) {
        return of(other -> other == parameter ? value : get(other));
    }
}
