package photocurve.web.guards;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;

/** Bounds work in flight by bytes and by number: a request takes its size from a budget, and at least a slot's share. */
final class Lane {
    private final int budgetKiB;
    private final int slots;
    private final int longestQueue;
    private final Semaphore freeKiB;
    private final AtomicInteger inFlight = new AtomicInteger();

    Lane(long budgetBytes, int slots, int longestQueue) {
        this.budgetKiB = (int) Math.max(slots, budgetBytes / 1024);
        this.slots = slots;
        this.longestQueue = longestQueue;
        this.freeKiB = new Semaphore(budgetKiB, true);
    }

    /** A place in the lane, to be given back. */
    interface Ticket extends AutoCloseable {
        @Override
        void close();
    }

    /** Waits for room, first come first served. A request larger than the budget runs alone. */
    Ticket enter(long bytes, Duration patience) {
        int shareKiB = (int) Math.min(budgetKiB, shareKiB(bytes));
        if (freeKiB.getQueueLength() >= longestQueue || !acquire(shareKiB, patience)) {
            throw new Refusal(
                    Problem.Code.OVERLOADED,
                    "The service is busy with other requests of this size. Send it again after Retry-After.");
        }
        return ticket(shareKiB);
    }

    /** A place if there is room for all the bytes at once. */
    Optional<Ticket> tryEnter(long bytes) {
        int shareKiB = (int) Math.min(Integer.MAX_VALUE, shareKiB(bytes));
        return freeKiB.tryAcquire(shareKiB) ? Optional.of(ticket(shareKiB)) : Optional.empty();
    }

    private long shareKiB(long bytes) {
        return Math.max(budgetKiB / slots, bytes / 1024);
    }

    private Ticket ticket(int shareKiB) {
        inFlight.incrementAndGet();
        return () -> {
            inFlight.decrementAndGet();
            freeKiB.release(shareKiB);
        };
    }

    Lane reporting(String name, MeterRegistry registry) {
        Gauge.builder("photocurve.work.requests", inFlight::get)
                .tag("lane", name)
                .register(registry);
        Gauge.builder("photocurve.work.waiting", freeKiB::getQueueLength)
                .tag("lane", name)
                .register(registry);
        Gauge.builder("photocurve.work.share", () -> 1 - freeKiB.availablePermits() / (double) budgetKiB)
                .tag("lane", name)
                .register(registry);
        return this;
    }

    private boolean acquire(int shareKiB, Duration patience) {
        try {
            return freeKiB.tryAcquire(shareKiB, patience.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
