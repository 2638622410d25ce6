package org.crier.gateway.http.web.writing;

import io.quarkus.qute.RawString;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.crier.gateway.admin.writing.NoticePreview;
import org.crier.gateway.bot.screens.Words;
import org.crier.gateway.http.web.parts.DateLabels;
import org.crier.gateway.http.web.parts.FactList;
import org.crier.gateway.http.web.parts.HtmlSanitizer;
import org.crier.gateway.http.web.placements.EligibilityFacts;
import org.crier.kit.text.GroupQuestion;
import org.crier.kit.text.PartQuestion;
import org.crier.model.delivery.DeliveryReport;
import org.crier.model.delivery.DispatcherApi;
import org.crier.model.message.Button;
import org.crier.model.message.FormattedNotice;
import org.crier.model.message.Poster;
import org.crier.model.message.Revision;
import org.crier.model.notice.Category;
import org.crier.model.notice.Detail;
import org.crier.model.notice.Evidence;
import org.crier.model.notice.Facts;
import org.crier.model.notice.HeldPart;
import org.crier.model.notice.Notice;
import org.crier.model.notice.Student;
import org.crier.model.notice.StudentGroup;
import org.crier.telegram.text.Html;
import org.jspecify.annotations.Nullable;

/** How a notice was understood, what people get of it, and how many they are. */
public record PreviewView(
        List<Bubble> bubbles,
        List<ReadFact> facts,
        List<Detail> figures,
        List<String> warnings,
        List<StudentGroup> groups,
        List<HeldPart> held) {
    public record Bubble(String heading, RawString html, List<String> buttons) {}

    public record ReadFact(String label, String value, String evidence) {}

    static PreviewView of(NoticePreview preview, DateLabels dates) {
        return new PreviewView(
                bubbles(preview),
                facts(preview.notice(), dates),
                figures(preview.reach()),
                warnings(preview),
                preview.notice().groups(),
                preview.notice().held());
    }

    static PreviewView ofStored(Notice notice, DateLabels dates) {
        return new PreviewView(
                List.of(bubble("It says now", notice.message(), List.of())),
                facts(notice, dates),
                List.of(),
                List.of(),
                List.of(),
                List.of());
    }

    private static List<Bubble> bubbles(NoticePreview preview) {
        FormattedNotice message = preview.message();
        if (message == null) {
            return List.of(bubble("As it is stored", preview.notice().message(), List.of()));
        }
        List<String> buttons = message.buttons().stream()
                .flatMap(List::stream)
                .map(Button::label)
                .toList();
        Revision revision = message.revision();
        Poster poster = message.poster();
        List<Bubble> bubbles = new ArrayList<>();
        if (revision != null && revision.change() != null) {
            bubbles.add(bubble("Those who have the earlier message get", revision.change(), List.of()));
        }
        bubbles.add(bubble(
                revision == null || revision.kind() == Revision.Kind.WHOLE
                        ? "Everyone gets"
                        : revision.kind() == Revision.Kind.EDIT
                                ? "The earlier message is edited to"
                                : "Everyone else gets",
                (poster == null ? "" : "🖼 " + Html.code(poster.name()) + "\n") + message.text(),
                buttons));
        preview.personal().ifPresent(own -> bubbles.add(bubble("A listed student gets", own, buttons)));
        return bubbles;
    }

    private static Bubble bubble(String heading, String html, List<String> buttons) {
        return new Bubble(heading, HtmlSanitizer.html(html), buttons);
    }

    private static List<ReadFact> facts(Notice notice, DateLabels dates) {
        Facts facts = notice.facts();
        Map<Evidence.Claim, String> words = notice.evidence().stream()
                .collect(Collectors.toMap(Evidence::claim, Evidence::words, (one, later) -> later));
        List<ReadFact> read = new ArrayList<>(List.of(
                new ReadFact("Category", notice.category().tag(), ""),
                new ReadFact(
                        "Company",
                        Objects.toString(facts.company(), "none"),
                        words.getOrDefault(Evidence.Claim.COMPANY, "")),
                new ReadFact(
                        "Deadline",
                        facts.deadline() != null
                                ? dates.due(facts.deadline(), facts.deadlineIsDay())
                                : facts.deadlineWords() == null ? "none" : "not certain, so shown as written",
                        words.getOrDefault(Evidence.Claim.DEADLINE, ""))));
        new FactList()
                .add("Role", facts.role())
                .add("Begins", facts.startsAt(), dates)
                .add("Venue", facts.venue())
                .add("Pay", facts.pay())
                .list()
                .forEach(fact -> read.add(new ReadFact(fact.label(), fact.value(), "")));
        if (facts.eligibility() != null) {
            read.add(new ReadFact(
                    "Criteria",
                    EligibilityFacts.of(facts.eligibility()).stream()
                            .map(each -> each.label() + ": " + each.value())
                            .collect(Collectors.joining("; ")),
                    words.getOrDefault(Evidence.Claim.CRITERIA, "")));
        }
        if (facts.change() != null) {
            read.add(new ReadFact(
                    "Change to the drive",
                    facts.change().wireName().replace('_', ' '),
                    words.getOrDefault(Evidence.Claim.CHANGE, "")));
        }
        notice.students().stream()
                .collect(Collectors.groupingBy(Student::outcome, TreeMap::new, Collectors.toList()))
                .forEach((outcome, students) -> read.add(new ReadFact(
                        Words.count(students.size(), "student"),
                        GroupQuestion.label(outcome),
                        words.getOrDefault(
                                Evidence.Claim.LIST,
                                Objects.toString(students.get(0).evidence(), "")))));
        return read;
    }

    private static List<Detail> figures(DispatcherApi.@Nullable Reach reach) {
        return reach == null
                ? List.of()
                : List.of(
                        new Detail("Will get it", String.valueOf(reach.people())),
                        new Detail("Personally", String.valueOf(reach.personally())),
                        new Detail(
                                "Will not get it",
                                String.valueOf(reach.unreachable()
                                        + reach.leftOut().stream()
                                                .mapToInt(DeliveryReport.LeftOut::count)
                                                .sum())));
    }

    private static List<String> warnings(NoticePreview preview) {
        Notice notice = preview.notice();
        List<String> warnings = new ArrayList<>();
        DispatcherApi.Reach reach = preview.reach();
        if (reach == null) {
            warnings.add(
                    notice.superseded()
                            ? "It repeats the last notice word for word, so nothing is sent."
                            : "It was never sent, so nobody is told.");
        } else {
            reach.leftOut().forEach(group -> warnings.add(group.count() + " left out: " + group.reason() + "."));
            if (reach.unreachable() > 0) {
                warnings.add(reach.unreachable() + " cannot be reached on Telegram.");
            }
            if (reach.listedAbsent() > 0) {
                warnings.add(reach.listedAbsent()
                        + " on the list cannot be told personally: no subscriber within reach has their number.");
            }
            if (reach.channels() > 0) {
                warnings.add("It also goes to " + Words.count(reach.channels(), "channel") + ".");
            }
        }
        long unnumbered = notice.students().stream()
                .filter(student -> student.enrollment() == null)
                .count();
        if (unnumbered > 0) {
            warnings.add(unnumbered + " on the list have no number, and get the message for everyone.");
        }
        notice.files().stream()
                .filter(file -> file.note() != null)
                .forEach(file -> warnings.add(file.name() + ": " + file.note() + "."));
        notice.held().stream()
                .filter(part -> part.state() == HeldPart.State.LEFT_OUT)
                .map(PartQuestion::words)
                .forEach(warnings::add);
        if (notice.messageId() != null
                && notice.category() == Category.POLICY
                && notice.files().isEmpty()) {
            warnings.add("A new policy for a batch is filed under Policies, and is not announced.");
        }
        if (notice.category() == Category.PLACEMENT_OFFER) {
            warnings.add(
                    "New final offers count in the statistics. They go out as a summary if they state their pay and no way to accept.");
        }
        return warnings;
    }
}
