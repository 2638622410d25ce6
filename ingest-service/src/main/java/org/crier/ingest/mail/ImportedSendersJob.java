package org.crier.ingest.mail;

import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import org.crier.kit.Outages;

/** Asks the admins about the mail senders that an import found. */
@Singleton
class ImportedSendersJob {
    private final ImportedSendersRepository imports;
    private final MailReviewService review;

    ImportedSendersJob(ImportedSendersRepository imports, MailReviewService review) {
        this.imports = imports;
        this.review = review;
    }

    @Scheduled(every = "15s", delayed = "5s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void propose() {
        Outages.attempt(() -> imports.unproposed().forEach(senders -> {
            review.propose(senders.addresses());
            imports.markProposed(senders.id());
        }));
    }
}
