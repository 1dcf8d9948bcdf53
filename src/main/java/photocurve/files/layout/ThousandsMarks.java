package photocurve.files.layout;

import java.util.BitSet;
import java.util.List;
import photocurve.domain.Internal;

/** How a column uses points and commas. "1,234" may be about one or about a thousand; its neighbours tell. */
@Internal
public final class ThousandsMarks {
    public static final char NONE = ' ';

    private final BitSet doubtfulPoints = new BitSet(0);
    private final BitSet doubtfulCommas = new BitSet(0);
    private boolean decimalPoint;
    private boolean decimalComma;
    private boolean wholeHundreds;

    public void see(int row, String cell, double value) {
        int point = cell.lastIndexOf('.');
        int comma = cell.lastIndexOf(',');
        int mark = Math.max(point, comma);
        double size = Math.abs(value);
        if (mark < 0) {
            wholeHundreds |= size >= 100 && size < 1000;
        } else if (doubtful(cell, value) != NONE) {
            (mark == point ? doubtfulPoints : doubtfulCommas).set(row);
        } else if (cell.indexOf(cell.charAt(mark)) == mark) {
            decimalPoint |= mark == point;
            decimalComma |= mark == comma;
        }
    }

    /** The mark in a number if it could stand for decimals or for thousands; otherwise {@link #NONE}. */
    static char doubtful(String cell, double value) {
        int mark = cell.length() - 4;
        boolean doubtful = mark > 0
                && (cell.charAt(mark) == '.' || cell.charAt(mark) == ',')
                && Math.abs(value) >= 1
                && Math.abs(value) < 1000
                && Character.isDigit(cell.charAt(mark + 1))
                && Character.isDigit(cell.charAt(mark + 2))
                && Character.isDigit(cell.charAt(mark + 3));
        return doubtful ? cell.charAt(mark) : NONE;
    }

    static boolean isDecimal(List<Column> columns, char mark) {
        return columns.stream().anyMatch(column -> mark == '.' ? column.marks.decimalPoint : column.marks.decimalComma);
    }

    /** The rows whose mark groups thousands, given the decimal marks that the whole table shows. */
    public BitSet thousands(boolean tablePoint, boolean tableComma) {
        boolean ownEvidence = decimalPoint || decimalComma;
        boolean point = ownEvidence ? decimalPoint : tablePoint && !wholeHundreds;
        boolean comma = ownEvidence ? decimalComma : tableComma && !wholeHundreds;
        boolean unmarked = !ownEvidence && wholeHundreds;
        BitSet rows = new BitSet(0);
        if (!point && (comma || (unmarked && !tablePoint))) {
            rows.or(doubtfulPoints);
        }
        if (!comma && (point || (unmarked && !tableComma))) {
            rows.or(doubtfulCommas);
        }
        return rows;
    }
}
