package photocurve.web.guards;

import static photocurve.Assertions.assertRefused;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import photocurve.domain.Problem;

class LaneTest {
    @Test
    void aLaneIsBoundedByBytesToo() {
        Lane lane = new Lane(100 * 1024, 10, 5);
        Lane.Ticket large = lane.enter(60 * 1024, Duration.ZERO);

        assertRefused(() -> lane.enter(60 * 1024, Duration.ZERO), Problem.Code.OVERLOADED);
        lane.enter(40 * 1024, Duration.ZERO).close();
        large.close();
        lane.enter(1 << 30, Duration.ZERO);
        assertRefused(() -> lane.enter(1, Duration.ZERO), Problem.Code.OVERLOADED);
    }
}
