package org.crier.gateway.school.reports;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.gateway.audit.ExportTable;
import org.crier.gateway.bot.screens.Words;
import org.crier.gateway.delivery.TallyReport;
import org.crier.gateway.school.messages.Addressees;
import org.crier.gateway.school.messages.Post;
import org.crier.model.delivery.LedgerRow;
import org.crier.model.delivery.Outcome;
import org.crier.telegram.text.Html;

/**
 * Tells a teacher who was reached and who has answered what, by their names on the roster and never by their accounts.
 *
 * @param ledger by chat; a chat without a row is still waiting
 * @param answers by child
 */
record FamilyReport(Post post, Map<Long, LedgerRow> ledger, Map<String, List<PostAnswer>> answers) {
    private static final int MOST_LINES = 60;
    private static final String DISAGREE = "Parents answered differently";

    String html() {
        List<String> missed = new ArrayList<>();
        for (Addressees.Family family : families()) {
            family.parents().stream()
                    .filter(parent -> !got(parent))
                    .forEach(parent -> missed.add(parent.name() + ", for " + family.child() + ": " + state(parent)));
            if (family.parents().isEmpty()) {
                missed.add(family.line());
            }
        }
        long parents = ledger.values().stream()
                .filter(row -> row.outcome() == Outcome.SENT)
                .count();
        StringBuilder html = new StringBuilder((missed.isEmpty() ? "✅ " : "⚠️ ")
                + Html.bold("Reached " + Words.count(parents, "parent") + ", for "
                        + families().stream().filter(this::reached).count() + " of "
                        + Words.count(families().size(), "student"))
                + "\n" + Html.escape(post.title()));
        Stream.concat(post.chosen().answers().stream(), Stream.of(DISAGREE))
                .forEach(choice -> html.append(counted(
                        choice,
                        families().stream()
                                .filter(family -> verdict(family).equals(choice))
                                .map(family -> family.child() + ": " + answersOf(family, choice.equals(DISAGREE))))));
        return html
                + counted(
                        post.chosen().choices().isEmpty() ? "Reached, not confirmed yet" : "Reached, no answer yet",
                        unanswered().stream().map(family -> family.child() + ": " + reachedParents(family)))
                + counted(
                        "📞 To phone", families().stream().filter(this::toPhone).map(Addressees.Family::line))
                + section("Not reached", missed);
    }

    /** Those who have the message, and for whose child nobody has answered. */
    List<Addressees.Family> unanswered() {
        return families().stream()
                .filter(family -> reached(family) && verdict(family).isEmpty())
                .toList();
    }

    boolean got(Addressees.Parent parent) {
        return row(parent).filter(row -> row.outcome() == Outcome.SENT).isPresent();
    }

    /** A row for each child. */
    ExportTable table(ZoneId zone) {
        DateTimeFormatter time =
                DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm", Locale.ROOT).withZone(zone);
        return new ExportTable(
                List.of("Student", "Answer", "Answered by", "Answered at", "Parents", "To phone"),
                families().stream()
                        .map(family -> List.of(
                                family.child(),
                                verdict(family),
                                answersOf(family, verdict(family).equals(DISAGREE)),
                                given(family).stream()
                                        .map(PostAnswer::at)
                                        .max(Comparator.naturalOrder())
                                        .map(time::format)
                                        .orElse(""),
                                family.parents().stream()
                                        .map(parent -> parent.name() + ": " + state(parent))
                                        .collect(Collectors.joining("; ")),
                                toPhone(family) ? "yes" : ""))
                        .toList());
    }

    private List<Addressees.Family> families() {
        return post.addressees().families();
    }

    private List<PostAnswer> given(Addressees.Family family) {
        return answers.getOrDefault(family.childId(), List.of());
    }

    /** Empty without an answer. */
    private String verdict(Addressees.Family family) {
        List<String> choices =
                given(family).stream().map(PostAnswer::choice).distinct().toList();
        return choices.size() > 1 ? DISAGREE : String.join("", choices);
    }

    private String answersOf(Addressees.Family family, boolean withChoices) {
        return given(family).stream()
                .map(answer -> answer.parent() + (withChoices ? " (" + answer.choice() + ")" : ""))
                .collect(Collectors.joining(", "));
    }

    private boolean reached(Addressees.Family family) {
        return family.parents().stream().anyMatch(this::got);
    }

    private String reachedParents(Addressees.Family family) {
        return family.parents().stream()
                .filter(this::got)
                .map(parent -> parent.name()
                        + row(parent)
                                .map(LedgerRow::reason)
                                .map(reason -> " (" + reason + ")")
                                .orElse(""))
                .collect(Collectors.joining(", "));
    }

    /** Nobody has it for this child, and nobody is going to. */
    private boolean toPhone(Addressees.Family family) {
        return family.parents().stream()
                .allMatch(parent -> parent.chatId() == null
                        || row(parent)
                                .filter(row -> row.outcome() != Outcome.SENT
                                        && !row.outcome().pending())
                                .isPresent());
    }

    private Optional<LedgerRow> row(Addressees.Parent parent) {
        return Optional.ofNullable(parent.chatId()).map(ledger::get);
    }

    private String state(Addressees.Parent parent) {
        if (parent.chatId() == null) {
            return "has not joined";
        }
        return got(parent)
                ? "reached"
                : row(parent)
                        .map(row -> TallyReport.why(row.outcome(), Objects.toString(row.reason(), "")))
                        .orElse("still waiting");
    }

    private static String counted(String heading, Stream<String> lines) {
        List<String> all = lines.toList();
        return section(heading + ": " + all.size(), all);
    }

    private static String section(String heading, List<String> lines) {
        return lines.isEmpty() ? "" : "\n\n" + Html.bold(heading) + "\n" + Words.bullets(lines, MOST_LINES);
    }
}
