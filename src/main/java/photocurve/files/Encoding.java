package photocurve.files;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds out how the bytes of a text file stand for characters. */
final class Encoding {
    private static final int SAMPLE_BYTES = 1 << 16;

    /** The first is the default. */
    private static final List<String> CODE_PAGES =
            List.of("windows-1252", "GB18030", "windows-31j", "Big5", "EUC-KR", "windows-1251", "IBM850", "x-MacRoman");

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
        return Stream.concat(CODE_PAGES.stream(), Stream.of("UTF-8"))
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .min(Comparator.comparingLong(page -> -TELLTALE.matcher(new String(content, 0, length, page))
                        .results()
                        .mapToInt(match -> match.group().length())
                        .sum()))
                .orElseThrow();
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
