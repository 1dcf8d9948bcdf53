package photocurve.web.warmup;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import photocurve.web.Service;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class RehearsalTest {
    /** A refusal or a retest would leave the code after it cold, and nothing else would tell. */
    @Test
    void everyCallGoesTheWholeWay() {
        Service service = Service.shared();
        new Rehearsal(service.bean(JsonMapper.class)).calls().limit(80).forEach(call -> {
            JsonNode answer = service.post(call.route(), new String(call.body(), StandardCharsets.UTF_8))
                    .answer();
            if (call.route().equals("grade")) {
                assertThat(answer.at("/results/0/verdict").asString())
                        .as(answer.toString())
                        .isEqualTo("PASS");
                assertThat(answer.findValuesAsString("code")).contains("CORRECTED");
            }
        });
    }
}
