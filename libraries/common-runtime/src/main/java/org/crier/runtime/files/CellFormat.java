package org.crier.runtime.files;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Writes a number as its author typed it: no exponent, no {@code .0}, and a date as a date.
 *
 * @param code an Excel number format in lower case, without its literal text
 */
record CellFormat(String code) {
    static final CellFormat GENERAL = new CellFormat("");
    static final CellFormat PERCENT = new CellFormat("0%");

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");
    private static final MathContext EXCEL_PRECISION = new MathContext(15);
    private static final int LONGEST_CODE = 255;

    static CellFormat of(@Nullable String code) {
        return code == null || code.length() > LONGEST_CODE
                ? GENERAL
                : new CellFormat(LITERALS.matcher(code).replaceAll("").toLowerCase(Locale.ROOT));
    }

    /** @param from1904 whether days count from 1904, as in workbooks from old Macs */
    String text(BigDecimal number, boolean from1904) {
        if (showsDay() || showsTime()) {
            LocalDate origin = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
            return text(origin.atStartOfDay().plusMinutes(Math.round(number.doubleValue() * 24 * 60)));
        }
        if (code.endsWith("%")) {
            return plain(number.movePointRight(2)) + "%";
        }
        String digits = plain(number);
        return code.matches("0+") ? "0".repeat(Math.max(0, code.length() - digits.length())) + digits : digits;
    }

    String text(double number, boolean from1904) {
        return Double.isFinite(number) ? text(BigDecimal.valueOf(number), from1904) : "";
    }

    /** Some exports mark any text as a number, and that is kept as it is. */
    String numberText(String number) {
        try {
            return text(Double.parseDouble(number.matches("[-+.\\deE]{1,40}") ? number : ""), false);
        } catch (NumberFormatException e) {
            return number;
        }
    }

    /** Where the format does not say which parts to show, those that the moment has. */
    String text(LocalDateTime moment) {
        boolean stated = showsDay() || showsTime();
        boolean day = stated ? showsDay() : moment.getYear() >= 1900;
        boolean time = stated ? showsTime() : !day || !moment.toLocalTime().equals(LocalTime.MIDNIGHT);
        String pattern = ((day ? "d MMM uuuu " : "") + (time ? "h:mm a" : "")).strip();
        return DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH).format(moment.plusSeconds(30));
    }

    /** @param iso a date with or without a time; any other text is kept as it is */
    String dateText(String iso) {
        try {
            return text(
                    iso.contains("T")
                            ? LocalDateTime.parse(iso, DateTimeFormatter.ISO_DATE_TIME)
                            : LocalDate.parse(iso, DateTimeFormatter.ISO_DATE).atStartOfDay());
        } catch (DateTimeParseException e) {
            return iso;
        }
    }

    private boolean showsDay() {
        return code.contains("d") || code.contains("y");
    }

    private boolean showsTime() {
        return code.contains("h");
    }

    private static String plain(BigDecimal number) {
        return number.round(EXCEL_PRECISION).stripTrailingZeros().toPlainString();
    }
}
