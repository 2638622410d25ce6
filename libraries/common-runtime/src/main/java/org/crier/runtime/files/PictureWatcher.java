package org.crier.runtime.files;

import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/** Notices in a DOCX or PPTX file a picture or an object that is too large to be a logo, a banner or a signature. */
final class PictureWatcher {
    /** Office measures in these units. */
    private static final int CENTIMETRE = 360_000;

    private static final int WIDEST_ORNAMENT = 8 * CENTIMETRE;
    private static final int HIGHEST_ORNAMENT = 4 * CENTIMETRE;
    private static final Map<String, Integer> UNITS =
            Map.of("cm", CENTIMETRE, "mm", 36_000, "in", 914_400, "pt", 12_700, "px", 9_525);
    private static final Pattern LENGTH =
            Pattern.compile("(?:^|;)\\s*+(width|height):\\s*+(\\d{1,9}(?:\\.\\d{1,20})?)(cm|mm|in|pt|px)");

    /** Pictures of the new and the old kind, embedded files, charts and diagrams. */
    private static final Set<String> UNREAD = Set.of("blip", "imagedata", "OLEObject", "oleObj", "chart", "relIds");

    private boolean frameIsLarge;
    private boolean sawLargeOne;

    /** Takes the elements in their order, in which a frame's size comes before what it shows. */
    void see(XmlCursor xml) throws XMLStreamException {
        if (xml.is("pic")) {
            // A picture gives its size last. One that fills a slide's placeholder gives none, and is taken for large.
            for (int picture = xml.depth(); xml.nextBelow(picture); ) {
                frameIsLarge |= xml.is("ph");
                measure(xml);
            }
            sawLargeOne |= frameIsLarge;
        } else if (UNREAD.stream().anyMatch(xml::is)) {
            sawLargeOne |= frameIsLarge;
        } else {
            measure(xml);
        }
    }

    boolean sawLargeOne() {
        return sawLargeOne;
    }

    private void measure(XmlCursor xml) {
        if ((xml.is("extent") || xml.is("ext")) && !xml.attribute("cx").isEmpty()) {
            frameIsLarge = xml.index("cx", 0) > WIDEST_ORNAMENT && xml.index("cy", 0) > HIGHEST_ORNAMENT;
        } else if (xml.is("shape") || xml.is("rect")) {
            String style = xml.attribute("style");
            frameIsLarge = length(style, "width") > WIDEST_ORNAMENT && length(style, "height") > HIGHEST_ORNAMENT;
        }
    }

    private static double length(String style, String dimension) {
        for (Matcher length = LENGTH.matcher(style); length.find(); ) {
            if (length.group(1).equals(dimension)) {
                return Double.parseDouble(length.group(2)) * UNITS.getOrDefault(length.group(3), 0);
            }
        }
        return 0;
    }
}
