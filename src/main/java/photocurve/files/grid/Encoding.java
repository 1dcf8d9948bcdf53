package photocurve.files.grid;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds out how the bytes of a text file stand for characters. */
final class Encoding {
    private static final int SAMPLE_BYTES = 1 << 16;

    /** The first is the default. The last is for a file with a few damaged bytes. */
    private static final List<Charset> CODE_PAGES = Stream.of(
                    "windows-1252",
                    "GB18030",
                    "windows-31j",
                    "Big5",
                    "EUC-KR",
                    "windows-1251",
                    "IBM850",
                    "x-MacRoman",
                    "UTF-8")
            .filter(Charset::isSupported)
            .map(Charset::forName)
            .toList();

    /** What a file of curves says beyond ASCII. Only the right code page brings it out. */
    private static final Pattern TELLTALE = Pattern.compile(
            "[µμ]A|m²|°C|℃|[Ff]läche|[Tt]empérature|电压|电流|面积|温度|電壓|電圧" + "|電流|전압|전류|апряжение|[Тт]ок|мА");

    private Encoding() {}

    static Charset of(byte[] content) {
        int length = Math.min(content.length, SAMPLE_BYTES);
        // Digits and separators are ASCII, so wide encodings show in where their zero bytes fall.
        int[] zeros = new int[4];
        for (int k = 0; k < length; k++) {
            zeros[k % 4] += content[k] == 0 ? 1 : 0;
        }
        int often = length / 8;
        boolean little = zeros[1] > often && zeros[3] > often && zeros[0] <= often;
        boolean big = zeros[0] > often && zeros[2] > often && zeros[3] <= often;
        if (little) {
            return zeros[2] > often ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
        }
        if (big) {
            return zeros[1] > often ? Charset.forName("UTF-32BE") : StandardCharsets.UTF_16BE;
        }
        boolean marked = length >= 3 && content[0] == (byte) 0xEF && content[1] == (byte) 0xBB;
        if (marked || isUtf8(content)) {
            return StandardCharsets.UTF_8;
        }
        byte[] words = wordsBeyondAscii(content, length);
        Charset best = CODE_PAGES.get(0);
        int most = 0;
        for (Charset page : CODE_PAGES) {
            int telling = TELLTALE.matcher(new String(words, page))
                    .results()
                    .mapToInt(match -> match.group().length())
                    .sum();
            best = telling > most ? page : best;
            most = Math.max(most, telling);
        }
        return best;
    }

    /** Only these can tell code pages apart. None of the pages has a byte below '0' within a character. */
    private static byte[] wordsBeyondAscii(byte[] content, int length) {
        ByteArrayOutputStream words = new ByteArrayOutputStream();
        int from = 0;
        boolean beyond = false;
        for (int k = 0; k < length; k++) {
            beyond |= content[k] < 0;
            if ((content[k] >= 0 && content[k] < '0') || k == length - 1) {
                words.write(content, from, beyond ? k + 1 - from : 0);
                from = k + 1;
                beyond = false;
            }
        }
        return words.toByteArray();
    }

    private static boolean isUtf8(byte[] content) {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer bytes = ByteBuffer.wrap(content);
        CharBuffer chars = CharBuffer.allocate(1 << 13);
        CoderResult result;
        do {
            result = decoder.decode(bytes, chars.clear(), true);
        } while (result.isOverflow());
        return !result.isError();
    }
}
