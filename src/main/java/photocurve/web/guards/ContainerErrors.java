package photocurve.web.guards;

import java.io.IOException;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ErrorReportValve;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Takes the place of Tomcat's HTML page for what it refuses itself, often before any filter has run. */
final class ContainerErrors extends ErrorReportValve {
    private final Tracing tracing;
    private final Problems problems;

    ContainerErrors(Tracing tracing, Problems problems) {
        this.tracing = tracing;
        this.problems = problems;
    }

    @Override
    protected void report(Request request, Response response, @Nullable Throwable failure) {
        if (!response.setErrorReported()) {
            return;
        }
        if (!response.containsHeader(Tracing.REQUEST_ID)) {
            tracing.identify(request, response);
        }
        try {
            problems.send(problems.of(response.getStatus()), response);
        } catch (IOException e) {
            LoggerFactory.getLogger(ContainerErrors.class).debug("The client has gone", e);
        }
    }
}
