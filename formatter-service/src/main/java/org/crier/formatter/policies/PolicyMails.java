package org.crier.formatter.policies;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.crier.model.Times;
import org.crier.model.notice.Category;
import org.crier.model.notice.RawNotice;
import org.crier.model.placement.Policy;
import org.crier.runtime.store.Database;
import org.crier.runtime.store.Store;

/** Keeps each batch's policy up to date from mail. */
@Singleton
public class PolicyMails {
    private final Store<Policy> policies;
    private final ZoneId zone;

    public PolicyMails(Database database, Times times) {
        this.policies = database.policies();
        this.zone = times.zone();
    }

    /**
     * @param at when it was sent: an older mail does not replace a newer policy
     * @return whether it is a policy, which is not announced
     */
    public boolean take(RawNotice raw, Category category, Instant at) {
        Optional<PolicyMail> mail = PolicyMail.read(raw.title(), raw.content(), category == Category.POLICY);
        mail.ifPresent(policy -> store(policy, at));
        return mail.isPresent();
    }

    private void store(PolicyMail mail, Instant at) {
        LocalDate day = LocalDate.ofInstant(at, zone);
        Policy known = policies.get(mail.year())
                .orElseGet(() -> PolicyDocuments.of(mail.year(), mail.title(), "", List.of(), at, at));
        if (!at.isBefore(known.updatedAt())) {
            policies.put(PolicyDocuments.revised(known, mail.markdown(), day, at));
        }
    }
}
