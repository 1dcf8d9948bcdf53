package photocurve.domain.translation;

import java.util.List;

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

    static List<Coefficient> requiredBy(TranslationMethod method) {
        return switch (method) {
            case SANDSTROM -> List.of(ALPHA, BETA, RS, KAPPA);
            case IEC_60891_2 -> List.of(RELATIVE_ALPHA, RELATIVE_BETA, RS, KAPPA, B1, B2);
            case IEC_60891_4 -> List.of(ALPHA);
            case CIRCUIT -> List.of();
        };
    }
}
