package photocurve.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.node.ObjectNode;

/** Each limit, set low. */
class LimitsTest {
    private static Service service;

    @BeforeAll
    static void start() {
        service = new Service(
                "photocurve.max-body=1MB",
                "photocurve.max-points-per-curve=40",
                "photocurve.max-points-per-request=100",
                "photocurve.max-curves=4");
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    private static String lot(int curves, int points) {
        String readings = Collections.nCopies(points, 1).toString();
        return "{\"curves\": "
                + Collections.nCopies(curves, "{\"voltageV\": " + readings + ", \"currentA\": " + readings + "}") + "}";
    }

    @Test
    void aRequestAtEveryLimitIsAnswered() {
        String body = lot(4, 25);

        assertThat(service.post("fit/batch", body + " ".repeat((1 << 20) - body.length()))
                        .answer()
                        .get("results"))
                .hasSize(4);
        assertThat(service.post("fit/batch", lot(1, 40)).answer().get("results"))
                .hasSize(1);
    }

    @Test
    void oneMoreIsRefusedWithTheLimitsName() {
        service.post("fit/batch", lot(5, 1)).problem(413, "LIMIT_EXCEEDED", "4 entries", "MAX_CURVES");
        service.post("fit/batch", lot(1, 41)).problem(413, "LIMIT_EXCEEDED", "40 points", "MAX_POINTS_PER_CURVE");
        service.post("fit/batch", lot(4, 26)).problem(413, "LIMIT_EXCEEDED", "100 points", "MAX_POINTS_PER_REQUEST");
        service.upload("fit/files", Collections.nCopies(5, Service.file("a.csv", "")))
                .problem(413, "LIMIT_EXCEEDED", "MAX_CURVES");
        service.post("fit", "{\"curve\": " + "[".repeat(100)).problem(413, "LIMIT_EXCEEDED", "nesting", "16");
    }

    @Test
    void aClientThatSendsALongBodyStillGetsItsRefusal() {
        String body = lot(1, 1) + " ".repeat(20 << 20);

        service.post("fit/batch", body).problem(413, "LIMIT_EXCEEDED", "1048576 bytes");
        service.post("fit/batch", Service.chunked(body)).problem(413, "LIMIT_EXCEEDED", "1048576 bytes");
        service.post("import", Service.chunked(body)).problem(413, "LIMIT_EXCEEDED", "1048576 bytes");
        service.upload("fit/files", List.of(Service.file("a.csv", body)))
                .problem(413, "LIMIT_EXCEEDED", "1048576 bytes");
        service.post(
                        "fit/files",
                        Service.chunked(Service.form(List.of(Service.file("a.csv", body)))),
                        "Content-Type",
                        "multipart/form-data; boundary=edge")
                .problem(413, "LIMIT_EXCEEDED", "1048576 bytes");
    }

    @Test
    void aChunkedBodyWithinTheLimitIsRead() {
        String body = " ".repeat(Service.HEAD_BYTES) + Service.example("fit");

        assertThat(service.post("fit", Service.chunked(body))
                        .answer()
                        .get("converged")
                        .asBoolean())
                .isTrue();
    }

    @Test
    void theDeadlineEndsTheWorkAndNotTheService() {
        ObjectNode slow = Service.JSON
                .createObjectNode()
                .put("model", "DOUBLE_DIODE")
                .put("objective", "AREA")
                .put("optimizer", "SIMPLEX");
        ObjectNode curve = (ObjectNode) Service.example("fit").get("curve");
        slow.putArray("curves").addAll(Collections.nCopies(20_000, curve.without("id")));

        try (Service hurried = new Service("photocurve.deadline=3s")) {
            Service.Reply reply = hurried.post("fit/batch", slow);

            reply.problem(503, "DEADLINE_EXCEEDED", "3 s");
            assertThat(reply.header("Retry-After")).isNotNull();
            await().until(() -> Thread.getAllStackTraces().keySet().stream()
                    .noneMatch(thread -> thread.getName().equals("photocurve-worker")));
            assertThat(hurried.post("fit", Service.example("fit")).status()).isEqualTo(200);
        }
    }
}
