package org.crier.dispatcher.sending;

import java.util.Objects;
import org.crier.model.delivery.LedgerRow;
import org.crier.model.message.FormattedNotice;
import org.crier.model.message.Personal;
import org.crier.model.message.Revision;
import org.crier.model.message.Series;
import org.crier.telegram.text.Splitter;
import org.jspecify.annotations.Nullable;

/**
 * What one recipient gets of a message.
 *
 * @param anchorId the earlier message that this one edits or replies to
 */
public record RecipientText(
        Form form, String html, @Nullable Long anchorId) {
    public enum Form {
        /** The whole message, which later revisions then refer to. */
        WHOLE,
        CHANGE,
        EDIT
    }

    public static RecipientText of(SendTask task) {
        FormattedNotice message = task.message();
        Personal personal = message.personal();
        Personal.Listed listed = task.delivery().listed();
        Series series = message.series();
        // The parts of a series carry the note themselves, as their heading.
        String note =
                series == null || series.parts().isEmpty() ? task.delivery().note() : null;
        String whole = withNote(personal != null && listed != null ? personal.textFor(listed) : message.text(), note);
        Revision revision = message.revision();
        LedgerRow previous = task.previous();
        if (revision == null || previous == null) {
            return new RecipientText(Form.WHOLE, whole, null);
        }
        boolean newsForThem = listed != null && (listed.changed() || previous.listed() == null);
        if (newsForThem || revision.kind() == Revision.Kind.WHOLE) {
            return new RecipientText(Form.WHOLE, whole, previous.anchorId());
        }
        if (revision.kind() == Revision.Kind.EDIT) {
            return new RecipientText(
                    Splitter.fits(whole, Splitter.Limits.MESSAGE) ? Form.EDIT : Form.WHOLE, whole, previous.anchorId());
        }
        return new RecipientText(
                Form.CHANGE,
                withNote(String.valueOf(revision.change()), Objects.equals(note, previous.note()) ? null : note),
                previous.anchorId());
    }

    /** Right under the bold heading, where it is read first. */
    private static String withNote(String html, @Nullable String note) {
        if (note == null) {
            return html;
        }
        int headingEnd = html.indexOf('\n', html.indexOf("</b>"));
        return headingEnd < 0
                ? html + "\n" + note
                : html.substring(0, headingEnd) + "\n" + note + html.substring(headingEnd);
    }
}
