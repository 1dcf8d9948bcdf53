package photocurve.domain.circuit;

/** The parameters of a circuit. Only one with a wafer has a LIFETIME. */
public enum Parameter {
    IPH("iphA"),
    I01("i01A"),
    N1("n1"),
    I02("i02A"),
    N2("n2"),
    RS("rsOhm"),
    RSH("rshOhm"),
    LIFETIME("lifetimeS");

    private final String field;

    Parameter(String field) {
        this.field = field;
    }

    /** Its name in a circuit. */
    public String field() {
        return field;
    }
}
