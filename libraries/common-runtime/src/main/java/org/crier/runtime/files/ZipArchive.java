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
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.crier.model.InvalidInput;

/** The entries of a zip file, found by name in either case. */
final class ZipArchive implements AutoCloseable {
    private static final long MAX_UNPACKED_BYTES = 24L * 1024 * 1024;
    private static final Set<Integer> METHODS =
            Set.of(ZipMethod.STORED.getCode(), ZipMethod.DEFLATED.getCode(), ZipMethod.ENHANCED_DEFLATED.getCode());

    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> entries = new HashMap<>();

    ZipArchive(byte[] file) throws IOException {
        zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(file))
                .get();
        entries().forEach(entry -> entries.putIfAbsent(entry.getName().toLowerCase(Locale.ROOT), entry));
    }

    /** Unpacks into nothing first: the sizes that an archive declares may be false. */
    void check() throws IOException {
        long left = MAX_UNPACKED_BYTES;
        byte[] buffer = new byte[8192];
        for (ZipArchiveEntry entry : entries()) {
            InvalidInput.unless(!entry.getGeneralPurposeBit().usesEncryption(), Refusals.PASSWORD);
            InvalidInput.unless(
                    METHODS.contains(entry.getMethod()),
                    "the file is compressed in an unusual way; " + Refusals.SEND_A_SPREADSHEET);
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

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
