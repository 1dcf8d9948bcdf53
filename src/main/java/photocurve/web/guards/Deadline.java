package photocurve.web.guards;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;

/** Interrupts the thread that opened it once its time is up, which is how the domain's loops are stopped. */
final class Deadline implements AutoCloseable {
    /** Tomcat swallows an interrupt that finds it waiting for the network, so one is not enough. */
    private static final long REPEAT_MS = 100;

    private final Thread thread = Thread.currentThread();
    private final Duration allowed;
    private final long startNs = System.nanoTime();
    private final ScheduledFuture<?> alarm;
    private boolean closed;

    Deadline(Duration allowed, ScheduledExecutorService clock) {
        this.allowed = allowed;
        alarm = clock.scheduleWithFixedDelay(this::ring, allowed.toMillis(), REPEAT_MS, TimeUnit.MILLISECONDS);
    }

    static Refusal passed(Duration allowed) {
        return new Refusal(
                Problem.Code.DEADLINE_EXCEEDED,
                "The request took more than %s s, the limit set by PHOTOCURVE_DEADLINE. Send fewer curves at a time, or choose a simpler fit.",
                allowed.toMillis() / 1e3);
    }

    /** The clock stops when the answer starts, since Tomcat will not write from an interrupted thread. */
    HttpServletResponse endingWith(HttpServletResponse response) {
        return new HttpServletResponseWrapper(response) {
            @Override
            public ServletOutputStream getOutputStream() throws IOException {
                close();
                return super.getOutputStream();
            }
        };
    }

    void check() {
        if (System.nanoTime() - startNs > allowed.toNanos()) {
            throw passed(allowed);
        }
    }

    private synchronized void ring() {
        if (!closed) {
            thread.interrupt();
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        alarm.cancel(false);
        Thread.interrupted();
    }
}
