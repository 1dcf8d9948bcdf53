package photocurve.files.grid;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import photocurve.domain.Parallel;

/** Turns a text file into rows, line by line, so that it is never held as characters. */
final class TextSheet {
    private static final int LONGEST_LINE = 1 << 22;
    private static final int BINARY_SAMPLE_BYTES = 4096;
    private static final int SAMPLE_LINES = 3000;
    private static final int SAMPLE_CHARS = 1 << 20;

    /** A quoted heading may be wrapped over this many lines. */
    private static final int MOST_WRAPS = 2;

    private static final Pattern OPEN_QUOTE = Pattern.compile("(?:^|[,;\t])\"[^\",;\t]*+$");

    /** A quoted list of numbers may be wrapped over any number of lines. */
    private static final Pattern OPEN_LIST = Pattern.compile("\"(?:array\\()?\\[[-+.,;\\s\\deEnaN]++$");

    private static final Pattern MORE_OF_LIST = Pattern.compile("[-+.,;\\s\\deEnaN]*+");
    private static final Pattern JSON = Pattern.compile("\\s*+(?:\\{\\s*+\"|\\[\\s*+[\\[{])");
    private static final Pattern MARKUP = Pattern.compile("(?i)\\s*+<(?:\\?xml|!doctype|html|table)");
    private static final Pattern TWO_DIGITS = Pattern.compile("\\p{Nd}\\P{Nd}*+\\p{Nd}");

    private final BufferedReader reader;
    private final Deque<String> ahead = new ArrayDeque<>();

    /** About how much of the present line has been read. */
    private int lineChars;

    private int number;

    /** Where the last line began, if it was wrapped. */
    private int firstNumber;

    private TextSheet(byte[] content, Charset charset) {
        reader = new BufferedReader(new InputStreamReader(afterMark(content, charset), charset) {
            @Override
            public int read(char[] buffer, int offset, int length) throws IOException {
                Parallel.stopIfInterrupted();
                lineChars += length;
                requireShort(lineChars);
                return super.read(buffer, offset, length);
            }
        });
    }

    private static InputStream afterMark(byte[] content, Charset charset) {
        byte[] mark = charset.name().startsWith("UTF") ? "\uFEFF".getBytes(charset) : new byte[0];
        int start = Arrays.equals(mark, Arrays.copyOf(content, mark.length)) ? mark.length : 0;
        return new ByteArrayInputStream(content, start, content.length);
    }

    static void forEach(byte[] content, Budget memory, Consumer<Sheet> each) {
        Charset charset = Encoding.of(content);
        String start =
                new String(content, 0, Math.min(content.length, BINARY_SAMPLE_BYTES), charset).replace("\uFEFF", "");
        if (start.chars().filter(c -> c < ' ' && !Character.isWhitespace(c)).count()
                > Math.max(8, start.length() / 20)) {
            throw FileRefusals.unreadable("The file is binary data. Export it as text, CSV, JSON or .xlsx.");
        }
        // A table may have a line of JSON for its header.
        if (JSON.matcher(start).lookingAt()
                && JsonSheets.forEach(new InputStreamReader(afterMark(content, charset), charset), memory, each)) {
            return;
        }
        List<String> sample = new TextSheet(content, charset).sample();
        if (MARKUP.matcher(start).lookingAt() && sample.stream().allMatch(line -> line.contains("<"))) {
            throw FileRefusals.unreadable("The file is XML or HTML, which is not read. Export it as CSV or .xlsx.");
        }
        Separator separator = Separator.of(sample);
        TextSheet file = new TextSheet(content, charset);
        each.accept(new Sheet("", separator, Sheet.rowsOf(() -> {
            String text = file.next();
            return text == null ? null : separator.row(file.firstNumber, text);
        })));
    }

    /** The first lines that may hold two numbers. */
    private List<String> sample() {
        List<String> lines = new ArrayList<>();
        int chars = 0;
        for (String text = next(); text != null && lines.size() < SAMPLE_LINES && chars < SAMPLE_CHARS; text = next()) {
            if (text.length() > 2 && TWO_DIGITS.matcher(text).find()) {
                lines.add(text);
                chars += text.length();
            }
        }
        return lines;
    }

    /** The next line, joined to those after it if it ends within quotes that they close. */
    private @Nullable String next() {
        String text = ahead.isEmpty() ? readLine() : ahead.poll();
        firstNumber = ++number;
        if (text != null && ahead.isEmpty() && endsInList(text)) {
            text = withRestOfLists(text);
        }
        while (text != null && endsInQuotes(text)) {
            while (ahead.size() < MOST_WRAPS) {
                String more = readLine();
                if (more == null) {
                    break;
                }
                ahead.add(more);
            }
            if (text.length() > SAMPLE_CHARS || ahead.stream().noneMatch(more -> more.indexOf('"') >= 0)) {
                break;
            }
            text = text + " " + ahead.poll();
            number++;
        }
        // A spreadsheet that did not know the separator has saved each line as one quoted cell.
        boolean oneCell =
                text != null && text.length() > 2 && text.startsWith("\"") && text.indexOf('"', 1) == text.length() - 1;
        return text != null && oneCell ? text.substring(1, text.length() - 1) : text;
    }

    private String withRestOfLists(String start) {
        StringBuilder text = new StringBuilder(start);
        for (String more = readLine(); more != null; more = readLine()) {
            requireShort(text.append(' ').append(more).length());
            number++;
            if (!MORE_OF_LIST.matcher(more).matches() && !endsInList(more)) {
                break;
            }
        }
        return text.toString();
    }

    private static boolean endsInList(String text) {
        int quote = text.lastIndexOf('"');
        return quote >= 0
                && OPEN_LIST.matcher(text).region(quote, text.length()).matches();
    }

    private void requireShort(int chars) {
        if (chars > LONGEST_LINE) {
            throw FileRefusals.unreadable(
                    "Line %s has over %s characters, so this is no table.", number + 1, LONGEST_LINE);
        }
    }

    private static boolean endsInQuotes(String text) {
        return text.indexOf('"') >= 0
                && text.chars().filter(c -> c == '"').count() % 2 == 1
                && OPEN_QUOTE.matcher(text).find();
    }

    private @Nullable String readLine() {
        lineChars = 0;
        try {
            return reader.readLine();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
