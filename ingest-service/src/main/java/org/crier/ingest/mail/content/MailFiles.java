package org.crier.ingest.mail.content;

import jakarta.mail.MessagingException;
import jakarta.mail.Part;
import jakarta.mail.internet.MimePart;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.crier.model.notice.RawFile;
import org.crier.model.notice.RawNotice;
import org.crier.runtime.files.PictureSize;
import org.crier.telegram.text.Html;

/** The files of one mail, within the limits of size, and without its logos. */
final class MailFiles {
    private static final int MOST_BYTES = 25 * 1024 * 1024;
    /** With its line breaks, each encoding makes a file at most this much larger. */
    private static final double GROWTH_IN_BASE64 = 1.45;

    private static final double GROWTH_IN_QUOTED_PRINTABLE = 3.2;

    /** Padding and blank lines count for much beside a file of a few bytes. */
    private static final int SLACK_BYTES = 1024;

    private static final int SMALLEST_PICTURE = 200;
    private static final int SMALLEST_BELOW_SIGNATURE = 600;
    private static final Pattern LOGO = Pattern.compile("(?i)logo|signature|icon|^(?:image\\d*|outlook-.*)\\.\\w+$");

    /** @param contentId empty unless it is a picture that the text may show */
    private record Found(RawFile file, String contentId, int shorterSide) {}

    private final List<Found> found = new ArrayList<>();
    private final WaitingFiles waiting;
    private int room = MOST_BYTES;

    MailFiles(WaitingFiles waiting) {
        this.waiting = waiting;
    }

    void add(Part part, String givenName) throws MessagingException, IOException {
        String name = !givenName.isEmpty()
                ? givenName
                : "attachment"
                        + (part.isMimeType("text/calendar") ? ".ics" : part.isMimeType("text/csv") ? ".csv" : "");
        int most = Math.min(RawFile.MAX_BYTES, room);

        byte[] bytes = isSurelyLarger(part, most) ? null : MimePartReader.bytes(part, most + 1);
        if (bytes == null || bytes.length > most) {
            found.add(new Found(
                    RawFile.missing(
                            name,
                            most == RawFile.MAX_BYTES
                                    ? "it is larger than 10 MB"
                                    : "the mail's files are larger than 25 MB together"),
                    "",
                    0));
            return;
        }
        boolean inline = !Part.ATTACHMENT.equalsIgnoreCase(part.getDisposition());
        Optional<PictureSize> size = PictureSize.of(bytes);
        boolean picture = size.isPresent() || part.isMimeType("image/*");
        int side = size.map(PictureSize::shorterSide).orElse(0);
        if (picture
                && (inline
                        ? side < SMALLEST_PICTURE && (size.isPresent() || part.getHeader("Content-ID") != null)
                        : size.isPresent()
                                && side < SMALLEST_BELOW_SIGNATURE
                                && LOGO.matcher(name).find())) {
            return;
        }
        room -= bytes.length;
        found.add(new Found(
                waiting.add(name, bytes),
                picture ? MimePartReader.header(part, "Content-ID").replaceAll("[<>]", "") : "",
                side));
    }

    /**
     * A picture that the mail's markup shows counts only where it stands among the writer's own words.
     *
     * @param markup all that the mail has
     * @param lines those that are published
     */
    List<RawFile> belongingTo(String markup, List<MailLine> lines) {
        int signature = IntStream.range(0, lines.size())
                .filter(at ->
                        ForwardedMail.SIGN_OFF.matcher(lines.get(at).text()).matches())
                .max()
                .orElse(lines.size());
        return found.stream()
                .filter(each -> each.contentId.isEmpty()
                        || !markup.contains("cid:" + each.contentId)
                        || lines
                                .subList(0, each.shorterSide < SMALLEST_BELOW_SIGNATURE ? signature : lines.size())
                                .stream()
                                .anyMatch(line -> line.kind() == MailLine.Kind.PICTURE
                                        && line.html().equals(each.contentId)))
                .map(Found::file)
                .distinct()
                .toList();
    }

    /** A paragraph that names the files past the limit, in HTML. Empty if there are none. */
    static String pastTheLimit(List<RawFile> files) {
        int further = files.size() - RawNotice.MOST_FILES - 1;
        return further < 0
                ? ""
                : "<p>" + Html.escape(files.get(RawNotice.MOST_FILES).name())
                        + (further == 0 ? "" : " and " + further + " more")
                        + " (not passed on: a notice has at most 20 files)</p>";
    }

    /** The server tells a part's encoded size, so a file far past the limit is never fetched. */
    private static boolean isSurelyLarger(Part part, int most) throws MessagingException {
        boolean quoted = part instanceof MimePart mime && "quoted-printable".equalsIgnoreCase(mime.getEncoding());
        return part.getSize() > (most + SLACK_BYTES) * (quoted ? GROWTH_IN_QUOTED_PRINTABLE : GROWTH_IN_BASE64);
    }
}
