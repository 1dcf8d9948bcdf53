package photocurve.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.node.ObjectNode;

/** Holds places in a lane with requests whose bodies have not all arrived, so that nothing depends on timing. */
class OverloadTest {
    private static final String FORM = "multipart/form-data; boundary=edge";
    private static final byte[] LOT =
            (" ".repeat(Service.HEAD_BYTES) + Service.example("fit/batch")).getBytes(StandardCharsets.UTF_8);

    private static Socket allButTheLastByte(Service service) throws IOException {
        return send(service, LOT, LOT.length - 1);
    }

    private static Socket send(Service service, byte[] lot, int bytes) throws IOException {
        Socket socket = new Socket(InetAddress.getLoopbackAddress(), service.port());
        socket.setSoTimeout(60_000);
        socket.setReceiveBufferSize(16 * 1024);
        String head =
                "POST /api/v1/fit/batch HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\nContent-Length: "
                        + lot.length + "\r\n\r\n";
        socket.getOutputStream().write(head.getBytes(StandardCharsets.US_ASCII));
        socket.getOutputStream().write(lot, 0, bytes);
        return socket;
    }

    private static String finish(Socket socket) throws IOException {
        socket.getOutputStream().write(LOT[LOT.length - 1]);
        return new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.US_ASCII)).readLine();
    }

    private static void awaitLots(Service service, int count) {
        await().until(() -> service.get("/actuator/prometheus")
                .text()
                .contains("photocurve_work_requests{lane=\"lot\"} " + count + ".0"));
    }

    @Test
    void aFullLaneTurnsLotsAwayAndNotStations() throws IOException {
        try (Service service = new Service("photocurve.queue-wait=0s");
                Socket first = allButTheLastByte(service);
                Socket second = allButTheLastByte(service)) {
            awaitLots(service, 2);
            String lot = new String(LOT, StandardCharsets.UTF_8);

            Service.Reply third = service.post("fit/batch", lot);

            third.problem(503, "OVERLOADED");
            assertThat(third.header("Retry-After")).isEqualTo("5");
            assertThat(service.post("fit", Service.example("fit")).status()).isEqualTo(200);
            assertThat(service.upload("fit/files", List.of(Service.file("cell.csv", Service.CELL_FILE)))
                            .status())
                    .isEqualTo(200);
            String form = Service.form(List.of(Service.file("cell.csv", Service.CELL_FILE)));
            assertThat(service.post("fit/files", Service.chunked(form), "Content-Type", FORM)
                            .status())
                    .isEqualTo(200);
            service.upload("fit/files", List.of(Service.file("cell.xlsx", "PK")))
                    .problem(503, "OVERLOADED");
            assertThat(List.of(finish(first), finish(second))).allMatch(line -> line.startsWith("HTTP/1.1 200"));
            awaitLots(service, 0);
            assertThat(service.post("fit/batch", lot).status()).isEqualTo(200);
        }
    }

    @Test
    void clientsThatDoNotReadTheirAnswersHoldUpNoOtherLot() throws IOException {
        ObjectNode lot = Service.JSON.createObjectNode().put("details", true);
        ObjectNode curve = (ObjectNode) Service.example("fit").get("curve");
        lot.putArray("curves").addAll(Collections.nCopies(3000, curve.without("id")));
        byte[] body = Service.JSON.writeValueAsBytes(lot);

        try (Service service = new Service("photocurve.queue-wait=0s");
                Socket first = send(service, body, body.length);
                Socket second = send(service, body, body.length)) {
            assertThat(List.of(
                            first.getInputStream().read(),
                            second.getInputStream().read()))
                    .containsOnly((int) 'H');

            service.post("fit/batch", new String(LOT, StandardCharsets.UTF_8)).answer();
            await().untilAsserted(
                            () -> assertThat(service.get("/actuator/prometheus").text())
                                    .contains("photocurve_work_requests{lane=\"answer\"} 2.0"));
        }
    }

    @Test
    void idleConnectionsMakeWayAndBusyOnesDoNot() throws IOException {
        List<Socket> idle = new ArrayList<>();
        try (Service service = new Service("server.tomcat.max-connections=16", "server.tomcat.connection-timeout=10m");
                Socket busy = allButTheLastByte(service)) {
            awaitLots(service, 1);
            while (idle.size() < 40) {
                idle.add(new Socket(InetAddress.getLoopbackAddress(), service.port()));
            }

            assertThat(service.raw("GET /actuator/health/liveness", "Accept: */*"))
                    .startsWith("HTTP/1.1 200");
            assertThat(finish(busy)).startsWith("HTTP/1.1 200");
        } finally {
            for (Socket socket : idle) {
                socket.close();
            }
        }
    }

    @Test
    void aFormThatNeverEndsLosesItsPlaceAtTheDeadline() throws IOException {
        String start = "POST /api/v1/fit/files HTTP/1.1\r\nHost: localhost\r\nContent-Length: 9999999\r\nContent-Type: "
                + FORM + "\r\n\r\n--edge\r\nContent-Disposition: form-data; "
                + Service.file("slow.csv", " ".repeat(Service.HEAD_BYTES));
        try (Service service = new Service("photocurve.deadline=1");
                Socket socket = new Socket(InetAddress.getLoopbackAddress(), service.port())) {
            socket.getOutputStream().write(start.getBytes(StandardCharsets.US_ASCII));
            await().until(() -> {
                socket.getOutputStream().write(' ');
                return socket.getInputStream().available() > 0;
            });

            assertThat(service.bean(Settings.class).deadline()).hasSeconds(1);
            assertThat(finish(socket)).startsWith("HTTP/1.1 503");
            awaitLots(service, 0);
        }
    }

    @Test
    void shutdownFinishesWhatIsInFlight() throws IOException {
        Service service = new Service();
        int port = service.port();
        try (Socket inFlight = allButTheLastByte(service)) {
            awaitLots(service, 1);
            CompletableFuture<Void> shutdown = CompletableFuture.runAsync(service::close);
            await().untilAsserted(() -> assertThatThrownBy(
                            () -> new Socket(InetAddress.getLoopbackAddress(), port).close())
                    .isInstanceOf(IOException.class));

            assertThat(finish(inFlight)).startsWith("HTTP/1.1 200");
            shutdown.join();
        }
    }
}
