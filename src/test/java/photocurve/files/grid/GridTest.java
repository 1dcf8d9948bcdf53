package photocurve.files.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class GridTest {
    @Test
    void handsOnCellsWithTheirNumbersAndLines() {
        List<Row> rows = Grid.sheets(
                        "G;\"Isc; A\"\r\n\r\n200;1,9\r\n400;3,8;;\r\n".getBytes(StandardCharsets.UTF_16), 1000)
                .get(0);

        assertThat(rows).extracting(Row::line).containsExactly(1, 3, 4);
        assertThat(rows.get(0).cells()).containsExactly("G", "Isc; A");
        assertThat(rows.get(2).values()).containsExactly(400, 3.8);
    }
}
