package photocurve.files;

import static org.assertj.core.api.Assertions.assertThat;
import static photocurve.files.Samples.READER;
import static photocurve.files.Samples.ids;
import static photocurve.files.Samples.table;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import photocurve.domain.Problem;
import photocurve.domain.Refusal;

/** Damaged files give curves or a refusal. A longer run: -Dfuzz.runs=100000 -Dfuzz.seed=7. */
class FuzzTest {
    private static final String[] PIECES =
            ", ; \t \n \" 1e308 1e29 -1e-308 0 -1 NaN ( [ ] { } # \0 V Cell Isc \nArea=1e8\n \nV,I\n %s $1 <c> </row> 99999999"
                    .split(" ");
    private static final List<ImportOptions> OPTIONS = List.of(
            ImportOptions.NONE,
            ImportOptions.NONE,
            ImportOptions.NONE,
            ImportOptions.NONE.withJoinLegs(true),
            Samples.columns("2", "1"),
            Samples.columns(null, "1"),
            Samples.units("V", "mA/cm2"),
            ImportOptions.NONE.withTimeColumn("1").withMonitorColumn("2").withIrradianceWm2(0.0));

    private final Random random = new Random(Long.getLong("fuzz.seed", 6));
    private final List<String> texts = Stream.of(
                    InstrumentLayoutsTest.layouts().map(layout -> (String) layout.get()[1]),
                    RowForEachSweepTest.layouts(),
                    NotesOfEachCurveTest.layouts(),
                    WhatIsNoSweepTest.layouts(),
                    ContainersTest.json())
            .flatMap(Function.identity())
            .toList();

    @Test
    void answersOrRefusesWhateverIsDoneToAFile() throws IOException {
        List<byte[]> packed = List.of(
                WorkbookTest.oldWorkbook(),
                WorkbookTest.oldWorkbook(),
                WorkbookTest.workbook("a"),
                ContainersTest.zip("a", table(), "b.zip", ContainersTest.zip("c", table())));
        int runs = Integer.getInteger("fuzz.runs", 2000);
        int answered = 0;
        for (int run = 0; run < runs; run++) {
            byte[] content = switch (run % 10) {
                case 0 ->
                    WorkbookTest.edited(
                            pick(List.of("sheet2.xml", "workbook.xml", ".rels", "sharedStrings.xml")), this::mutated);
                case 1, 2 -> mutated(pick(packed));
                default -> mutated(pick(texts)).getBytes(StandardCharsets.UTF_8);
            };
            try {
                Imported imported = READER.preview(null, content, pick(OPTIONS));
                assertThat(ids(imported)).doesNotHaveDuplicates();
                assertThat(imported.curves().size() + imported.rejected().size())
                        .isPositive();
                answered += imported.curves().isEmpty() ? 0 : 1;
            } catch (Refusal refusal) {
                assertThat(refusal.problem().code())
                        .isIn(
                                Problem.Code.UNREADABLE_FILE,
                                Problem.Code.AMBIGUOUS_FILE,
                                Problem.Code.LIMIT_EXCEEDED,
                                Problem.Code.INVALID_FIELD);
            }
        }
        assertThat(answered).as("files that reach the last stage").isGreaterThan(runs / 4);
    }

    /** Edits crowd at the start, where the headings are. */
    private String mutated(String seed) {
        StringBuilder text = new StringBuilder(seed);
        for (int edits = random.nextInt(8); edits >= 0; edits--) {
            int at = (int) (text.length() * Math.pow(random.nextDouble(), 3));
            String other = pick(texts);
            String piece = random.nextInt(8) == 0
                    ? other.substring(0, random.nextInt(other.length()))
                    : PIECES[random.nextInt(PIECES.length)];
            text.replace(at, at + random.nextInt(1 << random.nextInt(7)), piece);
        }
        return text.toString();
    }

    private byte[] mutated(byte[] seed) {
        byte[] content = Arrays.copyOf(seed, random.nextInt(10) == 0 ? 1 + random.nextInt(seed.length) : seed.length);
        for (int edits = random.nextInt(6); edits >= 0; edits--) {
            content[random.nextInt(content.length)] =
                    (byte) pick(List.of(0, 0x7F, 0xFF, random.nextInt())).intValue();
        }
        return content;
    }

    private <T> T pick(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }
}
