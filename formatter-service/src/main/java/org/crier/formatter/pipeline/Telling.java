package org.crier.formatter.pipeline;

import java.util.Set;
import org.crier.formatter.markup.Line;
import org.crier.formatter.messages.Composer.Mark;
import org.crier.formatter.messages.Headlines;
import org.crier.formatter.reading.Form;
import org.crier.formatter.reading.Reading;
import org.crier.formatter.revisions.Comparison;
import org.crier.formatter.revisions.Difference;
import org.crier.formatter.revisions.Gist;
import org.crier.formatter.revisions.ListChanges;
import org.crier.formatter.revisions.NoticeThread.Announced;
import org.crier.model.Times;
import org.crier.model.message.Revision;
import org.crier.telegram.text.Html;
import org.crier.telegram.text.Splitter;
import org.crier.telegram.text.Splitter.Limits;
import org.jspecify.annotations.Nullable;

/** How a notice is put to those who got the last one of its thread. */
final class Telling {
    /** A longer change is no quicker to read than the notice. */
    private static final Limits SHORT = Limits.MESSAGE.scaled(0.4);

    private final @Nullable Revision revision;
    private final Mark mark;
    private final Set<String> affected;

    /** @param edit it comes under an id that is already known */
    Telling(@Nullable Announced last, Gist says, Reading reading, boolean edit, Times times) {
        if (last == null) {
            revision = null;
            mark = edit ? Mark.UPDATED : Mark.NONE;
            affected = Set.of();
            return;
        }
        Difference difference = Comparison.between(last.gist(), says, reading, times);
        affected = new ListChanges(last.gist().students(), says.students()).affected();
        String change = difference instanceof Difference.Values values ? change(values, reading, edit) : null;
        if (change != null && Splitter.fits(change, SHORT)) {
            revision = new Revision(last.messageId(), Revision.Kind.CHANGE, change);
            mark = edit ? Mark.UPDATED : Mark.NONE;
        } else {
            boolean unchanged = difference instanceof Difference.None;
            revision =
                    new Revision(last.messageId(), unchanged && edit ? Revision.Kind.EDIT : Revision.Kind.WHOLE, null);
            mark = unchanged && !edit ? Mark.REPEATED : Mark.UPDATED;
        }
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

    Fate outcome() {
        return revision == null
                ? Fate.SENT
                : switch (revision.kind()) {
                    case CHANGE -> Fate.CHANGE;
                    case WHOLE -> Fate.WHOLE;
                    case EDIT -> Fate.EDIT;
                };
    }

    private static String change(Difference.Values values, Reading reading, boolean edit) {
        String stage = reading.freeText() || reading.facts().stage() == null
                ? ""
                : " · " + reading.facts().stage();
        // What a deadline notice adds in its own words must not be lost.
        String note = reading.form() == Form.NEW_DEADLINE && !reading.body().isEmpty()
                ? "\n\n" + Line.html(reading.body())
                : "";
        return Difference.message(values.changes(), Headlines.subject(reading) + stage)
                + note
                + (edit ? "\n" + Html.italic("The notice was updated.") : "");
    }
}
