package org.crier.formatter.policies;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.crier.formatter.reading.NoticeReading;
import org.crier.model.Times;
import org.crier.model.notice.Category;
import org.crier.model.notice.RawNotice;
import org.crier.model.placement.Policy;

/** Keeps each batch's policy up to date from mail. */
@Singleton
public class PolicyMailHandler {
    private final PolicyRepository policies;
    private final ZoneId zone;

    public PolicyMailHandler(PolicyRepository policies, Times times) {
        this.policies = policies;
        this.zone = times.zone();
    }

    /** @return whether it is a policy, which is not announced. An older mail does not replace a newer policy */
    public boolean take(RawNotice raw, NoticeReading reading) {
        Optional<PolicyMail> mail = reading.students().isEmpty()
                ? PolicyMail.read(
                        reading.origin().title(),
                        raw.content(),
                        reading.category() == Category.POLICY,
                        reading.terms().batchYear())
                : Optional.empty();
        mail.ifPresent(policy -> store(
                policy,
                Objects.requireNonNullElse(raw.updatedAt(), reading.origin().publishedAt())));
        return mail.isPresent();
    }

    private void store(PolicyMail mail, Instant at) {
        LocalDate day = LocalDate.ofInstant(at, zone);
        Policy known = policies.findByIdOptional(mail.year())
                .orElseGet(() -> PolicyBuilder.of(mail.year(), mail.title(), "", List.of(), at, at));
        if (!at.isBefore(known.updatedAt())) {
            policies.persistOrUpdate(PolicyBuilder.revised(known, mail.markdown(), day, at));
        }
    }
}
