package photocurve.files.meaning;

/** Where a choice came from: an option, a column's heading, its cells, a note, the shape of the numbers, or nowhere. */
public enum Source {
    OPTION,
    HEADING,
    COLUMN,
    NOTE,
    GUESS,
    DEFAULT
}
