package photocurve.domain.grading;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import photocurve.domain.Constants;
import photocurve.domain.Refusal;
import photocurve.domain.translation.Translation;

/**
 * The range that one condition of measurement must lie in.
 *
 * @param field Its name in a curve.
 * @param required Whether a curve must state it.
 */
record Window(String field, double min, double max, boolean required) {
    private static final double LAMP_SHARE = 0.1;
    private static final double TRANSLATED_K = 10;
    private static final double UNTRANSLATED_K = 5;

    static Window ofLamp(Validity validity, @Nullable Translation translation) {
        double aimWm2 = translation == null
                ? Constants.STC_IRRADIANCE_WM2
                : translation.target().irradianceWm2();
        return of(
                "irradianceWm2",
                validity.minIrradianceWm2(),
                validity.maxIrradianceWm2(),
                aimWm2,
                LAMP_SHARE * aimWm2,
                translation);
    }

    static Window ofTemperature(Validity validity, @Nullable Translation translation) {
        double aimC = translation == null
                ? Constants.STC_TEMPERATURE_C
                : translation.target().temperatureC();
        double reachK = translation == null ? UNTRANSLATED_K : TRANSLATED_K;
        return of("temperatureC", validity.minTemperatureC(), validity.maxTemperatureC(), aimC, reachK, translation);
    }

    private static Window of(
            String field,
            @Nullable Double min,
            @Nullable Double max,
            double aim,
            double reach,
            @Nullable Translation translation) {
        Window window = new Window(
                field,
                requireNonNullElse(min, aim - reach),
                requireNonNullElse(max, aim + reach),
                min != null || max != null || translation != null);
        if (window.min >= window.max) {
            throw Refusal.invalid(
                    window.end(max == null ? "min" : "max"),
                    "leaves no window: it would run from %s to %s",
                    window.min,
                    window.max);
        }
        return window;
    }

    /** Stops unless the condition is inside, or unknown and not required. */
    void require(String what, @Nullable Double value) {
        if (value == null && required) {
            throw new Stop(Reason.Code.MISSING, "The curve has no %s, which the recipe needs.", field);
        }
        if (value != null && (value < min || value > max)) {
            throw new Stop(Reason.of(
                            Reason.Code.OUTSIDE_WINDOW,
                            "%s is %s, outside the recipe's window of %s to %s.",
                            what,
                            value,
                            min,
                            max)
                    .at("/" + end(value < min ? "min" : "max"), value, value < min ? min : max));
        }
    }

    private String end(String side) {
        return "validity/" + side + Character.toUpperCase(field.charAt(0)) + field.substring(1);
    }
}
