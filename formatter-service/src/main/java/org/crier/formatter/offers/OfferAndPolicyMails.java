package org.crier.formatter.offers;

import jakarta.inject.Singleton;
import org.crier.formatter.pipeline.Specialists;
import org.crier.formatter.policies.PolicyMails;
import org.crier.formatter.reading.Reading;
import org.crier.model.ingest.IngestApi;
import org.crier.model.notice.RawNotice;

/** Hands mails over from the pipeline. The portal's notices always go out as they are, whatever their wording. */
@Singleton
public class OfferAndPolicyMails implements Specialists {
    private final OfferMails offers;
    private final PolicyMails policies;

    OfferAndPolicyMails(OfferMails offers, PolicyMails policies) {
        this.offers = offers;
        this.policies = policies;
    }

    @Override
    public boolean take(RawNotice raw, Reading reading) {
        return !raw.source().equalsIgnoreCase(IngestApi.SUPERSET)
                && (offers.take(raw, reading) || policies.take(raw, reading));
    }
}
