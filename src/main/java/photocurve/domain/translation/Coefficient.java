package photocurve.domain.translation;

import java.util.List;
import java.util.stream.Collectors;

/** One of the numbers in {@link Coefficients}. */
enum Coefficient {
    ALPHA("alphaAPerK"),
    BETA("betaVPerK"),
    RELATIVE_ALPHA("alphaPerK"),
    RELATIVE_BETA("betaPerK"),
    RS("rsOhm"),
    KAPPA("kappaOhmPerK"),
    B1("b1"),
    B2("b2"),
    EPSILON("epsilonV");

    private final String field;

    Coefficient(String field) {
        this.field = field;
    }

    String field() {
        return field;
    }

    static String fields(List<Coefficient> coefficients) {
        return coefficients.stream().map(Coefficient::field).collect(Collectors.joining(", "));
    }

    /** Whether it shows in a change of temperature, and not of light. */
    boolean isThermal() {
        return this != RS && this != B1 && this != B2;
    }

    /** Whether it cannot be negative. */
    boolean isMagnitude() {
        return this == RS || this == EPSILON;
    }

    /** Its natural unit for a device. */
    double unit(Measurement measured) {
        return switch (this) {
            case ALPHA -> measured.keyPoints().iscA();
            case BETA -> measured.keyPoints().vocV();
            case RS, KAPPA -> measured.keyPoints().vocV() / measured.keyPoints().iscA();
            default -> 1;
        };
    }

    /** Those that a calibration finds. With ε, procedure 4 serves any material. */
    static List<Coefficient> foundFor(TranslationMethod method) {
        return method == TranslationMethod.IEC_60891_4 ? List.of(ALPHA, EPSILON) : requiredBy(method);
    }

    static List<Coefficient> usedBy(TranslationMethod method) {
        return method == TranslationMethod.IEC_60891_4 ? List.of(ALPHA, RS, EPSILON) : requiredBy(method);
    }

    static List<Coefficient> requiredBy(TranslationMethod method) {
        return switch (method) {
            case SANDSTROM -> List.of(ALPHA, BETA, RS, KAPPA);
            case IEC_60891_2 -> List.of(RELATIVE_ALPHA, RELATIVE_BETA, RS, KAPPA, B1, B2);
            case IEC_60891_4 -> List.of(ALPHA);
            case CIRCUIT, IEC_60891_3 -> List.of();
        };
    }
}
