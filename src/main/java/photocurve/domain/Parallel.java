package photocurve.domain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Work on all cores, in threads that live for one call. Interrupting the caller stops all of it. */
public final class Parallel {
    private Parallel() {}

    /** The results in the order of the items, whatever the number of threads. */
    public static <T, R> List<R> map(List<T> items, Function<? super T, ? extends R> work) {
        List<R> results = new ArrayList<>(Collections.nCopies(items.size(), null));
        AtomicInteger next = new AtomicInteger();
        AtomicReference<Throwable> failure = new AtomicReference<>();
        Runnable drain = () -> {
            try {
                for (int k = next.getAndIncrement(); k < items.size(); k = next.getAndIncrement()) {
                    stopIfInterrupted();
                    results.set(k, work.apply(items.get(k)));
                }
            } catch (RuntimeException | Error e) {
                failure.compareAndSet(null, e);
                next.set(items.size());
            }
        };
        int threads = Math.min(items.size(), Runtime.getRuntime().availableProcessors());
        List<Thread> others = IntStream.range(1, threads)
                .mapToObj(k -> new Thread(drain, "photocurve-worker"))
                .toList();
        others.forEach(Thread::start);
        drain.run();
        join(others);
        if (failure.get() instanceof Error error) {
            throw error;
        }
        if (failure.get() instanceof RuntimeException exception) {
            throw exception;
        }
        return Collections.unmodifiableList(results);
    }

    /** Long loops call this, so that a deadline can end them by interrupting their thread. */
    public static void stopIfInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("The computation was interrupted.");
        }
    }

    private static void join(List<Thread> threads) {
        try {
            for (Thread thread : threads) {
                thread.join();
            }
        } catch (InterruptedException e) {
            threads.forEach(Thread::interrupt);
            Thread.currentThread().interrupt();
            stopIfInterrupted();
        }
    }
}
