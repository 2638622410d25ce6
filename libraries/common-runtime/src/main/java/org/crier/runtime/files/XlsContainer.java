package org.crier.runtime.files;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.poifs.storage.BATBlock;
import org.apache.poi.poifs.storage.HeaderBlock;
import org.crier.model.InvalidInput;

/** The container that old Office files share with new ones that have a password. */
final class XlsContainer {
    /** POI would log the faults of a file, which its sender is told instead. The field keeps the level in force. */
    private static final Logger POI_LOG = Logger.getLogger("org.apache.poi");

    static {
        POI_LOG.setLevel(Level.OFF);
    }

    private XlsContainer() {}

    /** The records of its workbook. */
    static byte[] workbook(byte[] file) throws IOException {
        // POI makes room for the size that the header claims.
        if (BATBlock.calculateMaximumSize(new HeaderBlock(new ByteArrayInputStream(file)))
                > 3L * Spreadsheet.MAX_BYTES) {
            throw new IOException("the header claims more than the file holds");
        }
        try (POIFSFileSystem container = new POIFSFileSystem(new ByteArrayInputStream(file))) {
            DirectoryNode root = container.getRoot();
            InvalidInput.unless(!root.hasEntryCaseInsensitive("EncryptedPackage"), Refusals.PASSWORD);
            InvalidInput.unless(!root.hasEntryCaseInsensitive("WordDocument"), Refusals.WORD);
            String name = root.hasEntryCaseInsensitive("Book") && !root.hasEntryCaseInsensitive("Workbook")
                    ? "Book"
                    : "Workbook";
            InvalidInput.unless(
                    root.hasEntryCaseInsensitive(name),
                    "this is an Office file without a workbook; " + Refusals.SEND_A_SPREADSHEET);
            try (InputStream records = root.createDocumentInputStream(root.getEntryCaseInsensitive(name))) {
                return records.readNBytes(file.length);
            }
        }
    }
}
