package photocurve.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.catalina.connector.Connector;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.tomcat.TomcatWebServer;
import org.springframework.boot.web.server.context.WebServerApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import photocurve.Application;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** The whole service on a free loopback port, called as a client calls it. */
public final class Service implements AutoCloseable {
    static final JsonMapper JSON = new JsonMapper();
    static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    static final String CELL_FILE = new String(Examples.file("cell.csv"), StandardCharsets.UTF_8);

    /** How much of a body the service takes in before the request enters a lane. */
    static final int HEAD_BYTES = 512 * 1024;

    private static Service shared;

    private final ConfigurableApplicationContext context;

    public record Reply(HttpResponse<String> response) {
        int status() {
            return response.statusCode();
        }

        String text() {
            return response.body();
        }

        String header(String name) {
            return response.headers().firstValue(name).orElse(null);
        }

        /** The body of an answer that must be a success. */
        public JsonNode answer() {
            assertThat(status()).as(text()).isEqualTo(200);
            return JSON.readTree(text());
        }

        /** The body of an answer that must be this problem, with these words in it. */
        JsonNode problem(int status, String code, String... words) {
            assertThat(status()).as(text()).isEqualTo(status);
            assertThat(header("Content-Type")).startsWith("application/problem+json");
            JsonNode problem = JSON.readTree(text());
            assertThat(problem.get("code").asString()).as(text()).isEqualTo(code);
            assertThat(problem.get("status").asInt()).isEqualTo(status);
            for (String word : words) {
                assertThat(problem.get("detail").asString()).contains(word);
            }
            return problem;
        }
    }

    Service(String... settings) {
        Map<String, String> all = new LinkedHashMap<>(
                Map.of("server.port", "0", "photocurve.warm-up", "0s", "logging.level.root", "warn"));
        for (String setting : settings) {
            all.put(setting.split("=", 2)[0], setting.split("=", 2)[1]);
        }
        context = SpringApplication.run(
                Application.class,
                all.entrySet().stream().map(entry -> "--" + entry).toArray(String[]::new));
    }

    /** One with the default settings, for all tests that need no others. */
    public static synchronized Service shared() {
        if (shared == null) {
            shared = new Service();
        }
        return shared;
    }

    static ObjectNode example(String route) {
        return (ObjectNode) JSON.readTree(Examples.request(route));
    }

    public <T> T bean(Class<T> type) {
        return context.getBean(type);
    }

    int port() {
        return context.getEnvironment().getRequiredProperty("local.server.port", Integer.class);
    }

    /** Every port that the service listens on. */
    List<Integer> ports() {
        TomcatWebServer server = (TomcatWebServer) ((WebServerApplicationContext) context).getWebServer();
        return Stream.of(server.getTomcat().getService().findConnectors())
                .map(Connector::getLocalPort)
                .toList();
    }

    URI uri(String path) {
        String root = context.getEnvironment()
                .resolvePlaceholders("${server.servlet.context-path:}${spring.mvc.servlet.path:}");
        return URI.create("http://127.0.0.1:" + port() + root + path);
    }

    Reply get(String path, String... headers) {
        return send(HttpRequest.newBuilder(uri(path)), headers);
    }

    /** Posts JSON, unless the headers give another content type. */
    public Reply post(String route, Object body, String... headers) {
        BodyPublisher publisher =
                body instanceof BodyPublisher given ? given : BodyPublishers.ofString(body.toString());
        return send(
                HttpRequest.newBuilder(uri("/api/v1/" + route))
                        .header("Content-Type", "application/json")
                        .POST(publisher),
                headers);
    }

    /** Posts a form. Each part is its Content-Disposition parameters, and then its content. */
    Reply upload(String route, List<String> parts, String... headers) {
        return post(
                route,
                form(parts),
                Stream.concat(Stream.of("Content-Type", "multipart/form-data; boundary=edge"), Stream.of(headers))
                        .toArray(String[]::new));
    }

    /** Sends a request line and headers that no well-behaved client would, and returns the whole response. */
    String raw(String line, String header) throws IOException {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port())) {
            socket.setSoTimeout(60_000);
            String head = line + " HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n" + header + "\r\n\r\n";
            socket.getOutputStream().write(head.getBytes(StandardCharsets.UTF_8));
            socket.shutdownOutput();
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    static String form(List<String> parts) {
        return parts.stream()
                        .map(part -> "--edge\r\nContent-Disposition: form-data; " + part + "\r\n")
                        .collect(Collectors.joining())
                + "--edge--\r\n";
    }

    static String file(String name, String content) {
        return "name=\"files\"; filename=\"" + name + "\"\r\n\r\n" + content;
    }

    static String field(String name, String value) {
        return "name=\"" + name + "\"\r\n\r\n" + value;
    }

    static BodyPublisher chunked(String body) {
        return BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body.getBytes(StandardCharsets.UTF_8)));
    }

    private static Reply send(HttpRequest.Builder request, String... headers) {
        for (int k = 0; k < headers.length; k += 2) {
            request.setHeader(headers[k], headers[k + 1]);
        }
        try {
            return new Reply(
                    CLIENT.send(request.timeout(Duration.ofMinutes(2)).build(), HttpResponse.BodyHandlers.ofString()));
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        context.close();
    }
}
