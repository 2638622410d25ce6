package org.crier.gateway.college.statistics;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.crier.model.InvalidInput;
import org.crier.runtime.settings.Env;
import org.jspecify.annotations.Nullable;

/** Which enrollment numbers belong to which branch of which graduating year, and how many students each range has. */
public record BranchRanges(List<Range> ranges) {
    static final String SETTING = "CRIER_BRANCHES";

    private static final String JIIT = """
            2026:CSE:22103000:342, 2026:CSE:9922103000:270, 2026:ECE:22102000:240, 2026:ECE:9922102000:147,
            2026:IT:22104000:66, 2026:BT:22101000:47,
            2026:Intg. MTech:21803000:28, 2026:Intg. MTech:21802000:3, 2026:Intg. MTech:21801000:10""";
    private static final Pattern ENTRY = Pattern.compile(
            "(\\d{4})\\s*:\\s*([^:]*[^:\\s])\\s*:\\s*(?:(\\d{4,18})|([\\w/]+)\\s*-\\s*([\\w/]+))\\s*:\\s*(\\d{1,6})");

    /** Both ends are included. Numbers are compared as text of one length, so they may hold letters. */
    public record Range(int batch, String branch, String first, String last, int headCount) {
        public Range {
            InvalidInput.unless(
                    first.length() == last.length() && first.compareTo(last) <= 0,
                    "%s: the range %s-%s needs two numbers of one length, the lower first"
                            .formatted(SETTING, first, last));
        }

        boolean includes(String enrollment) {
            return enrollment.length() == first.length()
                    && enrollment.compareTo(first) >= 0
                    && enrollment.compareTo(last) <= 0;
        }
    }

    public BranchRanges {
        InvalidInput.unless(!ranges.isEmpty(), SETTING + " names no range");
        for (int later = 1; later < ranges.size(); later++) {
            Range range = ranges.get(later);
            for (Range earlier : ranges.subList(0, later)) {
                InvalidInput.unless(
                        !earlier.includes(range.first()) && !range.includes(earlier.first()),
                        "%s: the ranges from %s and from %s overlap"
                                .formatted(SETTING, earlier.first(), range.first()));
            }
        }
    }

    public static BranchRanges from(Env env) {
        return new BranchRanges(Arrays.stream(env.text(SETTING).orElse(JIIT).split("[,;\\n]", -1))
                .map(String::strip)
                .filter(entry -> !entry.isEmpty())
                .map(BranchRanges::range)
                .toList());
    }

    /** In the order of the setting. The first is shown unless another is asked for. */
    public List<Integer> years() {
        return ranges.stream().map(Range::batch).distinct().toList();
    }

    int yearOrDefault(@Nullable Integer year) {
        InvalidInput.unless(
                year == null || years().contains(year),
                "There are no statistics for the batch of %d, only for %s"
                        .formatted(year, years().stream().map(String::valueOf).collect(Collectors.joining(", "))));
        return year == null ? ranges.get(0).batch() : year;
    }

    @Nullable
    Range rangeOf(@Nullable String enrollment) {
        for (Range range : ranges) {
            if (enrollment != null && range.includes(enrollment)) {
                return range;
            }
        }
        return null;
    }

    Map<String, Integer> headCounts(int year) {
        return ranges.stream()
                .filter(range -> range.batch() == year)
                .collect(Collectors.toMap(Range::branch, Range::headCount, Integer::sum, LinkedHashMap::new));
    }

    private static Range range(String entry) {
        Matcher parts = ENTRY.matcher(entry);
        InvalidInput.unless(
                parts.matches(),
                "%s: \"%s\" must be batch:branch:first-last:head count, such as 2027:CSE:23103000-23103999:360"
                        .formatted(SETTING, entry));
        String start = parts.group(3);
        String first = start == null ? parts.group(4) : start;
        String last = start == null
                ? parts.group(5)
                : String.format(Locale.ROOT, "%0" + start.length() + "d", Long.parseLong(start) + 999);
        return new Range(
                Integer.parseInt(parts.group(1)),
                parts.group(2),
                first.toUpperCase(Locale.ROOT),
                last.toUpperCase(Locale.ROOT),
                Integer.parseInt(parts.group(6)));
    }
}
