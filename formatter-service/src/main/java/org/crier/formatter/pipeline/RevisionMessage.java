package org.crier.formatter.pipeline;

import java.util.List;
import java.util.Set;
import org.crier.formatter.messages.Headline;
import org.crier.formatter.messages.HeadlineWriter;
import org.crier.formatter.messages.MessageComposer;
import org.crier.formatter.messages.MessageComposer.Mark;
import org.crier.formatter.reading.NoticeReading;
import org.crier.formatter.reading.PortalTemplate;
import org.crier.formatter.revisions.NoticeThread.Announced;
import org.crier.formatter.revisions.VersionComparator;
import org.crier.formatter.revisions.VersionDifference;
import org.crier.formatter.revisions.VersionSummary;
import org.crier.kit.text.NoticeLine;
import org.crier.model.Times;
import org.crier.model.message.About;
import org.crier.model.message.Revision;
import org.crier.telegram.text.Html;
import org.crier.telegram.text.Splitter;
import org.crier.telegram.text.Splitter.Limits;
import org.jspecify.annotations.Nullable;

/** What a re-post says to those who got the last notice of its thread. */
final class RevisionMessage {
    /** A longer change is no quicker to read than the notice. */
    private static final Limits SHORT = Limits.MESSAGE.scaled(0.4);

    private static final int LONGEST_SUBJECT = 85;
    private static final double CLEARLY_SHORTER = 0.8;

    private final @Nullable Revision revision;
    private final Mark mark;
    private final Set<String> affected;
    private final About.@Nullable Purpose purpose;

    /**
     * @param edit it comes under an id that is already known
     * @param repeatsList its drive has had this list already
     */
    RevisionMessage(
            @Nullable Announced last,
            VersionSummary says,
            NoticeReading reading,
            boolean edit,
            boolean repeatsList,
            Times times) {
        if (last == null) {
            revision = null;
            mark = edit ? Mark.UPDATED : Mark.NONE;
            affected = Set.of();
            purpose = repeatsList ? About.Purpose.REPEATS_LIST : PurposeReader.ofFirst(reading);
            return;
        }
        VersionDifference difference = VersionComparator.between(last.gist(), says, reading, times);
        purpose = PurposeReader.ofRevision(last.gist().facts(), says.facts(), difference);
        affected = says.listChangesSince(last.gist()).affected();
        String change = difference instanceof VersionDifference.Values values
                ? change(values.changes(), reading, edit, times)
                : null;
        if (difference instanceof VersionDifference.Sentences sentences) {
            String reworded = change(sentences.changes(), reading, edit, times);
            String whole = new MessageComposer(reading, Mark.NONE, times).message();
            change = Html.visible(reworded).length() < Html.visible(whole).length() * CLEARLY_SHORTER ? reworded : null;
        }
        if (change != null && Splitter.fits(change, SHORT)) {
            revision = new Revision(last.messageId(), Revision.Kind.CHANGE, change);
            mark = edit ? Mark.UPDATED : Mark.NONE;
        } else {
            boolean unchanged = difference instanceof VersionDifference.None;
            revision =
                    new Revision(last.messageId(), unchanged && edit ? Revision.Kind.EDIT : Revision.Kind.WHOLE, null);
            mark = unchanged && !edit ? Mark.REPEATED : Mark.UPDATED;
        }
    }

    /** For a held part that the office has shared or kept. */
    RevisionMessage(Announced last, VersionSummary says) {
        revision = new Revision(last.messageId(), Revision.Kind.EDIT, null);
        mark = Mark.NONE;
        affected = says.listChangesSince(last.gist()).affected();
        purpose = About.Purpose.REPEATS_LIST;
    }

    /** For the students whose news the office has just stated. */
    RevisionMessage(NoticeReading reading, boolean toldOtherwise) {
        revision = null;
        mark = toldOtherwise ? Mark.CORRECTED : Mark.NONE;
        affected = Set.of();
        purpose = PurposeReader.ofFirst(reading);
    }

    @Nullable
    Revision revision() {
        return revision;
    }

    Mark mark() {
        return mark;
    }

    Set<String> affected() {
        return affected;
    }

    About.@Nullable Purpose purpose() {
        return purpose;
    }

    NoticeOutcome outcome() {
        return revision == null
                ? NoticeOutcome.SENT
                : switch (revision.kind()) {
                    case CHANGE -> NoticeOutcome.CHANGE;
                    case WHOLE -> NoticeOutcome.WHOLE;
                    case EDIT -> NoticeOutcome.EDIT;
                };
    }

    private static String change(
            List<VersionDifference.Change> changes, NoticeReading reading, boolean edit, Times times) {
        String stage = reading.freeText() || reading.facts().stage() == null
                ? ""
                : " · " + reading.facts().stage();
        // What a deadline notice adds in its own words must not be lost.
        String note =
                reading.form() == PortalTemplate.NEW_DEADLINE && !reading.body().isEmpty()
                        ? "\n\n" + NoticeLine.html(reading.body())
                        : "";
        String link = changes.stream().anyMatch(change -> change.label().equals("Deadline"))
                ? new MessageComposer(reading, Mark.NONE, times).mainLink()
                : "";
        return VersionDifference.message(
                        changes,
                        Headline.of(HeadlineWriter.subject(reading), LONGEST_SUBJECT)
                                        .cut()
                                + stage)
                + (link.isEmpty() ? "" : "\n" + link)
                + note
                + (edit ? "\n" + Html.italic("The notice was updated.") : "");
    }
}
