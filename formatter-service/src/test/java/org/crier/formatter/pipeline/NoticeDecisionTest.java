package org.crier.formatter.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import org.bson.Document;
import org.crier.formatter.FormatterFixture;
import org.crier.formatter.PortalSamples;
import org.crier.formatter.archive.Archive;
import org.crier.model.message.FormattedNotice;
import org.crier.model.notice.Notice;
import org.crier.runtime.store.Documents;
import org.junit.jupiter.api.Test;

@QuarkusTest
class NoticeDecisionTest {

    @Test
    void itsLargePartsAreStoredAsTextAndReadFromTextOrDocuments() {
        Archive archive = FormatterFixture.storedArchive();
        FormattedNotice message = new FormatterFixture(archive, Map.of())
                .post(PortalSamples.POSTING, PortalSamples.posting("September, 14, 09:00 AM"));
        NoticeDecision.Writes pending =
                new NoticeDecision.Writes(archive.all(Notice.class), List.of(), List.of(), List.of(), List.of());
        NoticeDecision done = archive.all(NoticeDecision.class).get(0);
        NoticeDecision decision =
                new NoticeDecision(done.id(), done.outcome(), done.reader(), message, List.of(), pending);

        Document asText = Documents.of(decision);
        Document nested = Documents.of(decision)
                .append("message", Documents.value(message))
                .append("pending", Documents.value(pending));

        assertThat(List.of(asText.get("message"), asText.get("pending"))).hasOnlyElementsOfType(String.class);
        assertThat(Documents.read(asText, NoticeDecision.class)).isEqualTo(decision);
        assertThat(Documents.read(nested, NoticeDecision.class)).isEqualTo(decision);
    }
}
