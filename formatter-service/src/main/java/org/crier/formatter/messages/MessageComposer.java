package org.crier.formatter.messages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crier.formatter.reading.NoticeOrigin;
import org.crier.formatter.reading.NoticeReading;
import org.crier.formatter.reading.PortalTemplate;
import org.crier.formatter.students.PersonalDataRemover;
import org.crier.formatter.students.StudentMerger;
import org.crier.kit.text.NoticeLine;
import org.crier.kit.text.NoticeText;
import org.crier.model.Times;
import org.crier.model.message.Personal;
import org.crier.model.notice.NoticeAttachment;
import org.crier.model.notice.Student;
import org.crier.model.notice.StudentOutcome;
import org.crier.telegram.text.Html;
import org.crier.telegram.text.Splitter;
import org.crier.telegram.text.Splitter.Limits;
import org.jspecify.annotations.Nullable;

/** Writes the texts of one notice. */
public final class MessageComposer {
    /** The rest of a message is room for its footer, a student's own row and the dispatcher's line on eligibility. */
    private static final Limits ROOM = Limits.MESSAGE.scaled(0.8);

    /** A photo's caption holds a quarter of a message. */
    private static final Limits CAPTION_ROOM = Limits.MESSAGE.scaled(0.19);

    private static final int LONGEST_OPEN_BODY = 450;

    /** Holds the place of a student's own row. No notice can contain it. */
    private static final String OWN_ROW = "\u0001";

    /** Marks a notice that subscribers get a second time, with the reason. */
    public enum Mark {
        NONE(""),
        UPDATED("🔄 <i>Updated</i>\n"),
        CORRECTED("🔄 <i>Correction: what you were told before was wrong</i>\n"),
        REPEATED("🔁 <i>Posted again</i>\n");

        private final String line;

        Mark(String line) {
            this.line = line;
        }
    }

    private final NoticeReading reading;
    private final Times times;
    private final Mark mark;
    private final List<String> pressing;
    private final List<String> further;
    private final MessageBody body;
    private final String footer;
    private final Limits room;
    private @Nullable StrangerText strangerText;

    public MessageComposer(NoticeReading reading, Mark mark, Times times) {
        this.reading = reading;
        this.times = times;
        this.mark = mark;
        this.pressing = new FactLines(times).pressing(reading);
        this.further = new FactLines(times).further(reading);
        this.body = MessageBody.of(reading);
        NoticeOrigin origin = reading.origin();
        this.footer = "\n\n"
                + Html.italic((origin.author() == null ? "" : origin.author() + " · ")
                        + times.dayAndTime(origin.publishedAt())
                        + (origin.writtenAt() == null
                                        || times.day(origin.written()).equals(times.day(origin.publishedAt()))
                                ? ""
                                : " · written " + times.day(origin.written())));
        this.room = poster().isPresent() ? CAPTION_ROOM : ROOM;
    }

    /** A list of students needs the room of a whole message, and leaves its picture to a button. */
    public Optional<NoticeAttachment> poster() {
        return reading.origin().files().stream()
                .filter(file -> file.poster() && reading.students().isEmpty())
                .findFirst();
    }

    public String message() {
        return fitted(general()) + footer;
    }

    /** Empty without one. */
    public String mainLink() {
        return body.link(true);
    }

    /** Whether the message leaves something out. */
    public boolean cut() {
        return reading.students().size() > StudentLines.MOST_NAMES
                || reading.students().stream().anyMatch(student -> StudentLines.cutsRow(student.columns()))
                || !Splitter.fits(general(), room)
                || (!reading.students().isEmpty()
                        && !Splitter.fits(addressed(opening(reading.students().get(0))), room));
    }

    public String fullText() {
        return paragraphs(withoutList(), lines(StudentLines.count(reading), StudentLines.all(reading.students())))
                + footer;
    }

    public String publicText() {
        return strangerText().html();
    }

    public NoticeText pageText() {
        List<NoticeLine> lines = new ArrayList<>(body.lines());
        lines.addAll(FileLines.notes(reading));
        if (StudentLines.count(reading).equals(StudentLines.NO_NAMES)) {
            lines.add(NoticeLine.of(StudentLines.NO_NAMES));
        }
        return new NoticeText(lines, strangerText().lines(), withoutList());
    }

