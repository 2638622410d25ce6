package org.crier.ingest.mail.content;

import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crier.telegram.text.Html;
import org.jspecify.annotations.Nullable;

/**
 * A mail without the traces of its forwarding: the headers, and each forwarder's name, address and signature. What a
 * forwarder added in words stays, as it may be the news.
 *
 * @param author who wrote the original, by its unverified header
 * @param writtenAt when the original was, if it counts days from then
 */
record ForwardedMail(
        List<MailLine> lines,
        MailAddress author,
        String originalSubject,
        @Nullable Instant writtenAt) {
    static final Pattern SIGN_OFF = Pattern.compile("(?i)(--|_{5,}|sent from .{0,40}|get outlook for .{0,60}"
            + "|((with|best|warm|kind|many|yours|thanks?( you)?|regards|sincerely|cheers|and|&)[\\s,.!]*){1,5})");
    private static final int SIGNATURE_LINES = 10;

    static ForwardedMail strip(
            List<MailLine> all, MailAddress sender, boolean subjectSaysForwarded, ZonedDateTime sent) {
        List<MailAddress> chain = new ArrayList<>(List.of(sender));
        List<MailLine> notes = new ArrayList<>();
        String subject = "";
        Optional<ZonedDateTime> written = Optional.empty();
        int start = 0;
        int next = 0;
        while (next < all.size()) {
            Optional<ForwardHeaders> headers = ForwardHeaders.at(all, next);
            if (headers.isEmpty()) {
                next++;
                continue;
            }
            notes.addAll(unsigned(all.subList(start, next), chain.get(chain.size() - 1), true));
            notes.add(MailLine.GAP);
            chain.add(headers.get().from());
            subject = headers.get().subject();
            written = ForwardDates.parse(headers.get().date(), sent);
            start = headers.get().end();
            next = start;
        }
        if (chain.size() == 1 && subjectSaysForwarded) {
            chain.add(new MailAddress("", ""));
        }
        MailAddress author = chain.get(chain.size() - 1);
        List<MailLine> original = all.subList(start, all.size());
        for (MailAddress forwarder :
                chain.stream().filter(person -> !person.sameAs(author)).toList()) {
            notes = without(forwarder.name(), without(forwarder.address(), notes));
            // Their name may be on the original's own list of students, so there only the signature goes.
            original = without(forwarder.address(), unsigned(original, forwarder, false));
        }
        boolean relative = original.stream().anyMatch(ForwardDates::countsDays);
        Optional<Instant> earlier = written.filter(
                        time -> relative && time.toLocalDate().isBefore(sent.toLocalDate()))
                .map(ZonedDateTime::toInstant);
        return new ForwardedMail(
                Stream.concat(
                                notes.stream()
                                        .map(note -> earlier.isPresent()
                                                ? ForwardDates.spelledOut(note, sent.toLocalDate())
                                                : note),
                                original.stream())
                        .toList(),
                author,
                subject,
                earlier.orElse(null));
    }

    /** @param own the lines are the signer's own, so any sign-off is theirs */
    private static List<MailLine> unsigned(List<MailLine> lines, MailAddress signer, boolean own) {
        int end = lines.size();
        boolean named = false;
        int looked = 0;
        for (int i = lines.size() - 1;
                i >= 0 && looked < SIGNATURE_LINES && !lines.get(i).table();
                i--) {
            String text = lines.get(i).text();
            if (text.isEmpty()) {
                continue;
            }
            looked++;
            if (!SIGN_OFF.matcher(text).matches()) {
                if (end < lines.size() || (own && text.length() > 80)) {
                    break;
                }
                named |= names(text, signer);
            } else if (named || (own && looked <= 4) || end < lines.size()) {
                end = i;
            }
        }
        return lines.subList(0, end);
    }

    private static boolean names(String text, MailAddress person) {
        return Stream.of(person.name(), person.name().split(" ", 2)[0], person.address())
                .anyMatch(word -> word.length() > 2 && whole(word).matcher(text).find());
    }

    private static List<MailLine> without(String word, List<MailLine> lines) {
        if (word.length() < 3) {
            return lines;
        }
        Pattern pattern = whole(word);
        return lines.stream()
                .map(line -> !line.table()
                                && pattern.matcher(line.text() + " " + line.html())
                                        .find()
                        ? MailLine.plain(pattern.matcher(Html.plain(line.html()))
                                .replaceAll("")
                                .replaceAll("\\(mailto:\\)|<\\s*>", ""))
                        : line)
                .toList();
    }

    private static Pattern whole(String word) {
        return Pattern.compile("(?iu)(?<![\\p{L}\\p{N}.])" + Pattern.quote(word) + "(?![\\p{L}\\p{N}])");
    }
}
