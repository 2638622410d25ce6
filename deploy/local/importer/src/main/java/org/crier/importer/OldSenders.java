package org.crier.importer;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.model.ingest.IngestApi;

/** Whose mail the Python bot published. It took anybody's, so these are proposed to the admins, never trusted outright. */
final class OldSenders {
    private static final Pattern ADDRESS = Pattern.compile("[\\w.+-]{1,64}@[\\w-]{1,63}(?:\\.[\\w-]{1,63})+");

    private OldSenders() {}

    /** Addresses with their number of mails, the most frequent first. */
    static List<Map.Entry<String, Long>> in(OldData data) {
        Stream<Optional<String>> headers = Stream.concat(
                data.of(OldCollection.OFFERS).stream()
                        .map(offer ->
                                offer.text("email_sender", "source_email.from", "source_email.sender", "source_email")),
                data.of(OldCollection.NOTICES).stream()
                        .filter(notice -> OldNotices.source(notice).equals(IngestApi.EMAIL))
                        .map(notice -> notice.text("author")));
        return headers
                .flatMap(Optional::stream)
                .flatMap(header ->
                        ADDRESS
                                .matcher(header)
                                .results()
                                .map(MatchResult::group)
                                .reduce((first, last) -> last)
                                .stream())
                .collect(Collectors.groupingBy(
                        address -> address.toLowerCase(Locale.ROOT), TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .toList();
    }
}
