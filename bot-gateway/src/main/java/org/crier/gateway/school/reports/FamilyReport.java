package org.crier.gateway.school.messages;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.crier.gateway.bot.screens.Words;
import org.crier.gateway.delivery.TallyReport;
import org.crier.model.delivery.LedgerRow;
import org.crier.model.delivery.Outcome;
import org.crier.telegram.text.Html;
import org.jspecify.annotations.Nullable;

/** Tells a teacher who was reached and who was not, by their names on the roster and never by their accounts. */
final class FamilyReport {
    private static final int MOST_LINES = 60;

    private FamilyReport() {}

    /** @param ledger by chat; a chat without a row is still waiting */
    static String html(Post post, Map<Long, LedgerRow> ledger) {
        List<String> reached = new ArrayList<>();
        List<String> missed = new ArrayList<>();
        for (Addressees.Family family : post.addressees().families()) {
            List<String> have = new ArrayList<>();
            for (Addressees.Parent parent : family.parents()) {
                LedgerRow row = parent.chatId() == null ? null : ledger.get(parent.chatId());
                if (row != null && row.outcome() == Outcome.SENT) {
                    have.add(parent.name() + (row.reason() == null ? "" : " (" + row.reason() + ")"));
                } else {
                    missed.add(parent.name() + ", for " + family.child() + ": "
                            + (parent.chatId() == null ? "has not joined" : why(row)));
                }
            }
            if (family.parents().isEmpty()) {
                missed.add(family.line());
            }
            if (!have.isEmpty()) {
                reached.add(family.child() + ": " + String.join(", ", have));
            }
        }
        long parents = ledger.values().stream()
                .filter(row -> row.outcome() == Outcome.SENT)
                .count();
        int children = post.addressees().families().size();
        return (missed.isEmpty() ? "✅ " : "⚠️ ")
                + Html.bold("Reached " + Words.count(parents, "parent") + ", for " + reached.size() + " of "
                        + Words.count(children, "student"))
                + "\n" + Html.escape(post.title())
                + (missed.isEmpty() ? "" : "\n\n" + Html.bold("Not reached") + "\n" + Words.bullets(missed, MOST_LINES))
                + (reached.isEmpty() ? "" : "\n\n" + Html.bold("Reached") + "\n" + Words.bullets(reached, MOST_LINES));
    }

    private static String why(@Nullable LedgerRow row) {
        return row == null ? "still waiting" : TallyReport.why(row.outcome(), Objects.toString(row.reason(), ""));
    }
}
