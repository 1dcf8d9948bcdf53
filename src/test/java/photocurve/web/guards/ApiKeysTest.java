package photocurve.web.guards;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.boot.web.server.autoconfigure.ServerProperties;

@ExtendWith(OutputCaptureExtension.class)
class ApiKeysTest {
    @Test
    void listeningBeyondLoopbackWithNoKeyIsWarnedOf(CapturedOutput log) throws IOException {
        ServerProperties server = new ServerProperties();
        server.setAddress(InetAddress.getLoopbackAddress());
        new ApiKeys("", server, null);
        server.setAddress(InetAddress.getByAddress(new byte[4]));
        new ApiKeys("a-key", server, null);
        assertThat(log.getAll()).doesNotContain("PHOTOCURVE_API_KEYS");

        new ApiKeys(" , ", server, null);

        assertThat(log.getAll()).contains("beyond loopback", "PHOTOCURVE_API_KEYS");
    }
}
