package photocurve.files;

import static org.assertj.core.api.Assertions.assertThat;
import static photocurve.Assertions.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import photocurve.domain.Problem;
import photocurve.domain.physics.Spectrum;

class SpectrumFileTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "A made-up sun,,,\nnm,space,global,direct\n400,2,1.5,1\n500.5,3,2.5E-1,2\n",
                "\uFEFF400\t2\t1.5\t1\r\n\r\n500.5\t3\t.25\t2\r\n",
                "nm; space; global; direct\n 400; 2; 1.5; 1;\n 500.5; 3; 0.25; 2;\n;;;\n"
            })
    void takesTheGlobalColumn(String text) throws IOException {
        Spectrum spectrum = SpectrumFile.read(file(text));
        assertThat(spectrum.wavelengthNm()).containsExactly(400, 500.5);
        assertThat(spectrum.irradianceWm2Nm()).containsExactly(1.5, 0.25);
    }

    @Test
    void refusesWithTheFileAndTheCause() {
        assertRefused(
                () -> SpectrumFile.read(folder.resolve("absent.csv")), Problem.Code.UNREADABLE_FILE, "absent.csv");
        assertUnreadable("nm,global\n", "no rows");
        assertUnreadable("nm,global\n400,1\n500,2\n", "line 2 is not 4 numbers");
        assertUnreadable("400,2,1,1\n500,2,NaN,1\n600,2,1,1\n", "line 2");
        assertUnreadable("nm,a,b,c\n400,2,n/a,1\n500,2,1,1\n600,2,1,1\n", "line 2");
        assertUnreadable("400,2,1,1\n500,2,1,1\nend", "line 3");
        assertUnreadable("0.4,2,1,1\n0.5,2,1,1\n", "nanometre");
    }

    private void assertUnreadable(String text, String cause) {
        assertRefused(() -> SpectrumFile.read(file(text)), Problem.Code.UNREADABLE_FILE, "sun.csv", cause);
    }

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("sun.csv"), text);
    }
}
