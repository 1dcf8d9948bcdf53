package photocurve.files.grid;

import photocurve.domain.Internal;

/** Bytes that reading may still use. A few bytes of a file can ask for far more, so its size alone is no bound. */
@Internal
public final class Budget {
    private static final long LEAST_MEMORY_BYTES = 16 << 20;

    private final String refusal;
    private long bytesLeft;

    Budget(long bytes, String refusal) {
        this.bytesLeft = bytes;
        this.refusal = refusal;
    }

    /** For the cells and notes that are kept of a file of at most this size. */
    public static Budget ofMemory(long maxBytes) {
        return new Budget(
                Math.max(LEAST_MEMORY_BYTES, (long) (2.5 * maxBytes)),
                "The file has too many cells or lines of text to be read at once. Split it.");
    }

    /** What is left, for work that gives all its bytes back. */
    public Budget loan() {
        return new Budget(bytesLeft, refusal);
    }

    public void spend(long bytes) {
        bytesLeft -= bytes;
        if (bytesLeft < 0) {
            throw FileRefusals.tooLarge("%s", refusal);
        }
    }
}
