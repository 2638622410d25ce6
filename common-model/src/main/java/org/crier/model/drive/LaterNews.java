package org.crier.model.drive;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.crier.model.Times;
import org.crier.model.notice.Category;
import org.crier.model.notice.Facts;
import org.jspecify.annotations.Nullable;

/**
 * What has become of one notice's facts since it was published. Pages, copies, digests and late messages all ask here.
 *
 * @param stated as the notice itself has them
 * @param drive null for a notice that is in none
 */
public record LaterNews(
        String noticeId,
        Category category,
        Facts stated,
        @Nullable Drive drive) {

    /** The notice's facts, with the deadline, terms, time and venue that hold now. */
    public Facts facts() {
        Posting posting = posting();
        Posting terms = category == Category.JOB_POSTING ? posting : null;
        Round round = round();
        return new Facts(
                stated.company(),
                stated.role(),
                stated.stage(),
                stated.stageNumber(),
                stated.finalRound(),
                round == null ? stated.venue() : round.venue(),
                round == null ? stated.startsAt() : round.startsAt(),
                round == null ? stated.endsAt() : round.endsAt(),
                posting == null ? stated.deadline() : posting.deadline(),
                stated.link(),
                terms == null ? stated.location() : terms.location(),
                terms == null ? stated.pay() : terms.pay(),
                terms == null ? stated.eligibility() : terms.eligibility(),
                drive != null && category == Category.SHORTLISTING ? drive.hiringFlow() : stated.hiringFlow(),
                stated.details(),
                stated.jobId(),
                posting == null ? stated.deadlineIsDay() : posting.deadlineIsDay(),
                posting == null ? stated.deadlineWords() : posting.deadlineWords(),
                stated.change(),
                stated.offer());
    }

    /** Set while the drive, or the round that the notice is about, is called off. */
    public @Nullable Interruption interruption() {
        Round round = round();
        return drive != null && drive.halt() != null ? drive.halt() : round == null ? null : round.interruption();
    }

    /** Whether its deadline is the one for applying, which the drive's posting keeps. */
    public boolean aboutApplying() {
        return posting() != null;
    }

    /** A line of plain text for each thing that is no longer as the notice says. */
    public List<String> lines(Times times) {
        Interruption interruption = interruption();
        if (interruption != null) {
            return interruption.noticeId().equals(noticeId) ? List.of() : List.of(interruption.words(times));
        }
        Facts now = facts();
        Round round = round();
        List<String> lines = new ArrayList<>();
        // An addendum states only some of the terms, and the others are no change to it.
        Posting posting = posting();
        boolean statesAll = stated.change() == null || (posting != null && noticeId.equals(posting.noticeId()));
        if ((statesAll || stated.deadline() != null) && !Objects.equals(now.deadline(), stated.deadline())) {
            lines.add("New deadline: "
                    + (now.deadline() == null
                            ? Objects.toString(now.deadlineWords(), "none")
                            : times.deadline(now.deadline(), now.deadlineIsDay())));
        }
        if (statesAll && stated.eligibility() != null && !stated.eligibility().equals(now.eligibility())) {
            lines.add("The criteria have changed");
        }
        if (stated.pay() != null && !stated.pay().equals(now.pay())) {
            lines.add("New pay: " + now.pay());
        }
        if (round != null
                && round.noticeIds().indexOf(noticeId) < round.noticeIds().size() - 1) {
            String day = stated.detail(Facts.DAY);
            boolean hadTime = stated.startsAt() != null || day != null;
            if (round.startsAt() != null && !round.startsAt().equals(stated.startsAt())) {
                lines.add((hadTime ? "New time: " : "Time: ") + times.dayAndTime(round.startsAt()));
            } else if (round.day() != null && !times.day(round.day()).equals(day)) {
                lines.add((hadTime ? "New date: " : "Date: ") + times.day(round.day()));
            }
            if (round.venue() != null && !round.venue().equalsIgnoreCase(stated.venue())) {
                lines.add((stated.venue() == null ? "Venue: " : "New venue: ") + round.venue());
            }
        }
        if (drive != null && stated.change() != null && stated.change().haltsDrive()) {
            lines.add("The drive has been taken up again");
        }
        return lines;
    }

    private @Nullable Round round() {
        return drive == null ? null : drive.roundOf(noticeId).orElse(null);
    }

    private @Nullable Posting posting() {
        Posting posting = drive == null ? null : drive.posting();
        return posting != null
                        && (category == Category.JOB_POSTING
                                || (stated.deadline() != null
                                        && posting.deadlines().contains(stated.deadline())))
                ? posting
                : null;
    }
}
