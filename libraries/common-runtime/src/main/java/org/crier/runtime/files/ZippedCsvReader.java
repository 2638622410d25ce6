package org.crier.runtime.files;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.crier.model.InvalidInput;

/** A zip of CSV files, such as OneRoster's. Each is a sheet with the file's bare name. */
final class ZippedCsvReader {
    private static final String EXTENSION = ".csv";
    private static final Pattern IGNORED = Pattern.compile("(^|/)(__MACOSX/|\\.(?!\\.?/))");

    private ZippedCsvReader() {}

    static List<Spreadsheet.Sheet> read(ZipArchive zip) throws IOException {
        RowCollector rows = new RowCollector();
        List<Spreadsheet.Sheet> sheets = new ArrayList<>();
        for (ZipArchiveEntry entry : zip.entries()) {
            String path = entry.getName().replace('\\', '/');
            if (path.toLowerCase(Locale.ROOT).endsWith(EXTENSION)
                    && !IGNORED.matcher(path).find()) {
                try (InputStream content = zip.open(entry)) {
                    sheets.add(sheet(path.substring(path.lastIndexOf('/') + 1), content, rows));
                }
            }
        }
        InvalidInput.unless(!sheets.isEmpty(), "this is an archive without a CSV file; " + Refusals.SEND_A_SPREADSHEET);
        return sheets;
    }

    private static Spreadsheet.Sheet sheet(String fileName, InputStream content, RowCollector rows) throws IOException {
        // Decoding and parsing hold several copies of the text, so each file has the limit of one sent alone.
        byte[] file = content.readNBytes(Spreadsheet.MAX_BYTES + 1);
        try {
            InvalidInput.unless(file.length <= Spreadsheet.MAX_BYTES, "the file is larger than 5 MB");
            String name = fileName.substring(0, fileName.length() - EXTENSION.length());
            return Csv.read(name, Decoding.certainText(file), rows);
        } catch (InvalidInput refusal) {
            throw new InvalidInput(fileName + ": " + refusal.reason());
        }
    }
}
