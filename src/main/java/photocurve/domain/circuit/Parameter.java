package photocurve.domain.circuit;

/** The seven parameters of a circuit. */
public enum Parameter {
    IPH("iphA"),
    I01("i01A"),
    N1("n1"),
    I02("i02A"),
    N2("n2"),
    RS("rsOhm"),
    RSH("rshOhm");

    private final String field;

    Parameter(String field) {
        this.field = field;
    }

    /** Its name in a circuit. */
    public String field() {
        return field;
    }
}