    private String withoutList() {
        return paragraphs(
                facts(HeadlineWriter.plain(reading)),
                lines(NoticeLine.html(body.lines()), body.link(false), FileLines.of(reading, null)));
    }

    private StrangerText strangerText() {
        if (strangerText == null) {
            PersonalDataRemover privacy = reading.privacy();
            String headline = privacy.clean(HeadlineWriter.plain(reading));
            List<NoticeLine> clean = privacy.clean(body.lines());
            String text = paragraphs(
                    facts(headline), lines(NoticeLine.html(clean), body.link(false)), StudentLines.count(reading));
            strangerText = StrangerText.of(reading, HeadlineWriter.html(reading, headline), text, clean, times);
        }
        return strangerText;
    }

    /**
     * @param changed the enrollment numbers of those for whom a short change will not do
     * @return null if no student has a number, since a name alone proves nothing
     */
    public @Nullable Personal personal(List<Student> students, Set<String> changed) {
        List<Student> known = StudentMerger.merged(students).stream()
                .filter(student -> student.enrollment() != null)
                .toList();
        if (known.isEmpty()) {
            return null;
        }
        Openings openings = Openings.of(known.stream().map(this::opening).toList(), mark.line.length());
        String[] halves = fitted(addressed(openings.longest())).split(OWN_ROW, 2);
        String after = halves.length == 2 ? halves[1] : "";
        return new Personal(
                openings.shared() ? halves[0].stripTrailing() + "\n" : "",
                after + (after.isBlank() ? footer.substring(1) : footer),
                IntStream.range(0, known.size())
                        .mapToObj(at -> {
                            String number = Objects.requireNonNull(known.get(at).enrollment());
                            return new Personal.Listed(
                                    number,
                                    openings.own(at)
                                            + StudentLines.own(known.get(at).columns()),
                                    changed.contains(number));
                        })
                        .toList());
    }

    /** The time and place of the next round are not for one who is out. */
    private String opening(Student student) {
        String headline = reading.students().isEmpty()
                ? HeadlineWriter.ofTheirDrive(reading)
                : HeadlineWriter.personal(reading, student);
        return mark.line + lines(headline, student.outcome() == StudentOutcome.OUT ? "" : String.join("\n", pressing));
    }

    private String general() {
        String list = lines(StudentLines.count(reading), StudentLines.inMessage(reading.students()));
        String top = mark.line
                + lines(
                        HeadlineWriter.html(reading, HeadlineWriter.plain(reading)),
                        String.join("\n", general(pressing)));
        return list.isEmpty()
                ? paragraphs(lines(top, belowFacts()), bodyInMessage())
                : paragraphs(top, list, belowFacts(), bodyInMessage());
    }

    /** A session's headline has named its stage already. */
    private List<String> general(List<String> lines) {
        return reading.form() == PortalTemplate.SESSION
                ? lines.stream().filter(line -> !line.startsWith("Stage ")).toList()
                : lines;
    }

    private String addressed(String top) {
        String list = lines(
                StudentLines.count(reading),
                reading.students().size() > StudentLines.MOST_NAMES ? "" : StudentLines.all(reading.students()));
        String rest = paragraphs(list, belowFacts(), bodyInMessage());
        return top + "\n" + OWN_ROW + (rest.isEmpty() ? "" : "\n" + rest);
    }

    private String belowFacts() {
        return lines(String.join("\n", further), body.link(folded()), FileLines.of(reading, poster().orElse(null)));
    }

    private String facts(String headline) {
        return lines(
                HeadlineWriter.html(reading, headline),
                String.join("\n", general(pressing)),
                String.join("\n", further));
    }

    /** Where the facts are on top, a long body goes in an expandable quotation. */
    private boolean folded() {
        return (!pressing.isEmpty() || !reading.students().isEmpty())
                && NoticeLine.text(body.lines()).length() > LONGEST_OPEN_BODY;
    }

    private String bodyInMessage() {
        return folded()
                ? "<blockquote expandable>" + NoticeLine.html(body.lines()) + "</blockquote>"
                : NoticeLine.html(body.lines());
    }

    private String fitted(String html) {
        if (Splitter.fits(html, room)) {
            return html;
        }
        return Splitter.split(html, room).get(0) + "\n…";
    }

    private static String lines(String... parts) {
        return Arrays.stream(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining("\n"));
    }

    private static String paragraphs(String... parts) {
        return Arrays.stream(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining("\n\n"));
    }
}
