package org.crier.formatter.corrections;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.crier.formatter.reading.NoticeOrigin;
import org.crier.formatter.reading.NoticeReader;
import org.crier.formatter.reading.NoticeReading;
import org.crier.model.Json;
import org.crier.model.Times;
import org.crier.model.notice.Evidence;
import org.crier.model.notice.Facts;
import org.crier.model.notice.FormatterApi;
import org.crier.model.notice.RawNotice;

/** Reads an admin's edit of a notice's words. A fact changes only where the edit changes what the rules read of it. */
public record RewordingReader(Times times) {
    /** Both sides are read from HTML of the same making, so that only the edits differ. */
    public record Versions(NoticeReading before, NoticeReading after) {}

    public Versions read(NoticeReading stored, FormatterApi.Rewording rewording) {
        NoticeReading unedited = byRules(stored, stored.origin().title(), rewording.unedited());
        NoticeReading edited = byRules(stored, rewording.title(), rewording.content());
        ObjectNode facts = Json.MAPPER.valueToTree(stored.facts());
        JsonNode was = Json.MAPPER.valueToTree(unedited.facts());
        JsonNode is = Json.MAPPER.valueToTree(edited.facts());
        Stream.concat(was.propertyStream(), is.propertyStream())
                .map(Map.Entry::getKey)
                .filter(fact -> !was.path(fact).equals(is.path(fact)))
                .forEach(fact -> facts.set(fact, is.get(fact)));
        List<Evidence> evidence = Stream.concat(
                        stored.evidence().stream()
                                .filter(each -> !unedited.evidence().contains(each)
                                        || edited.evidence().contains(each)),
                        edited.evidence().stream()
                                .filter(each -> !unedited.evidence().contains(each)))
                .toList();
        NoticeReading list = edited.students().isEmpty() ? stored : edited;
        return new Versions(
                new NoticeReading(
                        stored.origin(),
                        stored.form(),
                        stored.category(),
                        stored.facts(),
                        unedited.body(),
                        stored.students(),
                        stored.reader(),
                        stored.terms(),
                        stored.evidence(),
                        stored.concernsOthers()),
                new NoticeReading(
                        edited.origin(),
                        edited.form(),
                        stored.category(),
                        Json.MAPPER.convertValue(facts, Facts.class),
                        edited.body(),
                        list.students(),
                        stored.reader(),
                        stored.terms(),
                        evidence,
                        list.concernsOthers()));
    }

    private NoticeReading byRules(NoticeReading stored, String title, String content) {
        NoticeOrigin origin = stored.origin();
        RawNotice raw = new RawNotice(
                origin.sourceId(),
                origin.source(),
                title,
                content,
                origin.author(),
                origin.publishedAt(),
                null,
                stored.category().wireName(),
                false);
        return new NoticeReader(times)
                .read(raw, NoticeOrigin.of(raw, origin.publishedAt()).with(origin.files()));
    }
}
