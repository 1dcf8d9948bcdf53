package photocurve.web.warmup;

import java.io.IOException;
import java.time.Duration;
import java.util.Iterator;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.catalina.LifecycleException;
import org.slf4j.LoggerFactory;
import org.springframework.boot.ApplicationArguments;
import org.springframework.boot.ApplicationRunner;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;
import photocurve.web.Settings;
import photocurve.web.guards.OwnCalls;
import tools.jackson.databind.json.JsonMapper;

/**
 * Plays a line's calls over HTTP, so that their code is compiled before the first cell. Readiness waits for the start of
 * it. The best code takes thousands of curves, which a line would not send for hours, so it then goes on in spare time.
 */
@Component
final class WarmUp implements ApplicationRunner {
    /** How long it goes on, in multiples of the time before readiness. */
    private static final int AFTERWARDS = 10;

    /** It then pauses whenever the service has used this share of the cores, so real work and neighbours come first. */
    private static final double SPARE = 0.5;

    private final Settings settings;
    private final JsonMapper mapper;
    private final OwnCalls self;
    private final CountDownLatch ready = new CountDownLatch(1);
    private final CountDownLatch closing = new CountDownLatch(1);
    private final Thread player = new Thread(this::play, "photocurve-warm-up");

    WarmUp(Settings settings, JsonMapper mapper, OwnCalls self) {
        this.settings = settings;
        this.mapper = mapper;
        this.self = self;
    }

    @Override
    public void run(ApplicationArguments arguments) throws InterruptedException {
        if (!settings.warmUp().isZero()) {
            player.start();
            ready.await();
        }
    }

    @EventListener(ContextClosedEvent.class)
    void stop() throws InterruptedException {
        closing.countDown();
        player.join();
    }

    private void play() {
        try (OwnCalls.Line line = self.open()) {
            Iterator<Rehearsal.Call> calls = new Rehearsal(mapper).calls().iterator();
            play(line, calls, settings.warmUp(), Double.POSITIVE_INFINITY);
            ready.countDown();
            double cores = SPARE * Runtime.getRuntime().availableProcessors();
            play(line, calls, settings.warmUp().multipliedBy(AFTERWARDS), cores);
        } catch (IOException | LifecycleException | InterruptedException e) {
            LoggerFactory.getLogger(WarmUp.class).warn("The warm-up broke off, so the first calls will be slow", e);
        } finally {
            ready.countDown();
        }
    }

    private void play(OwnCalls.Line line, Iterator<Rehearsal.Call> calls, Duration length, double cores)
            throws IOException, InterruptedException {
        long startNs = System.nanoTime();
        long startCpuNs = cpuNs();
        for (long pastNs = 0; pastNs < length.toNanos(); pastNs = System.nanoTime() - startNs) {
            long aheadNs = Math.min((long) ((cpuNs() - startCpuNs) / cores), length.toNanos()) - pastNs;
            if (closing.await(aheadNs, TimeUnit.NANOSECONDS)) {
                return;
            }
            if (aheadNs <= 0) {
                Rehearsal.Call call = calls.next();
                line.post(call.route(), call.body());
            }
        }
    }

    private static long cpuNs() {
        return ProcessHandle.current()
                .info()
                .totalCpuDuration()
                .orElse(Duration.ZERO)
                .toNanos();
    }
}
