package photocurve.domain.fitting;

import static photocurve.domain.circuit.Parameter.I01;
import static photocurve.domain.circuit.Parameter.I02;
import static photocurve.domain.circuit.Parameter.IPH;
import static photocurve.domain.circuit.Parameter.N1;
import static photocurve.domain.circuit.Parameter.RS;
import static photocurve.domain.circuit.Parameter.RSH;

import java.util.List;
import photocurve.domain.circuit.Circuit;
import photocurve.domain.circuit.Parameter;

/**
 * The circuit to fit. SINGLE_DIODE has 5 parameters, SINGLE_DIODE_NO_SHUNT 4, DOUBLE_DIODE_FIXED 5 (n1 = 1 and n2 = 2)
 * and DOUBLE_DIODE 7. SILICON is DOUBLE_DIODE_FIXED with the recombination in the wafer, which today's crystalline
 * silicon cells need for a true Rs.
 */
public enum Model {
    SINGLE_DIODE(IPH, I01, N1, RS, RSH),
    SINGLE_DIODE_NO_SHUNT(IPH, I01, N1, RS),
    DOUBLE_DIODE_FIXED(IPH, I01, I02, RS, RSH),
    DOUBLE_DIODE(IPH, I01, N1, I02, Parameter.N2, RS, RSH),
    SILICON(IPH, I01, I02, RS, RSH, Parameter.LIFETIME);

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Parameter> parameters;

    Model(Parameter... parameters) {
        this.parameters = List.of(parameters);
    }

    /** The parameters that a fit of this model adjusts. */
    public List<Parameter> parameters() {
        return parameters;
    }

    /** The model that a stored circuit was fitted with, as far as the circuit shows it. */
    public static Model of(Circuit circuit) {
        if (circuit.wafer() != null) {
            return SILICON;
        }
        Double n2 = circuit.n2();
        if (n2 == null) {
            return SINGLE_DIODE;
        }
        return circuit.n1() == 1 && n2 == 2 ? DOUBLE_DIODE_FIXED : DOUBLE_DIODE;
    }
}
