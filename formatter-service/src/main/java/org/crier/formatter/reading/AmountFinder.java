package org.crier.formatter.reading;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.crier.model.placement.Pay;

/** Finds sums of money, however Indian notices write them. */
public final class AmountFinder {
    private static final Pattern AMOUNT = Pattern.compile(
            "(?i)(₹|\\b(?:inr|rs\\.?))? ?(?<![\\d,])(?<!\\d\\.)(\\d{1,3}(?:,\\d{2,3}){1,4}|\\d{1,9}(?:\\.\\d{1,3})?)(?:/-)? ?(lpa\\b|(?:lakhs?|lacs?|l|k|cr|crores?)\\b)?"
                    + "(?:/-)?( ?(?:per month|a month|/ ?month|monthly|p\\.? ?m\\b))?");

    private AmountFinder() {}

    public static List<Pay> in(String text) {
        return AMOUNT.matcher(text)
                .results()
                .map(AmountFinder::pay)
                .flatMap(Optional::stream)
                .toList();
    }

    /** One plain sum in Crier's notation. Anything more, such as a range or a condition, stays in the notice's words. */
    public static String display(String wording) {
        List<Pay> found = in(wording);
        String rest = AMOUNT.matcher(wording).replaceFirst("");
        return found.size() == 1 && rest.matches("(?i)\\W*((per annum|p\\.?a|ctc)\\W*)*")
                ? found.get(0).display()
                : wording;
    }

    private static Optional<Pay> pay(MatchResult match) {
        String unit = Objects.requireNonNullElse(match.group(3), "").toLowerCase(Locale.ROOT);
        long factor = unit.isEmpty() ? 1 : unit.equals("k") ? 1000 : unit.startsWith("c") ? 10_000_000 : 100_000;
        long rupees = new BigDecimal(match.group(2).replace(",", ""))
                .multiply(BigDecimal.valueOf(factor))
                .longValue();
        boolean money =
                match.group(1) != null || !unit.isEmpty() || match.group(2).contains(",") || match.group(4) != null;
        return money && rupees >= 1000 ? Optional.of(new Pay(rupees, match.group(4) != null)) : Optional.empty();
    }
}
