package photocurve.web.json;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.stream.DoubleStream;
import tools.jackson.core.JsonParser;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.io.IOContext;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonFactoryBuilder;
import tools.jackson.core.json.UTF8StreamJsonParser;
import tools.jackson.core.sym.ByteQuadsCanonicalizer;

/**
 * Jackson's parser, with a short cut through runs of plain decimals, which are nearly all of a lot's bytes. Whatever else
 * it meets, a fault included, it leaves to Jackson.
 */
final class ReadingsParser extends UTF8StreamJsonParser {
    /** So many digits, and their power of ten, are exact as doubles, so one division rounds rightly (Clinger 1990). */
    private static final int MOST_DIGITS = 15;

    private static final double[] TENS =
            DoubleStream.iterate(1, ten -> 10 * ten).limit(MOST_DIGITS + 1).toArray();

    private ReadingsParser(
            ObjectReadContext context,
            IOContext io,
            int features,
            int jsonFeatures,
            InputStream in,
            ByteQuadsCanonicalizer names) {
        super(context, io, features, jsonFeatures, in, names, io.allocReadIOBuffer(), 0, 0, 0, true);
    }

    /** Goes on from a number in an array, filling {@code numbers} from {@code size} to {@code most}. Returns the new size. */
    int readPlainDecimals(double[] numbers, int size, int most) {
        byte[] text = _inputBuffer;
        int lastStart = _inputEnd - ", -.,".length() - MOST_DIGITS - 1;
        int filled = size;
        int end = _inputPtr;
        while (filled < most && end < lastStart && text[end] == ',') {
            int at = text[end + 1] == ' ' ? end + 2 : end + 1;
            boolean negative = text[at] == '-';
            int first = negative ? at + 1 : at;
            int point = -1;
            long digits = 0;
            for (at = first; at <= first + MOST_DIGITS; at++) {
                if (text[at] >= '0' && text[at] <= '9') {
                    digits = 10 * digits + (text[at] - '0');
                } else if (text[at] == '.' && point < 0) {
                    point = at;
                } else {
                    break;
                }
            }
            int whole = (point < 0 ? at : point) - first;
            boolean wellFormed = whole > 0 && (whole == 1 || text[first] != '0') && point != at - 1;
            boolean ended = text[at] == ',' || text[at] == ']';
            if (!wellFormed || !ended || whole > MOST_DIGITS || (negative && digits == 0)) {
                break;
            }
            double magnitude = digits / TENS[point < 0 ? 0 : at - point - 1];
            numbers[filled++] = negative ? -magnitude : magnitude;
            end = at;
        }
        _inputPtr = end;
        return filled;
    }

    /** Makes this parser for an object in plain UTF-8, and Jackson's own for a byte-order mark or UTF-16. */
    static final class Factory extends JsonFactory {
        private static final long serialVersionUID = 1L;

        Factory(JsonFactoryBuilder builder) {
            super(builder);
        }

        @Override
        protected JsonParser _createParser(ObjectReadContext context, IOContext io, InputStream in) {
            try {
                PushbackInputStream whole = new PushbackInputStream(in, 2);
                byte[] start = whole.readNBytes(2);
                whole.unread(start);
                return start.length == 2 && start[0] == '{' && start[1] != 0
                        ? new ReadingsParser(
                                context,
                                io,
                                _streamReadFeatures,
                                _formatReadFeatures,
                                whole,
                                _byteSymbolCanonicalizer.makeChild(_factoryFeatures))
                        : super._createParser(context, io, whole);
            } catch (IOException e) {
                throw JacksonIOException.construct(e);
            }
        }
    }
}
