package org.crier.runtime.files;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.xml.stream.XMLStreamException;

/** How the parts of an XLSX or PPTX file name each other. */
final class Relations {
    private static final int MOST = 10_000;

    private Relations() {}

    /** The parts of one type that a part names and the file has, by the ids that it gives them. */
    static Map<String, String> of(ZipArchive zip, String part, String type) throws IOException, XMLStreamException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String relations = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        Map<String, String> parts = new LinkedHashMap<>();
        if (zip.has(relations)) {
            try (InputStream content = zip.open(relations)) {
                XmlCursor xml = XmlCursor.of(content);
                while (parts.size() < MOST && xml.nextBelow(0)) {
                    if (xml.attribute("Type").endsWith("/" + type)) {
                        parts.put(
                                xml.attribute("Id"),
                                URI.create("/" + folder)
                                        .resolve(xml.attribute("Target"))
                                        .getPath()
                                        .substring(1));
                    }
                }
            }
        }
        parts.values().removeIf(named -> !zip.has(named));
        return parts;
    }
}
