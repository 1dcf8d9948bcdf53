package photocurve.web.guards;

import static java.util.Objects.requireNonNull;

import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationPredicate;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.UUID;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.Service;
import org.apache.catalina.connector.Connector;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.tomcat.TomcatWebServer;
import org.springframework.boot.web.server.servlet.context.ServletWebServerApplicationContext;
import org.springframework.boot.webmvc.autoconfigure.DispatcherServletPath;
import org.springframework.core.annotation.Order;
import org.springframework.http.server.observation.ServerRequestObservationContext;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;
import photocurve.domain.Internal;
import photocurve.web.Metrics;
import photocurve.web.Routes;

/**
 * Lets the service call itself over HTTP, whatever its keys and TLS, and unseen by its log and its counters. The calls go
 * to a loopback port of their own, which takes no others: each must bring a secret that never leaves the process.
 */
@Internal
@Component
@Order(0)
public final class OwnCalls extends OncePerRequestFilter implements ObservationPredicate {
    private static final String MARK = OwnCalls.class.getName();
    private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();
    private static final int PATIENCE_MS = 60_000;

    private final String secret = UUID.randomUUID().toString();
    private final ServletWebServerApplicationContext context;
    private final Metrics metrics;
    private volatile @Nullable Connector door;

    OwnCalls(ServletWebServerApplicationContext context, Metrics metrics) {
        this.context = context;
        this.metrics = metrics;
    }

    static boolean isOne(HttpServletRequest request) {
        return request.getAttribute(MARK) != null;
    }

    /** The port is there until the line is closed. */
    public Line open() {
        Connector connector = new Connector(new Connections());
        connector.setProperty("address", LOOPBACK.getHostAddress());
        connector.setProperty("minSpareThreads", "1");
        connector.setPort(0);
        door = connector;
        Service tomcat = ((TomcatWebServer) requireNonNull(context.getWebServer()))
                .getTomcat()
                .getService();
        tomcat.addConnector(connector);
        return new Line(tomcat, connector);
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        if (!cameToTheDoor(request)) {
            chain.doFilter(request, response);
        } else if (secret.equals(request.getHeader(ApiKeys.HEADER))) {
            request.setAttribute(MARK, true);
            try (Metrics.Pause unused = metrics.pause()) {
                chain.doFilter(request, response);
            }
        } else {
            response.sendError(HttpServletResponse.SC_NOT_FOUND);
        }
    }

    /** Whether Spring is to count and time a request. */
    @Override
    public boolean test(String name, Observation.Context observed) {
        return !(observed instanceof ServerRequestObservationContext served
                && cameToTheDoor(requireNonNull(served.getCarrier())));
    }

    private boolean cameToTheDoor(HttpServletRequest request) {
        Connector open = door;
        return open != null && request.getLocalPort() == open.getLocalPort();
    }

    /** A way to the service's own routes. */
    public final class Line implements AutoCloseable {
        private final Connector connector;
        private final Service tomcat;
        private final String prefix =
                requireNonNull(context.getServletContext()).getContextPath()
                        + context.getBean(DispatcherServletPath.class).getRelativePath(Routes.PREFIX);

        private Line(Service tomcat, Connector connector) {
            this.tomcat = tomcat;
            this.connector = connector;
        }

        /** Posts JSON on a new connection, and returns the status. */
        public int post(String route, byte[] body) throws IOException {
            String head = "POST " + prefix + route + " HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n"
                    + ApiKeys.HEADER + ": " + secret + "\r\nContent-Type: application/json\r\nContent-Length: "
                    + body.length + "\r\n\r\n";
            try (Socket socket = new Socket(Proxy.NO_PROXY)) {
                socket.setSoTimeout(PATIENCE_MS);
                socket.setTcpNoDelay(true);
                socket.connect(new InetSocketAddress(LOOPBACK, connector.getLocalPort()));
                socket.getOutputStream().write(head.getBytes(StandardCharsets.UTF_8));
                socket.getOutputStream().write(body);
                byte[] start = socket.getInputStream().readNBytes("HTTP/1.1 200".length());
                socket.getInputStream().transferTo(OutputStream.nullOutputStream());
                String line = new String(start, StandardCharsets.US_ASCII);
                return line.isEmpty() ? 0 : Integer.parseInt(line.substring(line.indexOf(' ') + 1));
            }
        }

        @Override
        public void close() throws LifecycleException {
            tomcat.removeConnector(connector);
            connector.destroy();
            door = null;
        }
    }
}
