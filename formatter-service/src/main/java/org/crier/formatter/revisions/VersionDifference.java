package org.crier.formatter.revisions;

import java.util.List;
import java.util.stream.Collectors;
import org.crier.telegram.text.Html;

/** How a notice differs from the one that was last announced. */
public sealed interface VersionDifference {
    /** In nothing but wording. */
    record None() implements VersionDifference {}

    /** In values that can be given as old and new. */
    record Values(List<Change> changes) implements VersionDifference {}

    /** In some of its sentences, and perhaps in values too. */
    record Sentences(List<Change> changes) implements VersionDifference {}

    /** In some way that only the whole notice shows. */
    record Other() implements VersionDifference {}

    /**
     * @param headline names the change where it is the only one
     * @param label names it among several; empty if the text speaks for itself
     * @param html the new value and the old
     */
    record Change(String icon, String headline, String label, String html) {}

    static String message(List<Change> changes, String subject) {
        if (changes.size() == 1) {
            Change only = changes.get(0);
            return only.icon() + " " + Html.bold(only.headline() + ": " + subject) + "\n"
                    + only.html().replaceFirst("^now", "Now");
        }
        return "🔄 " + Html.bold("Changed: " + subject)
                + changes.stream()
                        .map(change -> "\n" + change.icon() + " "
                                + (change.label().isEmpty() ? "" : Html.escape(change.label()) + " ") + change.html())
                        .collect(Collectors.joining());
    }
}
