package org.crier.gateway.school.roster.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.crier.gateway.school.roster.Adult;
import org.crier.gateway.school.roster.ContactDigest;
import org.crier.gateway.school.roster.Roster;
import org.crier.runtime.access.MasterSecret;

/** Reads roster files as on one fixed day, with no headings taught. */
public final class RosterFiles {
    public static final LocalDate TODAY = LocalDate.of(2026, 3, 2);

    public static final ContactDigest DIGESTS = new ContactDigest(new MasterSecret("s".repeat(32)));

    private RosterFiles() {}

    public static ParsedRoster read(byte[] file) {
        return read(file, DIGESTS);
    }

    public static ParsedRoster read(byte[] file, ContactDigest digests) {
        return RosterFileReader.read(file, Map.of(), TODAY, digests);
    }

    public static ParsedRoster read(String file) {
        return read(file.getBytes(UTF_8));
    }

    /** {@code Ada Holt (Maple): Mira Holt, Jon Holt} */
    public static List<String> families(Roster roster) {
        return roster.children().stream()
                .map(child -> child.label() + ": "
                        + roster.parentsOf(child).stream().map(Adult::name).collect(Collectors.joining(", ")))
                .toList();
    }

    public static byte[] zip(Map<String, String> files) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> file : new TreeMap<>(files).entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue().getBytes(UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
