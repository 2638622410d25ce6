package org.crier.runtime.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.crier.model.InvalidInput;

/** Separated values, whichever of the usual separators they have. */
final class Csv {
    private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?[,;\\t]*(\\r\\n|\\r|\\n)");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
    private static final Pattern CONTROL = Pattern.compile("[\\x00-\\x08\\x0e-\\x19]");
    /** What a fixed-width export fills a cell up with. */
    private static final Pattern PADDING = Pattern.compile("(?<!\\x00)\\x00++(?=[\"\\t;,|\\r\\n]|\\z)");
    /** How an export keeps Excel from turning an id into a number. */
    private static final Pattern PROTECTED = Pattern.compile("=\"([^\"]*)\"");

    /** Around a list that was copied from a chat. */
    private static final Pattern FENCE = Pattern.compile("(?m)^```\\w*$");

    private static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|');
    private static final int SAMPLE = 20_000;

    private Csv() {}

    static Spreadsheet.Sheet read(String name, String padded, RowCollector rows) {
        String text = PADDING.matcher(padded).replaceAll("");
        InvalidInput.unless(!CONTROL.matcher(text).find(), "this is not a spreadsheet; " + Refusals.SEND_A_SPREADSHEET);
        InvalidInput.unless(
                !Pattern.compile("\\s*<(\\?xml|!doctype|html|table)", Pattern.CASE_INSENSITIVE)
                        .matcher(text)
                        .lookingAt(),
                Refusals.NO_TABLE);
        Matcher declaration = DECLARATION.matcher(text);
        boolean declared = declaration.lookingAt();
        String body = (declared ? text.substring(declaration.end()) : text).replace("\u001a", "");
        CSVFormat format = CSVFormat.EXCEL
                .builder()
                .setDelimiter(declared ? declaration.group(1).charAt(0) : separator(body))
                .setIgnoreSurroundingSpaces(true)
                .setLenientEof(false)
                .get();
        int number = 0;
        try (CSVParser parser = CSVParser.parse(FENCE.matcher(body).replaceAll(""), format)) {
            for (CSVRecord record : parser) {
                rows.add(++number, record.stream().map(Csv::unprotected).toList());
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InvalidInput("row " + (number + 1) + " opens a quotation mark that is never closed");
        }
        return rows.sheet(name);
    }

    private static String unprotected(String cell) {
        Matcher formula = PROTECTED.matcher(cell);
        return formula.matches() ? formula.group(1) : cell;
    }

    /** The one that the most lines have equally often, so that a title or a comma in a name does not mislead. */
    private static char separator(String text) {
        List<String> lines = QUOTED.matcher(text.substring(0, Math.min(text.length(), SAMPLE)))
                .replaceAll("")
                .lines()
                .toList();
        char best = ',';
        long mostLines = 0;
        for (char separator : SEPARATORS) {
            long agreeing = lines.stream()
                    .map(line -> line.chars().filter(c -> c == separator).count())
                    .filter(count -> count > 0)
                    .collect(Collectors.groupingBy(count -> count, Collectors.counting()))
                    .values()
                    .stream()
                    .reduce(0L, Math::max);
            if (agreeing > mostLines) {
                best = separator;
                mostLines = agreeing;
            }
        }
        return best;
    }
}
