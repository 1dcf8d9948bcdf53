package photocurve.files;

import java.util.BitSet;

/** How a column uses points and commas. "1,234" may be about one or about a thousand; its neighbours tell. */
final class Marks {
    private final BitSet doubtfulPoints = new BitSet(0);
    private final BitSet doubtfulCommas = new BitSet(0);
    private boolean decimalPoint;
    private boolean decimalComma;
    private boolean wholeHundreds;

    void see(int row, String cell, double value) {
        int point = cell.lastIndexOf('.');
        int comma = cell.lastIndexOf(',');
        int mark = Math.max(point, comma);
        double size = Math.abs(value);
        if (mark < 0) {
            wholeHundreds |= size >= 100 && size < 1000;
        } else if (size >= 1 && size < 1000 && endsInThreeDigits(cell, mark)) {
            (mark == point ? doubtfulPoints : doubtfulCommas).set(row);
        } else if (cell.indexOf(cell.charAt(mark)) == mark) {
            decimalPoint |= mark == point;
            decimalComma |= mark == comma;
        }
    }

    boolean hasDecimalPoint() {
        return decimalPoint;
    }

    boolean hasDecimalComma() {
        return decimalComma;
    }

    /** The rows whose mark groups thousands, given the decimal marks that the whole table shows. */
    BitSet thousands(boolean tablePoint, boolean tableComma) {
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

    private static boolean endsInThreeDigits(String cell, int mark) {
        return cell.length() == mark + 4
                && Character.isDigit(cell.charAt(mark + 1))
                && Character.isDigit(cell.charAt(mark + 2))
                && Character.isDigit(cell.charAt(mark + 3));
    }
}
