package photocurve.files.meaning;

import photocurve.domain.Internal;
import photocurve.files.layout.Column;

/**
 * A column, unit or condition that was settled, and how.
 *
 * @param value What was chosen.
 * @param source The kind of evidence.
 * @param evidence Where it stands, as a message names it; empty if nowhere in the file.
 * @param words Its heading or key in plain words.
 */
@Internal
public record Chosen<T>(T value, Source source, String evidence, String words) {
    static <T> Chosen<T> of(T value, Source source) {
        return new Chosen<>(value, source, "", "");
    }

    static Chosen<Integer> position(Column column, Source source) {
        return in(column, column.position() + 1, source);
    }

    static <T> Chosen<T> in(Column column, T value, Source source) {
        return new Chosen<>(value, source, column.title(), column.words());
    }

    <U> Chosen<U> with(U other) {
        return new Chosen<>(other, source, evidence, words);
    }
}
