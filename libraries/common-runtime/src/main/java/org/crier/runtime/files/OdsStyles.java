package org.crier.runtime.files;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamException;

/** The styles of an OpenDocument spreadsheet that hide something or strike it through. */
final class OdsStyles {
    private static final int MOST_STYLES = 65_536;
    private static final int MOST_ANCESTORS = 10;

    private record Style(String parent, Strike strike, boolean sizeless) {}

    private static final Style PLAIN = new Style("", Strike.INHERITED, false);

    private final Set<String> ofHiddenSheets = new HashSet<>();
    private final Map<String, Style> styles = new HashMap<>();

    /** Reads up to the sheets, and tells whether there are any. */
    boolean read(XmlCursor xml) throws XMLStreamException {
        while (xml.nextBelow(0)) {
            if (xml.is("style")) {
                readStyle(xml);
            } else if (xml.is("spreadsheet")) {
                return true;
            }
        }
        return false;
    }

    boolean hidesSheet(String name) {
        return ofHiddenSheets.contains(name);
    }

    /** Whether it gives a row no height, or a column no width. */
    boolean isSizeless(String name) {
        return styles.getOrDefault(name, PLAIN).sizeless();
    }

    Strike strike(String name) {
        Style style = styles.getOrDefault(name, PLAIN);
        for (int left = MOST_ANCESTORS;
                left > 0
                        && style.strike() == Strike.INHERITED
                        && !style.parent().isEmpty();
                left--) {
            style = styles.getOrDefault(style.parent(), PLAIN);
        }
        return style.strike();
    }

    private void readStyle(XmlCursor xml) throws XMLStreamException {
        String name = xml.attribute("name");
        String parent = xml.attribute("parent-style-name");
        Strike strike = Strike.INHERITED;
        boolean sizeless = false;
        for (int style = xml.depth(); xml.nextBelow(style); ) {
            String line = xml.attribute("text-line-through-style");
            strike = line.isEmpty() ? strike : Strike.of(!line.equals("none"));
            sizeless |= xml.isZero("row-height") || xml.isZero("column-width");
            if (xml.is("table-properties") && xml.attribute("display").equals("false")) {
                ofHiddenSheets.add(name);
            }
        }
        if (styles.size() < MOST_STYLES && !name.isEmpty()) {
            styles.put(name, new Style(parent, strike, sizeless));
        }
    }
}
