package photocurve.web;

import jakarta.validation.constraints.Positive;
import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import org.hibernate.validator.constraints.time.DurationMin;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.convert.DurationUnit;
import org.springframework.util.unit.DataSize;
import org.springframework.validation.annotation.Validated;
import photocurve.domain.Internal;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;

/** What an operator can set. The defaults are in application.yaml, and their meanings in docs/operations.md. */
@Validated
@ConfigurationProperties("photocurve")
@Internal
public record Settings(
        DataSize maxBody,
        @Positive int maxPointsPerCurve,
        @Positive int maxPointsPerRequest,
        @Positive int maxCurves,

        @DurationUnit(ChronoUnit.SECONDS) @DurationMin(millis = 1)
        Duration deadline,

        @DurationUnit(ChronoUnit.SECONDS) @DurationMin Duration queueWait,
        @DurationUnit(ChronoUnit.SECONDS) @DurationMin Duration warmUp,
        @Nullable Path spectrumFile) {
    public Settings {
        if (maxBody.toBytes() < 1 || maxBody.toGigabytes() > 1) {
            throw new IllegalArgumentException("photocurve.max-body must be above 0 and below 2GB.");
        }
    }

    public Settings withoutCounts() {
        return new Settings(
                maxBody,
                Integer.MAX_VALUE,
                Integer.MAX_VALUE,
                Integer.MAX_VALUE,
                deadline,
                queueWait,
                warmUp,
                spectrumFile);
    }

    public Refusal bodyTooLarge() {
        return pastLimit("The body has more than %s bytes", maxBody.toBytes(), "MAX_BODY");
    }

    public Refusal tooManyPointsInCurve(String field) {
        return pastLimit(field + " has more than %s points", maxPointsPerCurve, "MAX_POINTS_PER_CURVE");
    }

    public Refusal tooManyPoints() {
        return pastLimit("The request has more than %s points in all", maxPointsPerRequest, "MAX_POINTS_PER_REQUEST");
    }

    public Refusal tooManyEntries(String field) {
        return pastLimit(field + " has more than %s entries", maxCurves, "MAX_CURVES");
    }

    private static Refusal pastLimit(String pattern, long limit, String setting) {
        return new Refusal(Problem.Code.LIMIT_EXCEEDED, pattern + ", the limit set by PHOTOCURVE_%s.", limit, setting);
    }
}
