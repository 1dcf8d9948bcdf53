package photocurve.files;

import static org.assertj.core.api.Assertions.assertThat;
import static photocurve.Assertions.codes;
import static photocurve.files.Samples.READER;
import static photocurve.files.Samples.assertCell;
import static photocurve.files.Samples.read;
import static photocurve.files.Samples.rows;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import photocurve.domain.Warning;
import photocurve.domain.curve.Curve;

/** A file that is saved again in another way gives the same curve. */
class ResavedFilesTest {
    private static final String FILE = "Cell area (cm²)|4.0\nTemperature (°C)|30.5\nVoltage (mV)|Current (µA)\n"
            + rows("%3$.1f|%2$.2f", 1e6, 0, Samples.POINTS);

    private static void assertSame(Imported imported) {
        Curve curve = assertCell(imported);
        assertThat(curve.areaCm2()).isEqualTo(4);
        assertThat(curve.temperatureC()).isEqualTo(30.5);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "UTF-8",
                "UTF-16",
                "UTF-16LE",
                "UTF-16BE",
                "x-UTF-16LE-BOM",
                "UTF-32",
                "X-UTF-32LE-BOM",
                "windows-1252",
                "IBM437",
                "US-ASCII"
            })
    void inAnyEncoding(String encoding) {
        assertSame(READER.read(null, FILE.getBytes(Charset.forName(encoding)), ImportOptions.NONE));
    }

    @ParameterizedTest
    @CsvSource({
        "GBK,电流(mA);电压(V)",
        "Shift_JIS,電流(mA);電圧(V)",
        "Big5,電流(mA);電壓(V)",
        "EUC-KR,전류(mA);전압(V)",
        "windows-1251,Ток (мА);Напряжение (В)"
    })
    void inTheCodePageOfItsLanguage(String encoding, String headings) {
        byte[] content = (headings + "\n" + rows("%4$f;%1$f")).getBytes(Charset.forName(encoding));
        Imported imported = READER.read(null, content, ImportOptions.NONE);
        assertCell(imported);
        assertThat(codes(imported.warnings())).doesNotContain(Warning.Code.GUESSED);
    }

    @Test
    void withAnySeparatorDecimalMarkLineEndAndCase() {
        List<UnaryOperator<String>> changes = List.of(
                text -> text,
                text -> "\uFEFF" + text.replace("\n", "\r\n"),
                text -> text.replace('\n', '\r').strip(),
                text -> text.toUpperCase(Locale.ROOT),
                text -> text.toLowerCase(Locale.ROOT),
                text -> "Report 7, 2024\n\n" + text + "\nEnd of report\n",
                text -> text.replace("\n", "\n|\n\n"),
                text -> text.replace("\n", "|\n"),
                text -> text.replaceAll("[^|\n]+", "\"$0\""),
                text -> text.replace('-', '−'));
        for (String separator : List.of(",", ", ", ";", "\t", " ", "   ")) {
            for (UnaryOperator<String> change : changes) {
                assertSame(read(change.apply(FILE).replace("|", separator)));
                if (!separator.contains(",")) {
                    assertSame(read(change.apply(FILE).replace('.', ',').replace("|", separator)));
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"en-US", "de-DE", "fr-FR", "de-CH"})
    void withThousandsSeparators(String language) {
        for (String pattern : List.of("%.2f;%,.2f\n", "%.2f;%,.0f\n")) {
            String text = IntStream.range(0, Samples.POINTS)
                    .mapToObj(k -> String.format(
                            Locale.forLanguageTag(language), pattern, Samples.volts(k), 1e6 * Samples.amperes(k)))
                    .collect(Collectors.joining());
            assertCell(read("V;I (µA)\n" + text));
        }
    }

    @Test
    void withThreeDecimalsThatAreNoThousands() {
        Curve curve = read("U;I\n1,000;2,500\n2,000;2,490\n3,000;2,450\n4,000;2,100\n5,000;1,000\n")
                .curves()
                .get(0);
        assertThat(curve.currentA()).containsExactly(2.5, 2.49, 2.45, 2.1, 1);
    }
}
