package photocurve.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.List;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.boot.logging.LoggingSystemProperty;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import photocurve.web.guards.OwnCalls;
import tools.jackson.databind.JsonNode;

@ExtendWith(OutputCaptureExtension.class)
class AccessTest {
    private final JsonNode fit = Service.example("fit");

    /** Logging is set up once a process, unless it is told to forget. */
    @BeforeEach
    @AfterEach
    void resetLogging() {
        LoggingSystem.get(getClass().getClassLoader()).cleanUp();
        System.clearProperty(LoggingSystemProperty.CONSOLE_STRUCTURED_FORMAT.getEnvironmentVariableName());
    }

    @Test
    void keysGuardTheApiAndTheMetricsAndStayOutOfTheLog(CapturedOutput log) throws IOException {
        try (Service service = new Service(
                "photocurve.api-keys=old-secret, new-secret",
                "logging.level.root=info",
                "logging.structured.format.console=ecs")) {
            for (String key : List.of("old-secret", "new-secret")) {
                assertThat(service.post("fit", fit, "X-API-Key", key, "X-Request-Id", "wafer-7")
                                .status())
                        .isEqualTo(200);
                assertThat(service.get("/actuator/prometheus", "X-API-Key", key).status())
                        .isEqualTo(200);
            }
            for (String key : List.of("", "old", "old-secret2", "old-secret, new-secret")) {
                service.post("fit", fit, "X-API-Key", key).problem(401, "UNAUTHORIZED", "X-API-Key");
            }
            for (String path : List.of(
                    "/api/v1/fit",
                    "/%61pi/v1/fit",
                    "/api;x/v1/fit",
                    "/actuator",
                    "/actuator/prometheus",
                    "/actuator/health/../prometheus")) {
                service.get(path).problem(401, "UNAUTHORIZED");
            }
            for (String path : List.of(
                    "/actuator/health",
                    "/actuator/health/liveness",
                    "/actuator/health/readiness",
                    "/swagger-ui/index.html")) {
                assertThat(service.get(path).status()).as(path).isEqualTo(200);
            }
            assertThat(service.raw("POST /api/v1/fit", "X-API-Key : new-secret"))
                    .startsWith("HTTP/1.1 400");
            await().untilAsserted(() -> assertThat(log.getAll()).contains("\"requestId\":\"wafer-7\""));
        }
        assertThat(log.getAll()).doesNotContain("secret");
    }

    @Test
    void everyGuardHoldsUnderAnotherPathAndWithKeysAsAList() {
        try (Service service = new Service(
                "photocurve.api-keys[0]=a-secret",
                "photocurve.max-body=100KB",
                "server.servlet.context-path=/lab",
                "spring.mvc.servlet.path=/pv")) {
            service.post("fit", fit).problem(401, "UNAUTHORIZED");
            service.post("fit", fit, "Authorization", "Bearer wrong").problem(401, "UNAUTHORIZED");
            service.get("/actuator/prometheus").problem(401, "UNAUTHORIZED");
            service.get("/a-path-of-the-future").problem(401, "UNAUTHORIZED");
            service.post("fit", fit, "Authorization", "bearer a-secret").answer();
            service.post("fit", " ".repeat(200_000) + fit, "X-API-Key", "a-secret")
                    .problem(413, "LIMIT_EXCEEDED");
            for (String path : List.of("/", "/icon.svg", "/swagger-ui/index.html", "/actuator/health/liveness")) {
                assertThat(service.get(path).status()).as(path).isEqualTo(200);
            }
            JsonNode document = service.get("/v3/api-docs").answer();
            assertThat(document.at("/servers/0/url").asString()).isEqualTo("/lab/pv");
            assertThat(document.get("paths").propertyNames()).contains("/api/v1/fit");
        }
    }

    @Test
    void theServicesOwnCallsNeedNoKeyAndTheirPortTakesNoOthers() throws Exception {
        try (Service service = new Service("photocurve.api-keys=a-secret");
                OwnCalls.Line line = service.bean(OwnCalls.class).open()) {
            URI door = URI.create("http://127.0.0.1:" + service.ports().get(1) + "/api/v1/fit");
            HttpRequest other =
                    HttpRequest.newBuilder(door).header("X-API-Key", "a-secret").build();

            assertThat(line.post("fit", Examples.request("fit"))).isEqualTo(200);
            assertThat(Service.CLIENT
                            .send(other, HttpResponse.BodyHandlers.discarding())
                            .statusCode())
                    .isEqualTo(404);
        }
    }

    @Test
    void tlsIsTurnedOnBySpringsSettings(@TempDir Path folder) throws Exception {
        Path store = folder.resolve("server.p12");
        String keytool =
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
        assertThat(new ProcessBuilder(
                                keytool,
                                "-genkeypair",
                                "-keyalg",
                                "EC",
                                "-dname",
                                "CN=localhost",
                                "-ext",
                                "SAN=ip:127.0.0.1",
                                "-keystore",
                                store.toString(),
                                "-storepass",
                                "for-this-test")
                        .start()
                        .waitFor())
                .isZero();
        TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
        trust.init(KeyStore.getInstance(store.toFile(), "for-this-test".toCharArray()));
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(null, trust.getTrustManagers(), null);

        try (Service service =
                new Service("server.ssl.key-store=" + store.toUri(), "server.ssl.key-store-password=for-this-test")) {
            HttpRequest request = HttpRequest.newBuilder(
                            URI.create("https://127.0.0.1:" + service.port() + "/api/v1/fit"))
                    .header("Content-Type", "application/json")
                    .POST(HttpRequest.BodyPublishers.ofString(fit.toString()))
                    .build();

            assertThat(HttpClient.newBuilder()
                            .sslContext(tls)
                            .build()
                            .send(request, HttpResponse.BodyHandlers.ofString())
                            .body())
                    .isEqualTo(Service.shared().post("fit", fit).text());
        }
    }
}
