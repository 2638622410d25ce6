package org.crier.formatter.drives;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.quarkus.mongodb.panache.common.MongoEntity;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.crier.formatter.markup.WordMatcher;
import org.crier.formatter.reading.NoticeReading;
import org.crier.model.Companies;
import org.crier.model.Ids;
import org.crier.model.notice.Category;
import org.crier.model.notice.Facts;
import org.crier.model.notice.Notice;
import org.crier.model.notice.StudentOutcome;
import org.jspecify.annotations.Nullable;

/**
 * A document of {@code Drives}: one company's selection for one role, as far as the notices tell.
 *
 * @param role empty where no notice names it
 * @param lists the notices that list its students, oldest first
 * @param postingId its latest posting
 * @param deadline for applying, as last announced
 */
@MongoEntity(collection = "Drives")
public record Drive(
        String id,
        String company,
        String role,
        Instant activeAt,
        List<String> hiringFlow,
        List<Listing> lists,
        List<Session> sessions,
        @Nullable String postingId,
        @Nullable Instant deadline) {
    private static final int MOST_KEPT = 40;

    /** @param removes it names only students who are out */
    public record Listing(
            String noticeId,
            @Nullable Integer stageNumber,
            Instant publishedAt,
            @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean removes) {}

    public record Session(
            int stageNumber,
            @Nullable String venue,
            Instant startsAt,
            @Nullable Instant endsAt,
            Instant publishedAt) {}

    static String idOf(String company, String role) {
        return Ids.of(Companies.key(company), WordMatcher.key(role));
    }

    static Drive begun(String company, String role, Instant at) {
        return new Drive(idOf(company, role), company, role, at, List.of(), List.of(), List.of(), null, null);
    }

    /** The list of this stage if there is one, else the latest. */
    Optional<Listing> listFor(@Nullable Integer stageNumber) {
        return lists.stream()
                .filter(list -> !list.removes() && stageNumber != null && stageNumber.equals(list.stageNumber()))
                .reduce((older, newer) -> newer)
                .or(() -> lists.stream().filter(list -> !list.removes()).reduce((older, newer) -> newer));
    }

    Optional<Session> sessionOf(@Nullable Integer stageNumber) {
        return sessions.stream()
                .filter(session -> stageNumber != null && session.stageNumber() == stageNumber)
                .reduce((older, newer) -> newer);
    }

    Drive after(NoticeReading reading) {
        Facts facts = reading.facts();
        Instant at = reading.origin().publishedAt();
        List<Listing> newLists = new ArrayList<>(lists);
        newLists.removeIf(list -> list.noticeId().equals(reading.origin().id()));
        boolean removes = reading.students().stream().allMatch(student -> student.outcome() == StudentOutcome.OUT);
        boolean advances = reading.students().stream()
                .anyMatch(student -> student.outcome().good());
        if (!reading.students().isEmpty()
                && (removes
                        || advances
                        || (reading.category() == Category.SHORTLISTING && !reading.concernsOthers()))) {
            newLists.add(new Listing(reading.origin().id(), facts.stageNumber(), at, removes));
        }
        boolean posting = reading.category() == Category.JOB_POSTING;
        boolean setsDeadline = facts.deadline() != null
                && (posting || (facts.change() != null && facts.change().amendsPosting()));
        List<Session> newSessions =
                new ArrayList<>(facts.change() != null && facts.change().callsOff() ? List.of() : sessions);
        if (facts.stageNumber() != null && facts.startsAt() != null) {
            newSessions.add(new Session(facts.stageNumber(), facts.venue(), facts.startsAt(), facts.endsAt(), at));
        }
        return new Drive(
                id,
                company,
                role,
                at.isAfter(activeAt) ? at : activeAt,
                facts.hiringFlow().isEmpty() ? hiringFlow : facts.hiringFlow(),
                latest(newLists, Listing::publishedAt),
                latest(newSessions, Session::publishedAt),
                posting ? reading.origin().id() : postingId,
                setsDeadline ? facts.deadline() : deadline);
    }

    /** As if a recalled notice had listed nobody, and set no time. */
    Drive without(Notice recalled) {
        return new Drive(
                id,
                company,
                role,
                activeAt,
                hiringFlow,
                lists.stream()
                        .filter(list -> !list.noticeId().equals(recalled.id()))
                        .toList(),
                sessions.stream()
                        .filter(session -> !session.publishedAt().equals(recalled.publishedAt()))
                        .toList(),
                recalled.id().equals(postingId) ? null : postingId,
                deadline != null && deadline.equals(recalled.facts().deadline()) ? null : deadline);
    }

    private static <T> List<T> latest(List<T> entries, Function<T, Instant> time) {
        return entries.stream()
                .sorted(Comparator.comparing(time))
                .skip(Math.max(0, entries.size() - MOST_KEPT))
                .toList();
    }
}
