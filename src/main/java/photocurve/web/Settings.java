package photocurve.web;

import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.convert.DurationUnit;
import org.springframework.util.unit.DataSize;
import photocurve.domain.Internal;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;

/** What an operator can set. The defaults are in application.yaml, and their meanings in docs/operations.md. */
@ConfigurationProperties("photocurve")
@Internal
public record Settings(
        DataSize maxBody,
        int maxPointsPerCurve,
        int maxPointsPerRequest,
        int maxCurves,

        @DurationUnit(ChronoUnit.SECONDS) Duration deadline,

        @DurationUnit(ChronoUnit.SECONDS) Duration queueWait,
        @DurationUnit(ChronoUnit.SECONDS) Duration warmUp,
        @Nullable Path spectrumFile) {
    public Settings {
        require(maxBody.toBytes() > 0 && maxBody.toGigabytes() <= 1, "max-body must be above 0 and below 2GB");
        require(maxPointsPerCurve > 0, "max-points-per-curve must be positive");
        require(maxPointsPerRequest > 0, "max-points-per-request must be positive");
        require(maxCurves > 0, "max-curves must be positive");
        require(deadline.toMillis() > 0, "deadline must be 1 ms or more");
        require(!queueWait.isNegative(), "queue-wait must not be negative");
        require(!warmUp.isNegative(), "warm-up must not be negative");
    }

    private static void require(boolean met, String rule) {
        if (!met) {
            throw new IllegalArgumentException("photocurve." + rule + ".");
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
