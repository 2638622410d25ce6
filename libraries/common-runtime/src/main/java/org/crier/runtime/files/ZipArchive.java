package org.crier.runtime.files;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.zip.CRC32;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.crier.model.InvalidInput;

/** The entries of a zip file, found by name in either case. */
final class ZipArchive implements AutoCloseable {
    static final int MAX_UNPACKED_BYTES = 24 * 1024 * 1024;

    private static final int MAX_ENTRIES = 10_000;
    private static final Set<Integer> METHODS =
            Set.of(ZipMethod.STORED.getCode(), ZipMethod.DEFLATED.getCode(), ZipMethod.ENHANCED_DEFLATED.getCode());

    interface PartReader {
        void read(XmlCursor xml) throws XMLStreamException;
    }

    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> entries = new HashMap<>();

    ZipArchive(byte[] file) throws IOException {
        InvalidInput.unless(mostEntries(file) <= MAX_ENTRIES, "it has more than 10,000 parts");
        zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(file))
                .get();
        entries().forEach(entry -> entries.putIfAbsent(entry.getName().toLowerCase(Locale.ROOT), entry));
    }

    /** Counts the signatures of a directory's entries, because each entry takes ten times its size once it is read. */
    private static int mostEntries(byte[] file) {
        int count = 0;
        for (int at = 0; at + 3 < file.length; at++) {
            count += file[at] == 'P' && file[at + 1] == 'K' && file[at + 2] == 1 && file[at + 3] == 2 ? 1 : 0;
        }
        return count;
    }

    static boolean hasUsualMethod(ZipArchiveEntry entry) {
        return METHODS.contains(entry.getMethod());
    }

    /** Unpacks into nothing first: the sizes that an archive declares may be false. */
    void check() throws IOException {
        long left = MAX_UNPACKED_BYTES;
        byte[] buffer = new byte[8192];
        for (ZipArchiveEntry entry : entries()) {
            InvalidInput.unless(!entry.getGeneralPurposeBit().usesEncryption(), Refusals.PASSWORD);
            InvalidInput.unless(
                    hasUsualMethod(entry), "the file is compressed in an unusual way; " + Refusals.SEND_A_SPREADSHEET);
            CRC32 checksum = new CRC32();
            try (InputStream content = open(entry)) {
                for (int read = 0; read >= 0; read = content.read(buffer)) {
                    left -= read;
                    InvalidInput.unless(left >= 0, "the file is larger than 24 MB unpacked");
                    checksum.update(buffer, 0, read);
                }
            }
            if (checksum.getValue() != entry.getCrc()) {
                throw new IOException("wrong checksum");
            }
        }
    }

    List<ZipArchiveEntry> entries() {
        return Collections.list(zip.getEntries());
    }

    boolean has(String name) {
        return entries.containsKey(name.toLowerCase(Locale.ROOT));
    }

    InputStream open(String name) throws IOException {
        ZipArchiveEntry entry = entries.get(name.toLowerCase(Locale.ROOT));
        if (entry == null) {
            throw new IOException("no entry " + name);
        }
        return open(entry);
    }

    InputStream open(ZipArchiveEntry entry) throws IOException {
        return zip.getInputStream(entry);
    }

    /** Reads as much as is sound of a part that only says how things look, and so must not cost the file. */
    void readLooks(String name, PartReader reader) {
        try (InputStream content = open(name)) {
            reader.read(XmlCursor.of(content));
        } catch (IOException | XMLStreamException | RuntimeException ignored) {
            // The values are whole without it.
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
