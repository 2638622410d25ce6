package org.crier.runtime.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.crier.model.InvalidInput;

/** Gives the files within a zip or a TNEF file (winmail.dat). The kind is told from the bytes, never from a name. */
public final class Archives {
    private static final int MAX_DEPTH = 3;
    private static final int MAX_FILES = 50;
    private static final int MAX_FILE_BYTES = 10 * 1024 * 1024;

    /** A zip with one of these is a single document or program. */
    private static final List<String> PACKAGE_PARTS = List.of(
            "[Content_Types].xml",
            "word/document.xml",
            "xl/workbook.xml",
            "ppt/presentation.xml",
            "mimetype",
            "META-INF/manifest.xml",
            "META-INF/MANIFEST.MF",
            "Index/Document.iwa",
            "AndroidManifest.xml");

    /** @param name without folders, so that two members can have the same */
    @SuppressWarnings("ArrayRecordComponent") // Members are never compared.
    public record Member(String name, byte[] bytes) {}

    private final List<Member> members = new ArrayList<>();
    private int bytesLeft = ZipArchive.MAX_UNPACKED_BYTES;
    private int innerArchives;

    private Archives() {}

    /**
     * Archives within it are opened in their place, and their own bytes count towards the limits too.
     *
     * @return empty if the file is not an archive
     * @throws InvalidInput with a reason that completes "It was not read: "
     */
    public static Optional<List<Member>> unpack(byte[] file) {
        Archives archives = new Archives();
        return Refusals.orRefuse(
                "it is damaged",
                () -> archives.open(file, 1) ? Optional.of(List.copyOf(archives.members)) : Optional.empty());
    }

    /** Tells whether the file was an archive. */
    private boolean open(byte[] file, int depth) throws IOException {
        return switch (new String(file, 0, Math.min(file.length, 4), StandardCharsets.ISO_8859_1)) {
            case "PK\u0003\u0004", "PK\u0005\u0006" -> openZip(file, depth);
            case TnefReader.SIGNATURE -> {
                enter(depth);
                TnefReader.read(file, (path, content) -> take(path, content, depth));
                yield true;
            }
            default -> false;
        };
    }

    private boolean openZip(byte[] file, int depth) throws IOException {
        try (ZipArchive zip = new ZipArchive(file)) {
            if (PACKAGE_PARTS.stream().anyMatch(zip::has)) {
                return false;
            }
            enter(depth);
            for (ZipArchiveEntry entry : zip.entries()) {
                InvalidInput.unless(!entry.getGeneralPurposeBit().usesEncryption(), "it needs a password");
                InvalidInput.unless(ZipArchive.hasUsualMethod(entry), "it is compressed in an unusual way");
                try (CheckedInputStream content = new CheckedInputStream(zip.open(entry), new CRC32())) {
                    if (take(entry.getName(), content, depth)
                            && content.getChecksum().getValue() != entry.getCrc()) {
                        throw new IOException("wrong checksum");
                    }
                }
            }
            return true;
        }
    }

    private void enter(int depth) {
        InvalidInput.unless(depth <= MAX_DEPTH, "it has archives more than 3 deep");
        InvalidInput.unless(depth == 1 || ++innerArchives <= MAX_FILES, "it holds more than 50 files");
    }

    /** Tells whether the content was read. The sizes that an archive declares may be false, and are never asked. */
    private boolean take(String path, InputStream content, int depth) throws IOException {
        Optional<String> name = MemberNames.bare(path);
        if (name.isEmpty()) {
            return false;
        }
        byte[] bytes = content.readNBytes(Math.min(MAX_FILE_BYTES, bytesLeft) + 1);
        bytesLeft -= bytes.length;
        InvalidInput.unless(bytesLeft >= 0, "it is larger than 24 MB unpacked");
        InvalidInput.unless(bytes.length <= MAX_FILE_BYTES, "it holds a file larger than 10 MB");
        if (!open(bytes, depth + 1)) {
            members.add(new Member(name.get(), bytes));
            InvalidInput.unless(members.size() <= MAX_FILES, "it holds more than 50 files");
        }
        return true;
    }
}
