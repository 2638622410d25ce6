package org.crier.runtime.files;

import java.io.InputStream;
import java.util.Optional;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import org.crier.model.InvalidInput;
import org.jsoup.nodes.Entities;

/** The body of a Word document as HTML: its paragraphs and tables, without pictures, headers and tracked deletions. */
public final class DocxReader {
    private static final String BODY = "word/document.xml";
    private static final int MOST_CHARACTERS = 2_000_000;
    private static final Set<String> UNSEEN = Set.of("del", "moveFrom", "Fallback", "pPr");

    private final XmlCursor xml;
    private final StringBuilder html = new StringBuilder();

    private DocxReader(XmlCursor xml) {
        this.xml = xml;
    }

    /**
     * @param file a zip file
     * @return empty if it is another kind of zip file
     * @throws InvalidInput if it is damaged, or too large
     */
    public static Optional<String> read(byte[] file) {
        return Refusals.ifDamaged("zip or Office", () -> {
            try (ZipArchive zip = new ZipArchive(file)) {
                if (!zip.has(BODY)) {
                    return Optional.empty();
                }
                zip.check();
                try (InputStream body = zip.open(BODY)) {
                    DocxReader reader = new DocxReader(XmlCursor.of(body));
                    reader.within(0);
                    return Optional.of(reader.html.toString());
                }
            }
        });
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

    /** Words that are hidden or struck out are not what the document says. */
    private void run() throws XMLStreamException {
        int run = xml.depth();
        boolean said = true;
        while (xml.nextBelow(run)) {
            if (xml.is("vanish") || xml.is("strike")) {
                said &= xml.attribute("val").matches("0|false");
            } else if (xml.is("Fallback")) {
                xml.skip();
            } else if (xml.is("p")) {
                element("p");
            } else if (said && xml.is("t")) {
                html.append(Entities.escape(xml.text()));
            } else if (xml.is("br") || xml.is("cr")) {
                html.append("<br>");
            } else if (xml.is("tab")) {
                html.append(' ');
            }
        }
    }
}
