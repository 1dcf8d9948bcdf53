package photocurve.web.warmup;

import java.io.IOException;
import java.util.Iterator;
import org.apache.catalina.LifecycleException;
import org.slf4j.LoggerFactory;
import org.springframework.boot.ApplicationArguments;
import org.springframework.boot.ApplicationRunner;
import org.springframework.stereotype.Component;
import photocurve.web.Settings;
import photocurve.web.guards.OwnCalls;
import tools.jackson.databind.json.JsonMapper;

/** Plays a line's calls over HTTP, so that their code is compiled before the first cell. Readiness turns on after it. */
@Component
final class WarmUp implements ApplicationRunner {
    private final Settings settings;
    private final JsonMapper mapper;
    private final OwnCalls self;

    WarmUp(Settings settings, JsonMapper mapper, OwnCalls self) {
        this.settings = settings;
        this.mapper = mapper;
        this.self = self;
    }

    @Override
    public void run(ApplicationArguments arguments) throws LifecycleException {
        if (settings.warmUp().isZero()) {
            return;
        }
        long endNs = System.nanoTime() + settings.warmUp().toNanos();
        Iterator<Rehearsal.Call> calls = new Rehearsal(mapper).calls().iterator();
        try (OwnCalls.Line line = self.open()) {
            while (System.nanoTime() - endNs < 0) {
                Rehearsal.Call call = calls.next();
                line.post(call.route(), call.body());
            }
        } catch (IOException e) {
            LoggerFactory.getLogger(WarmUp.class).warn("The warm-up broke off, so the first calls will be slow", e);
        }
    }
}
