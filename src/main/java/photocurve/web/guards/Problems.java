package photocurve.web.guards;

import io.swagger.v3.oas.annotations.Hidden;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.concurrent.CancellationException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.util.DisconnectedClientHelper;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;
import photocurve.web.Metrics;
import photocurve.web.Settings;
import tools.jackson.databind.json.JsonMapper;

/** Answers every failure as a {@link Problem}, whether it arose in a filter, in Spring or in the domain. */
@Hidden
@RestControllerAdvice
final class Problems {
    private static final Logger LOG = LoggerFactory.getLogger(Problems.class);
    private static final String RETRY_AFTER_S = "5";

    private final JsonMapper mapper;
    private final Metrics metrics;
    private final Settings settings;

    Problems(JsonMapper mapper, Metrics metrics, Settings settings) {
        this.mapper = mapper;
        this.metrics = metrics;
        this.settings = settings;
    }

    void send(Problem problem, HttpServletResponse response) throws IOException {
        if (response.isCommitted()) {
            return;
        }
        metrics.refused(problem);
        byte[] body = mapper.writeValueAsBytes(problem);
        response.resetBuffer();
        response.setStatus(problem.status());
        response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
        response.setContentLength(body.length);
        if (problem.status() == HttpStatus.SERVICE_UNAVAILABLE.value()) {
            response.setHeader(HttpHeaders.RETRY_AFTER, RETRY_AFTER_S);
        }
        response.getOutputStream().write(body);
    }

    @ExceptionHandler
    void handle(Exception failure, HttpServletResponse response) throws IOException {
        if (failure instanceof ErrorResponse framework) {
            framework.getHeaders().forEach((name, values) -> response.setHeader(name, String.join(", ", values)));
        }
        send(of(failure), response);
    }

    private Problem of(Exception failure) {
        if (failure instanceof Refusal refusal) {
            return refusal.problem();
        } else if (failure instanceof CancellationException) {
            return Deadline.passed(settings.deadline()).problem();
        } else if (failure instanceof ErrorResponse framework
                && framework.getStatusCode().is4xxClientError()) {
            return of(framework.getStatusCode().value());
        } else if (failure instanceof HttpMessageNotReadableException
                || failure instanceof IOException
                || DisconnectedClientHelper.isClientDisconnectedException(failure)) {
            return of(400);
        }
        LOG.error("A request failed", failure);
        return of(500);
    }

    /** The problem for a status that Spring or Tomcat has chosen. */
    Problem of(int status) {
        return switch (status) {
            case 404 -> Problem.of(Problem.Code.NOT_FOUND, "There is no such route. /swagger-ui.html lists them.");
            case 405 ->
                Problem.of(Problem.Code.METHOD_NOT_ALLOWED, "Every route of the API takes POST, and all else GET.");
            case 406 ->
                Problem.of(
                        Problem.Code.NOT_ACCEPTABLE,
                        "Accept must allow application/json or, on a route that offers a row per cell, text/csv.");
            case 413 -> settings.bodyTooLarge().problem();
            case 415 ->
                Problem.of(
                        Problem.Code.UNSUPPORTED_MEDIA_TYPE,
                        "Content-Type must be application/json or, on a route that takes several files, multipart/form-data.");
            case 500 ->
                Problem.of(
                        Problem.Code.INTERNAL_ERROR,
                        "This is a bug in Photocurve. Its log has the cause, under this X-Request-Id.");
            case 503 ->
                Problem.of(Problem.Code.OVERLOADED, "The service is stopping. Send it again after Retry-After.");
            default ->
                Problem.of(
                        Problem.Code.MALFORMED_REQUEST,
                        "The request has no body, broke off or is not valid HTTP. A URL must have its spaces and"
                                + " non-ASCII letters percent-encoded, and fit into 8 KiB with the headers.");
        };
    }
}
