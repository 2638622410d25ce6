package org.crier.runtime.files;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.crier.model.InvalidInput;

/** Walks the elements of untrusted XML by their local names, without DTDs or external entities. */
final class XmlCursor {
    private static final int MAX_DEPTH = 100;

    /** The parser holds a whole tag in memory, at several times its size. */
    private static final int MAX_EVENT_BYTES = 1024 * 1024;

    private static final Pattern ZERO = Pattern.compile("0++(\\.0*+)?[a-z]*+");
    private static final Pattern INDEX = Pattern.compile("\\d{1,9}");

    /** @param strike what the elements within the text say of all of it */
    record RichText(String text, Strike strike) {}

    interface ElementReader {
        void readToEnd() throws XMLStreamException;
    }

    private final XMLStreamReader reader;
    private final Runnable beforeEvent;
    private final Strike[] strikeAtDepth = new Strike[MAX_DEPTH + 1];
    private int depth;

    private XmlCursor(XMLStreamReader reader, Runnable beforeEvent) {
        this.reader = reader;
        this.beforeEvent = beforeEvent;
    }

    static XmlCursor of(InputStream content) throws XMLStreamException {
        RationedStream rationed = new RationedStream(content);
        return new XmlCursor(factory().createXMLStreamReader(rationed), rationed::renew);
    }

    static XmlCursor of(String content) throws XMLStreamException {
        return new XmlCursor(factory().createXMLStreamReader(new StringReader(content)), () -> {});
    }

    /** Aalto, which XLSX needs anyway, because the JDK's parser prints some faults on stderr. */
    private static XMLInputFactory factory() {
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        return factory;
    }

    /** Of the current element; the root has 1. */
    int depth() {
        return depth;
    }

    /** Moves to the next element anywhere within the one at that depth; false at the end of that one. */
    boolean nextBelow(int parent) throws XMLStreamException {
        while (depth >= parent && reader.hasNext()) {
            if (advance() == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
        }
        return false;
    }

    /** Moves to the next child with that name of the element at that depth. */
    boolean nextChild(int parent, String name) throws XMLStreamException {
        while (nextBelow(parent)) {
            if (depth == parent + 1 && is(name)) {
                return true;
            }
        }
        return false;
    }

    void skip() throws XMLStreamException {
        for (int element = depth; depth >= element; ) {
            advance();
        }
    }

    boolean is(String name) {
        return reader.getLocalName().equals(name);
    }

    /** Empty if it is missing; the last, if several namespaces have it. */
    String attribute(String name) {
        for (int index = reader.getAttributeCount() - 1; index >= 0; index--) {
            if (reader.getAttributeLocalName(index).equals(name)) {
                return reader.getAttributeValue(index);
            }
        }
        return "";
    }

    /** As {@link #attribute}, where another of the same name has no prefix. */
    String prefixedAttribute(String name) {
        for (int index = 0; index < reader.getAttributeCount(); index++) {
            if (reader.getAttributeLocalName(index).equals(name)
                    && !reader.getAttributeName(index).getPrefix().isEmpty()) {
                return reader.getAttributeValue(index);
            }
        }
        return "";
    }

    long count(String name, long otherwise) {
        String value = attribute(name).strip();
        return value.isEmpty() ? otherwise : Integer.toUnsignedLong(Integer.parseUnsignedInt(value));
    }

    /** As {@link #count}, for a number whose fault is no reason to refuse the file. */
    int index(String name, int otherwise) {
        return asIndex(attribute(name), otherwise);
    }

    static int asIndex(String text, int otherwise) {
        String value = text.strip();
        return INDEX.matcher(value).matches() ? Integer.parseInt(value) : otherwise;
    }

    boolean isTrue(String name) {
        return attribute(name).equals("1") || attribute(name).equals("true");
    }

    /** Whether the attribute is a length of nothing, in any unit. */
    boolean isZero(String name) {
        return ZERO.matcher(attribute(name)).matches();
    }

    /** Whether an element that switches something on in an Office file does so, as it does without a value. */
    boolean isSwitchedOn() {
        return !Set.of("0", "false", "off").contains(attribute("val"));
    }

    /** Reads the current element to its end. */
    String text() throws XMLStreamException {
        return text(Set.of(), Set.of());
    }

    /**
     * @param spaces the elements that stand for white space
     * @param skipped the elements whose text is left out
     */
    String text(Set<String> spaces, Set<String> skipped) throws XMLStreamException {
        return richText(spaces, skipped, this::skip, () -> Strike.INHERITED).text();
    }

    /**
     * @param ofSkipped reads each element whose text is left out
     * @param ofElement tells what the current element says of the text within it
     */
    RichText richText(Set<String> spaces, Set<String> skipped, ElementReader ofSkipped, Supplier<Strike> ofElement)
            throws XMLStreamException {
        Strike strike = Strike.ON;
        strikeAtDepth[depth] = Strike.INHERITED;
        StringBuilder text = new StringBuilder();
        for (int element = depth; depth >= element; ) {
            int event = advance();
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                String piece = reader.getText();
                text.append(piece);
                strike = strike.followedBy(piece, strikeAtDepth[depth]);
                InvalidInput.unless(text.length() <= Spreadsheet.MAX_BYTES, "a cell is larger than 5 MB");
            } else if (event == XMLStreamConstants.START_ELEMENT && skipped.contains(reader.getLocalName())) {
                ofSkipped.readToEnd();
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                strikeAtDepth[depth] = ofElement.get().within(strikeAtDepth[depth - 1]);
                text.append(spaces.contains(reader.getLocalName()) ? " " : "");
            }
        }
        String whole = text.toString();
        return new RichText(whole, RowCollector.isBlank(whole) ? Strike.INHERITED : strike);
    }

    private int advance() throws XMLStreamException {
        beforeEvent.run();
        int event = reader.next();
        InvalidInput.unless(event != XMLStreamConstants.DTD, "the file's XML has a DTD; save it again, or as CSV");
        if (event == XMLStreamConstants.END_ELEMENT) {
            depth--;
        } else if (event == XMLStreamConstants.START_ELEMENT && ++depth > MAX_DEPTH) {
            throw new XMLStreamException("nested too deeply");
        }
        return event;
    }

    private static final class RationedStream extends FilterInputStream {
        private int taken;

        RationedStream(InputStream content) {
            super(content);
        }

        void renew() {
            taken = 0;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            taken += count;
            InvalidInput.unless(taken <= MAX_EVENT_BYTES, "the file has an XML element larger than 1 MB");
            return count;
        }
    }
}
