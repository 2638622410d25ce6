package org.crier.formatter.messages;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.formatter.reading.NoticeReading;
import org.crier.formatter.reading.PortalTemplate;
import org.crier.kit.text.NoticeLine;
import org.crier.kit.text.RichText;
import org.crier.kit.text.TextSpan;
import org.crier.model.ingest.IngestApi;
import org.crier.model.notice.HeldPart;
import org.crier.model.notice.NoticeAttachment;
import org.crier.telegram.text.Html;
import org.jspecify.annotations.Nullable;

/** The lines of a message about its files. */
final class FileLines {
    private static final int LONGEST_NAME = 80;
    private static final Pattern ATTACHED = Pattern.compile("(?i)\\b(?:attach(?:ed|ments?|ing)|enclosed|PFA)\\b");

    private static final List<TextSpan> ON_PORTAL = List.of(
            TextSpan.UNSTYLED.saying("📎 "),
            new TextSpan("Open the attachment on the portal", List.of(), PortalTemplate.ADDRESS));

    private FileLines() {}

    /** @param shown the poster that goes with the message, if any */
    static String of(NoticeReading reading, @Nullable NoticeAttachment shown) {
        Stream<String> files = reading.origin().files().stream()
                .filter(file -> !file.equals(shown))
                .map(file -> "📎 " + Html.code(Html.shorten(file.name(), LONGEST_NAME))
                        + (file.note() == null ? "" : " " + Html.italic("(" + file.note() + ")")));
        return Stream.concat(files, notes(reading).stream().map(line -> NoticeLine.html(List.of(line))))
                .collect(Collectors.joining("\n"));
    }

    /** The lines about what the notice has, but Crier cannot hand out now. */
    static List<NoticeLine> notes(NoticeReading reading) {
        return Stream.of(
                        onPortal(reading),
                        held(reading, HeldPart.State.WAITING, "⏳ %s wait%s for the office."),
                        held(reading, HeldPart.State.PRIVATE, "🔒 %s stay%s with the office."))
                .flatMap(Optional::stream)
                .toList();
    }

    /** A file's name may be a person's, so the part is not named. */
    private static Optional<NoticeLine> held(NoticeReading reading, HeldPart.State state, String sentence) {
        List<HeldPart> parts = reading.origin().heldParts().stream()
                .filter(part -> part.state() == state)
                .toList();
        return parts.stream()
                .findFirst()
                .map(first -> NoticeLine.of(sentence.formatted(
                        (parts.size() > 1 ? parts.size() + " parts" : first.fileId() == null ? "A table" : "A file")
                                + " of this notice",
                        parts.size() > 1 ? "" : "s")));
    }

    /** The portal gives a notice's files only on its own pages. */
    private static Optional<NoticeLine> onPortal(NoticeReading reading) {
        boolean fromPortal = !reading.freeText() || reading.origin().source().equalsIgnoreCase(IngestApi.SUPERSET);
        return fromPortal
                        && reading.origin().files().isEmpty()
                        && !PortalTemplate.ADDRESS.equals(reading.facts().link())
                        && Stream.concat(
                                        Stream.of(reading.wording()),
                                        reading.facts().details().stream()
                                                .map(detail -> detail.label() + " " + detail.value()))
                                .anyMatch(ATTACHED.asPredicate())
                ? Optional.of(new NoticeLine(0, "", List.of(new RichText(ON_PORTAL)), 0, false))
                : Optional.empty();
    }
}
