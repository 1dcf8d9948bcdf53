package photocurve.files.grid;

import java.io.ByteArrayInputStream;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Steps through one XML part of a workbook by local names, so that both Strict and transitional namespaces are read. */
final class XmlPart {
    /** Excel's own limit for a cell. */
    private static final int LONGEST_TEXT = 32_767;

    // The parser holds a whole tag or comment, every open element, and every name that it has met.
    private static final int LONGEST_TOKEN_BYTES = 1 << 20;
    private static final int DEEPEST = 100;
    private static final int MOST_NAMES = 5000;

    private final XMLStreamReader xml;
    private final Set<@Nullable String> names = new HashSet<>();
    private int tokenBytes;
    private int depth;

    XmlPart(byte[] content) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try {
            xml = factory.createXMLStreamReader(new ByteArrayInputStream(content) {
                @Override
                public synchronized int read(byte[] buffer, int offset, int length) {
                    tokenBytes += length;
                    return tokenBytes > LONGEST_TOKEN_BYTES ? -1 : super.read(buffer, offset, length);
                }
            });
        } catch (XMLStreamException e) {
            throw Archive.damaged();
        }
    }

    /** The number of open elements, the present one included. */
    int depth() {
        return depth;
    }

    /** Moves to the next element of this name within the one that is open at a depth, or 0 for the whole part. */
    boolean find(String name, int within) {
        while (step(within)) {
            if (xml.isStartElement() && xml.getLocalName().equals(name)) {
                return true;
            }
        }
        return false;
    }

    String attribute(String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    /** The value of the present cell or shared string. Formulas and phonetic hints are passed over. */
    String value() {
        StringBuilder value = new StringBuilder();
        boolean wanted = false;
        boolean phonetic = false;
        for (int within = depth; step(within); ) {
            if (xml.hasName()) {
                phonetic |= xml.getLocalName().equals("rPh");
                wanted = xml.isStartElement()
                        && !phonetic
                        && (xml.getLocalName().equals("v") || xml.getLocalName().equals("t"));
            } else if (wanted && xml.isCharacters() && value.length() <= LONGEST_TEXT) {
                value.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
            }
        }
        return value.toString();
    }

    private boolean step(int within) {
        try {
            if (depth < within || !xml.hasNext()) {
                return false;
            }
            tokenBytes = 0;
            if (xml.next() == XMLStreamReader.PROCESSING_INSTRUCTION) {
                names.add(xml.getPITarget());
            }
        } catch (XMLStreamException | RuntimeException e) {
            throw Archive.damaged();
        }
        if (xml.isStartElement()) {
            names.add(xml.getLocalName());
            IntStream.range(0, xml.getAttributeCount()).forEach(k -> names.add(xml.getAttributeLocalName(k)));
            IntStream.range(0, xml.getNamespaceCount())
                    .forEach(k -> names.add(xml.getNamespacePrefix(k) + xml.getNamespaceURI(k)));
        }
        depth += xml.isStartElement() ? 1 : xml.isEndElement() ? -1 : 0;
        if (depth > DEEPEST || names.size() > MOST_NAMES) {
            throw FileRefusals.tooLarge("The workbook is too intricate to be read. Save its table as CSV.");
        }
        return depth >= within;
    }
}
