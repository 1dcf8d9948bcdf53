package photocurve.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ObservabilityTest {
    private final Service service = Service.shared();

    private double metric(String series) {
        return service.get("/actuator/prometheus")
                .text()
                .lines()
                .filter(line -> line.startsWith(series + " "))
                .mapToDouble(line -> Double.parseDouble(line.substring(series.length())))
                .sum();
    }

    @Test
    void aPlainRequestIdIsEchoedAndAnyOtherReplaced() {
        assertThat(service.post("fit", "{}", "X-Request-Id", "line-3/lot-41").header("X-Request-Id"))
                .isEqualTo("line-3/lot-41");
        assertThat(service.post("fit", "{}", "X-Request-Id", "<b> %n").header("X-Request-Id"))
                .matches("[0-9a-f-]{36}");
        assertThat(service.get("/nowhere").header("X-Request-Id")).matches("[0-9a-f-]{36}");
    }

    @Test
    void theWarmUpEndsWhateverTheLimitsWithEveryCounterAtZero() {
        try (Service warmed = new Service("photocurve.warm-up=300ms", "photocurve.max-curves=1")) {
            assertThat(warmed.get("/actuator/health/readiness").status()).isEqualTo(200);
            await().atMost(Duration.ofMinutes(1)).until(() -> warmed.ports().size() == 1);
            String metrics = warmed.get("/actuator/prometheus").text();
            assertThat(metrics).doesNotContain("/api/v1/");
            assertThat(metrics.lines().filter(line -> line.matches("photocurve_\\w+_total.*")))
                    .anyMatch(line -> line.contains("DOUBLE_DIODE"))
                    .anyMatch(line -> line.contains("OVERLOADED"))
                    .allMatch(line -> line.endsWith(" 0.0"));
        }
    }

    @Test
    void aCallDuringTheWarmUpIsCountedAloneAndAShutdownEndsTheWarmUp() {
        try (Service warming = new Service("photocurve.warm-up=2s")) {
            warming.post("fit", Service.example("fit")).answer();

            assertThat(warming.ports()).hasSize(2);
            await().untilAsserted(() -> assertThat(
                            warming.get("/actuator/prometheus").text().lines())
                    .filteredOn(line -> line.matches("(photocurve_fits_total|http_\\w+_count.*/api/).*"))
                    .filteredOn(line -> !line.endsWith(" 0.0"))
                    .hasSize(2)
                    .allMatch(line -> line.matches(".* 1(\\.0)?")));
        }
        assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().equals("photocurve-warm-up"));
    }

    @Test
    void everyAnswerNamesTheVersion() {
        String version = Contract.DOCUMENT.at("/info/version").asString();

        assertThat(version).matches("\\d+\\.\\d+\\.\\d+.*");
        assertThat(service.post("fit", Service.example("fit")).header("X-Photocurve-Version"))
                .isEqualTo(version);
        assertThat(service.post("fit", "{").header("X-Photocurve-Version")).isEqualTo(version);
    }

    @Test
    void fitsAndRejectionsAreCounted() {
        Map<String, Integer> rises = Map.of(
                "photocurve_fits_total{model=\"SINGLE_DIODE\",outcome=\"converged\"}", 2,
                "photocurve_fits_total{model=\"SINGLE_DIODE\",outcome=\"rejected\"}", 1,
                "photocurve_rejections_total{code=\"TOO_FEW_POINTS\",scope=\"curve\"}", 1,
                "photocurve_rejections_total{code=\"INVALID_FIELD\",scope=\"request\"}", 1);
        Map<String, Double> before = rises.keySet().stream().collect(Collectors.toMap(series -> series, this::metric));

        service.post("fit/batch", Service.example("fit/batch"));
        service.post("fit", "{}");

        rises.forEach((series, rise) ->
                assertThat(metric(series) - before.get(series)).as(series).isEqualTo((double) rise));
        assertThat(service.get("/actuator/prometheus").text())
                .contains("http_server_requests_seconds_count", "uri=\"/api/v1/fit/batch\"");
    }
}
