package photocurve.files.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import photocurve.files.grid.Budget;
import photocurve.files.grid.Row;
import photocurve.files.grid.Separator;
import photocurve.files.grid.Sheet;

class TableFinderTest {
    @Test
    void handsOnHeadingsAndNotesWithTheirPositions() {
        String[] lines = {
            ",p1,p2",
            "T (C),22,31",
            ",,Area (cm2),4",
            "--",
            "U,I 1,I 2",
            "mV,mA,A",
            "0,9,8",
            "1,9,8",
            "2,8,7",
            "3,5,4",
            "4,0,0"
        };
        TableFinder finder = new TableFinder(new Reading(Budget.ofMemory(0), 10));
        finder.add(new Sheet(
                "a",
                Separator.TAB,
                IntStream.range(0, lines.length).mapToObj(k -> Row.of(k + 1, List.of(lines[k].split(",", -1))))));
        Table table = finder.finish().get(0);

        assertThat(List.of(table.firstLine(), table.size())).containsExactly(7, 5);
        assertThat(table.columns()).extracting(Column::unitSymbol).containsExactly("mV", "mA", "A");
        assertThat(table.columns().get(2).numbers()).containsExactly(8, 8, 7, 4, 0);
        Note area = table.notes().of(Quantity.AREA).get(0);
        assertThat(List.of(area.line(), area.column())).containsExactly(3, 2);
        assertThat(table.notes().of(Quantity.TEMPERATURE).get(0).labels()).isEqualTo(Map.of("p 1", 0, "p 2", 1));
    }
}
