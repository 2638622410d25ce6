package org.crier.ingest.official;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.crier.model.placement.OfficialSnapshot;
import org.crier.model.placement.OfficialSnapshot.Batch;
import org.crier.model.placement.OfficialSnapshot.PackageRow;
import org.crier.telegram.text.Html;

/** What a student would want to know of the difference between two snapshots, a plain line for each change. */
final class PageChanges {
    private PageChanges() {}

    static List<String> between(OfficialSnapshot before, OfficialSnapshot after) {
        List<String> lines = new ArrayList<>();
        for (Batch batch : after.batches()) {
            Batch old = find(before.batches(), Batch::name, batch.name())
                    .orElse(new Batch(batch.name(), false, List.of(), List.of()));
            Stream.concat(pointers(old, batch).stream(), packages(old, batch).stream())
                    .forEach(line -> lines.add(batch.name() + ": " + line));
        }
        without(names(before), names(after)).forEach(name -> lines.add(name + " is no longer shown"));
        List<String> recruiters = without(recruiters(after), recruiters(before));
        if (!recruiters.isEmpty()) {
            lines.add("New recruiters: " + Html.shorten(String.join(", ", recruiters), 200));
        } else if (after.recruiters().size() != before.recruiters().size()) {
            lines.add(after.recruiters().size() + " recruiters are shown (was "
                    + before.recruiters().size() + ")");
        }
        if (after.introduction() != null
                && !key(after.introduction()).equals(key(String.valueOf(before.introduction())))) {
            lines.add("Introduction: " + Html.shorten(after.introduction(), 200));
        }
        return lines;
    }

    private static List<String> pointers(Batch before, Batch after) {
        List<String> gone = new ArrayList<>(without(before.pointers(), after.pointers()));
        List<String> lines = new ArrayList<>();
        for (String pointer : without(after.pointers(), before.pointers())) {
            Optional<String> earlier = find(gone, PageChanges::withoutFigures, withoutFigures(pointer));
            earlier.ifPresent(gone::remove);
            lines.add(pointer + earlier.map(old -> " (was " + old + ")").orElse(""));
        }
        gone.forEach(pointer -> lines.add("no longer says “" + pointer + "”"));
        return lines;
    }

    private static List<String> packages(Batch before, Batch after) {
        List<String> lines = new ArrayList<>();
        for (PackageRow row : after.packages()) {
            Optional<PackageRow> old = find(before.packages(), PackageRow::category, row.category());
            String average = was(old.map(PackageRow::average), row.average());
            String median = was(old.map(PackageRow::median), row.median());
            if (old.isEmpty() || !average.isEmpty() || !median.isEmpty()) {
                lines.add(
                        row.category() + ": average " + row.average() + average + ", median " + row.median() + median);
            }
        }
        return lines;
    }

    private static String was(Optional<String> old, String now) {
        return old.filter(value -> !key(value).equals(key(now)))
                .map(value -> " (was " + value + ")")
                .orElse("");
    }

    private static List<String> names(OfficialSnapshot snapshot) {
        return snapshot.batches().stream().map(Batch::name).toList();
    }

    private static List<String> recruiters(OfficialSnapshot snapshot) {
        return snapshot.recruiters().stream()
                .map(logo -> Objects.requireNonNullElse(logo.alt(), ""))
                .filter(name -> !name.isBlank())
                .distinct()
                .toList();
    }

    private static List<String> without(List<String> all, List<String> others) {
        return all.stream()
                .filter(text -> find(others, other -> other, text).isEmpty())
                .toList();
    }

    private static <T> Optional<T> find(List<T> items, Function<T, String> name, String wanted) {
        return items.stream()
                .filter(item -> key(name.apply(item)).equals(key(wanted)))
                .findFirst();
    }

    private static String withoutFigures(String text) {
        return text.replaceAll("[\\d.,+]", "");
    }

    /** Imported snapshots have words run together, which is no change. */
    private static String key(String text) {
        return text.replaceAll("[\\s\\p{Z}]", "").toLowerCase(Locale.ROOT);
    }
}
