package org.crier.runtime.files;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import org.crier.model.InvalidInput;
import org.jsoup.nodes.Entities;

/**
 * The body of a Word document, or the slides of a presentation with their notes, as HTML. It has the paragraphs and
 * tables, without pictures, headers, tracked deletions and what is hidden.
 */
public final class DocxPptxReader {
    private static final String BODY = "word/document.xml";
    private static final String PRESENTATION = "ppt/presentation.xml";
    private static final int MOST_CHARACTERS = 2_000_000;
    private static final Set<String> UNSEEN =
            Set.of("del", "moveFrom", "Fallback", "pPr", "rPrChange", "bg", "background");

    /** @param whole false if it has hidden words or slides, or a picture or an object that is large enough to be a pasted scan or sheet */
    public record Text(String html, boolean whole) {}

    private final XmlCursor xml;
    private final StringBuilder html;
    private final PictureWatcher pictures;
    private boolean hidesWords;

    private DocxPptxReader(XmlCursor xml, StringBuilder html, PictureWatcher pictures) {
        this.xml = xml;
        this.html = html;
        this.pictures = pictures;
    }

    /**
     * @param file a zip file
     * @return empty if it is another kind of zip file
     * @throws InvalidInput if it is damaged, or too large
     */
    public static Optional<Text> read(byte[] file) {
        return Refusals.ifDamaged("zip or Office", () -> {
            try (ZipArchive zip = new ZipArchive(file)) {
                if (!zip.has(BODY) && !zip.has(PRESENTATION)) {
                    return Optional.empty();
                }
                zip.check();
                StringBuilder html = new StringBuilder();
                PictureWatcher pictures = new PictureWatcher();
                Set<String> parts = zip.has(BODY) ? Set.of(BODY) : slidesAndNotes(zip);
                boolean hides = !zip.has(BODY)
                        && Relations.of(zip, PRESENTATION, "slide").values().stream()
                                .anyMatch(slide -> !parts.contains(slide.toLowerCase(Locale.ROOT)));
                for (String part : parts) {
                    try (InputStream content = zip.open(part)) {
                        DocxPptxReader reader = new DocxPptxReader(XmlCursor.of(content), html, pictures);
                        reader.within(0);
                        hides |= reader.hidesWords;
                    }
                }
                return Optional.of(new Text(html.toString().replace("</s><s>", ""), !hides && !pictures.sawLargeOne()));
            }
        });
    }

    /** Each part is given once only, however often it is named. */
    private static Set<String> slidesAndNotes(ZipArchive zip) throws IOException, XMLStreamException {
        Map<String, String> slides = Relations.of(zip, PRESENTATION, "slide");
        Set<String> met = new HashSet<>();
        Set<String> parts = new LinkedHashSet<>();
        try (InputStream content = zip.open(PRESENTATION)) {
            XmlCursor xml = XmlCursor.of(content);
            while (xml.nextBelow(0)) {
                // Sections list the slides again, deeper down.
                if (xml.is("sldId") && xml.depth() == 3) {
                    String slide =
                            slides.getOrDefault(xml.prefixedAttribute("id"), "").toLowerCase(Locale.ROOT);
                    if (met.add(slide) && isShown(zip, slide)) {
                        parts.add(slide);
                        Relations.of(zip, slide, "notesSlide")
                                .values()
                                .forEach(notes -> parts.add(notes.toLowerCase(Locale.ROOT)));
                    }
                }
            }
        }
        return parts;
    }

    private static boolean isShown(ZipArchive zip, String slide) throws IOException, XMLStreamException {
        try (InputStream content = zip.open(slide)) {
            XmlCursor xml = XmlCursor.of(content);
            return xml.nextBelow(0) && (xml.attribute("show").isEmpty() || xml.isTrue("show"));
        }
    }

    private void within(int parent) throws XMLStreamException {
        while (xml.nextBelow(parent)) {
            InvalidInput.unless(html.length() <= MOST_CHARACTERS, "its text is too long");
            if (UNSEEN.stream().anyMatch(xml::is)) {
                xml.skip();
            } else if (xml.is("p")) {
                element("p");
            } else if (xml.is("tbl")) {
                element("table");
            } else if (xml.is("tr")) {
                element("tr");
            } else if (xml.is("tc")) {
                cell();
            } else if (xml.is("r")) {
                run();
            } else if (xml.is("br")) {
                html.append("<br>");
            } else {
                pictures.see(xml);
            }
        }
    }

    private void element(String tag) throws XMLStreamException {
        html.append('<').append(tag).append('>');
        within(xml.depth());
        html.append("</").append(tag).append('>');
    }

    private void cell() throws XMLStreamException {
        int cell = xml.depth();
        int tagEnd = html.append("<td>").length() - 1;
        while (xml.nextBelow(cell)) {
            if (xml.is("gridSpan")) {
                html.insert(tagEnd, " colspan=\"" + xml.count("val", 1) + "\"");
            } else if (xml.is("p")) {
                element("p");
            }
        }
        html.append("</td>");
    }

    /** Word gives a run's looks as elements, and PowerPoint as attributes. */
    private void run() throws XMLStreamException {
        int run = xml.depth();
        boolean shown = true;
        boolean struck = false;
        while (xml.nextBelow(run)) {
            if (UNSEEN.stream().anyMatch(xml::is)) {
                xml.skip();
            } else if (xml.is("vanish")) {
                shown &= !xml.isSwitchedOn();
            } else if (xml.is("strike") || xml.is("dstrike")) {
                struck |= xml.isSwitchedOn();
            } else if (xml.is("rPr")) {
                struck |= Set.of("sngStrike", "dblStrike").contains(xml.attribute("strike"));
            } else if (xml.is("p")) {
                element("p");
            } else if (shown && xml.is("t")) {
                String text = Entities.escape(xml.text());
                html.append(struck ? "<s>" + text + "</s>" : text);
            } else if (xml.is("t")) {
                hidesWords = true;
            } else if (xml.is("br") || xml.is("cr")) {
                html.append("<br>");
            } else if (xml.is("tab")) {
                html.append(' ');
            } else if (shown) {
                pictures.see(xml);
            }
        }
    }
}
