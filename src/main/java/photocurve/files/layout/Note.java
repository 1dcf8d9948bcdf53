package photocurve.files.layout;

import java.util.Map;
import photocurve.domain.Internal;
import photocurve.domain.Text;

/**
 * One thing that a file states outside its tables' readings, and where it stands.
 *
 * @param key What it is called.
 * @param line The line of the key.
 * @param column The column of the key, from 0.
 * @param text Its first value as written, which for a sample's name is all there is.
 * @param values Its number, or one for each curve.
 * @param labels The position of a value by the plain words that stand over or before it, as "p1 light" in a summary.
 * @param unit Its unit as written, which may be empty or unknown.
 * @param doubtfulMark A point or comma in its values that could stand for thousands, or {@link ThousandsMarks#NONE}.
 */
@Internal
public record Note(
        Heading key,
        int line,
        int column,
        String text,
        double[] values,
        Map<String, Integer> labels,
        String unit,
        char doubtfulMark) {

    static Note of(Heading key, int line, int column, String text, String unit, double... values) {
        return new Note(key, line, column, text, values, Map.of(), unit, ThousandsMarks.NONE);
    }

    /** The same note with one of its values. */
    public Note only(int position) {
        return new Note(key, line, column, text, new double[] {values[position]}, Map.of(), unit, doubtfulMark);
    }

    /** The note as a message names it. */
    public String title() {
        return Text.quote(key.text()) + " on line " + line;
    }
}
