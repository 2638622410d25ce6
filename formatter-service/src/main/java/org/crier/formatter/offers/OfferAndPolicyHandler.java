package org.crier.formatter.offers;

import jakarta.inject.Singleton;
import org.crier.formatter.pipeline.SpecialMailHandler;
import org.crier.formatter.policies.PolicyMailHandler;
import org.crier.formatter.reading.NoticeReading;
import org.crier.model.ingest.IngestApi;
import org.crier.model.notice.RawNotice;

/** Hands mails over from the pipeline. The portal's notices always go out as they are, whatever their wording, and so does a policy that comes with files. One with a held table is not filed. */
@Singleton
public class OfferAndPolicyHandler implements SpecialMailHandler {
    private final OfferMailHandler offers;
    private final PolicyMailHandler policies;

    OfferAndPolicyHandler(OfferMailHandler offers, PolicyMailHandler policies) {
        this.offers = offers;
        this.policies = policies;
    }

    @Override
    public boolean take(RawNotice raw, NoticeReading reading) {
        return offers.take(raw, reading)
                || (!raw.source().equalsIgnoreCase(IngestApi.SUPERSET)
                        && reading.origin().heldParts().stream().allMatch(part -> part.fileId() != null)
                        && policies.take(raw, reading)
                        && reading.origin().files().isEmpty()
                        && reading.origin().held().isEmpty());
    }
}
