package photocurve.web.guards;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.springframework.mock.env.MockEnvironment;

@ExtendWith(OutputCaptureExtension.class)
class KeySettingTest {
    private final MockEnvironment settings = new MockEnvironment().withProperty("server.address", "127.0.0.1");

    private void export(Map<String, Object> variables) {
        settings.getPropertySources().addFirst(new SystemEnvironmentPropertySource("systemEnvironment", variables));
    }

    @Test
    void keysComeAsAListOrBetweenCommas() {
        settings.withProperty("photocurve.api-keys[0]", "a").withProperty("photocurve.api-keys[1]", "b, c");
        assertThat(KeySetting.read(settings)).containsExactly("a", "b", "c");

        export(Map.of("PHOTOCURVE_API_KEYS", "d, e", "PHOTOCURVE_URL", "a client's"));
        assertThat(KeySetting.read(settings)).containsExactly("d", "e");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            photocurve.api-key          | secret
            photocurve.keys             | secret
            photocurve.api-keys.station | secret
            photocurve.api-keys         | ,
            photocurve.api-keys         | ${SECRET_NOT_SET}
            photocurve.max-bodies       | secret
            """)
    void aSettingThatIsNotUnderstoodStopsTheStartAndIsNotShown(String name, String value) {
        assertThatThrownBy(() -> KeySetting.read(settings.withProperty(name, value)))
                .hasMessageContaining(name)
                .hasMessageNotContaining("secret");
    }

    @Test
    void anEmptyVariableDoesNotQuietlyTurnOffTheKeysOfAFile() {
        export(Map.of("PHOTOCURVE_API_KEYS", ""));
        assertThat(KeySetting.read(settings)).isEmpty();

        assertThatThrownBy(() -> KeySetting.read(settings.withProperty("photocurve.api-keys[0]", "a")))
                .hasMessageContaining("no key is in force");
    }

    @Test
    void listeningBeyondLoopbackWithNoKeyIsWarnedOf(CapturedOutput log) {
        KeySetting.read(settings);
        KeySetting.read(settings.withProperty("server.address", "0.0.0.0").withProperty("photocurve.api-keys", "a"));
        assertThat(log.getAll()).doesNotContain("PHOTOCURVE_API_KEYS");

        KeySetting.read(settings.withProperty("photocurve.api-keys", ""));

        assertThat(log.getAll()).contains("beyond loopback", "PHOTOCURVE_API_KEYS");
    }
}
