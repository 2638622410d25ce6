package org.crier.formatter.offers;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.crier.model.notice.Detail;
import org.jspecify.annotations.Nullable;

/** Reduces the pay that a text states to one figure, in lakhs of rupees a year. */
public final class PayReader {
    private static final String NUMBER = "\\d[\\d,]{0,12}(?:\\.\\d{1,4})?";
    private static final String CURRENCY = "(?:₹|\\brs\\.?|\\binr)\\s*";
    private static final String UNIT = "(?:l\\.?p\\.?a|lpm|lakhs?|lacs?|l|crores?|cr|k)\\b";
    private static final Pattern AMOUNT = Pattern.compile(
            "(?i)(?:(?<currency>" + CURRENCY + ")|(?<![\\w.,]))(?<low>" + NUMBER + ")(?<!,)\\s*(?<lowUnit>" + UNIT
                    + ")?"
                    + "(?:\\s*(?:-|–|to)\\s*(?:" + CURRENCY + ")?(?<high>" + NUMBER + ")\\s*(?<unit>" + UNIT
                    + ")?)?(?:\\s*/-)?(?:\\s*(?:inr|rupees)\\b)?"
                    + "(?:\\s*(?:(?<month>(?:per|a|/)\\s*month|monthly|p\\.?m\\b)|(?<year>(?:per|a|/)\\s*(?:annum|year)|annually|p\\.?a\\b)))?");
    private static final Pattern LABEL =
            Pattern.compile("(?i)\\b(ctc|package|salary|stipend|compensation|remuneration|pay)\\b");
    private static final String PARTS =
            "fixed|base|basic|variable|bonus|stocks?|esops?|rsus?|retention|relocation|joining|allowances?|benefits?|incentives?";
    private static final Pattern PART_BEFORE = Pattern.compile("(?i)\\b(" + PARTS + ")\\b(?!.*\\b(ctc|package)\\b)");
    private static final Pattern PART_AFTER = Pattern.compile(
            "(?i)^\\s*(?:\\((?=[^\\d)]*\\)))?(as |in |of )?(" + PARTS + ")\\b\\)?(?!\\s*(date|in|on|from)\\b)");
    private static final Pattern NOT_PAY =
            Pattern.compile("(?i)\\b(bond|fees?|deposit|penalty|insurance|turnover|revenue|agreement)\\b");
    private static final Pattern PLUS = Pattern.compile("(?i)[^\\n,;(]{0,30}(\\+|\\bplus\\b)[^\\n,;(]{0,30}");

    private enum Kind {
        TOTAL,
        YEARLY,
        PART,
        MONTHLY
    }

    private record Figure(Kind kind, double lpa) {}

    private PayReader() {}

    /** A stated total, else the lowest yearly figure, else the sum of a breakdown, else twelve times the lowest stipend. */
    public static Optional<Double> lpa(String text) {
        List<Figure> figures = figures(text);
        for (Kind kind : Kind.values()) {
            DoubleSummaryStatistics found = figures.stream()
                    .filter(figure -> figure.kind() == kind)
                    .mapToDouble(Figure::lpa)
                    .summaryStatistics();
            if (found.getCount() > 0) {
                return Optional.of(
                        Math.round((kind == Kind.PART ? found.getSum() : found.getMin()) * 10_000) / 10_000.0);
            }
        }
        return Optional.empty();
    }

    /** A table's cell may leave its unit to the column's heading. */
    static Optional<Double> inCells(List<Detail> cells) {
        return lpa(cells.stream()
                .filter(cell -> cell.label().isEmpty() || namesPay(cell.label()))
                .map(cell -> cell.label() + ": " + cell.value()
                        + (cell.value().matches("\\d{1,3}(\\.\\d+)?") && namesPay(cell.label()) ? " LPA" : ""))
                .collect(Collectors.joining("\n")));
    }

    static boolean several(String text) {
        return figures(text).size() > 1;
    }

    private static boolean namesPay(String label) {
        return LABEL.matcher(label).find() || label.toLowerCase(Locale.ROOT).contains("lpa");
    }

    private static List<Figure> figures(String text) {
        List<Figure> figures = new ArrayList<>();
        int previousEnd = 0;
        for (Matcher amount = AMOUNT.matcher(text); amount.find(); ) {
            String between = text.substring(Math.max(previousEnd, amount.start() - 80), amount.start());
            String before = between.replaceFirst("(?s).*(\\n|[;,]|\\. )", "");
            Figure figure =
                    read(amount, before, text.substring(amount.end(), Math.min(text.length(), amount.end() + 30)));
            if (figure == null) {
                continue;
            }
            int last = figures.size() - 1;
            if (last >= 0
                    && PLUS.matcher(between).matches()
                    && figure.kind() != Kind.MONTHLY
                    && figures.get(last).kind() != Kind.MONTHLY) {
                figures.set(last, new Figure(Kind.YEARLY, figures.get(last).lpa() + figure.lpa()));
            } else {
                figures.add(figure);
            }
            previousEnd = amount.end();
        }
        return figures;
    }

    private static @Nullable Figure read(Matcher amount, String before, String after) {
        String unit = Objects.toString(amount.group(amount.group("lowUnit") == null ? "unit" : "lowUnit"), "")
                .toLowerCase(Locale.ROOT);
        String digits = amount.group("low");
        double number = Double.parseDouble(digits.replace(",", ""));
        double lakhs = unit.startsWith("l")
                ? number
                : unit.startsWith("c") ? number * 100 : unit.equals("k") ? number / 100 : number / 100_000;
        String label = before.toLowerCase(Locale.ROOT);
        // A bare number is pay only straight after its label, and never one as long as an enrollment number.
        boolean money = unit.length() > 1
                || amount.group("currency") != null
                || amount.group("month") != null
                || amount.group("year") != null
                || (namesPay(label) && digits.replaceFirst("\\..*", "").matches(".*,.*|\\d{1,7}"));
        if (!money || lakhs < 0.03 || NOT_PAY.matcher(label).find()) {
            return null;
        }
        boolean yearly = amount.group("year") != null || unit.endsWith("a");
        boolean part =
                PART_BEFORE.matcher(label).find() || PART_AFTER.matcher(after).find();
        if (amount.group("month") != null
                || unit.equals("lpm")
                || (!yearly && (label.contains("stipend") || label.contains("month") || (!part && lakhs < 1)))) {
            return plausible(Kind.MONTHLY, lakhs * 12);
        }
        return plausible(label.contains("total") ? Kind.TOTAL : part ? Kind.PART : Kind.YEARLY, lakhs);
    }

    private static @Nullable Figure plausible(Kind kind, double lpa) {
        return lpa <= 1000 ? new Figure(kind, lpa) : null;
    }
}
