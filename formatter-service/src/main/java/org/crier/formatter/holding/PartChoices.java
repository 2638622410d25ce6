package org.crier.formatter.holding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crier.formatter.outcomes.ListNews;
import org.crier.formatter.reading.NoticeOrigin;
import org.crier.formatter.reading.NoticeReading;
import org.crier.formatter.students.StudentMerger;
import org.crier.kit.text.NoticeLine;
import org.crier.model.notice.Correction;
import org.crier.model.notice.HeldPart;
import org.crier.model.notice.NoticeAttachment;
import org.crier.model.notice.Student;

/** Adds a notice's held parts to it, or takes them out again, as the office has chosen. */
public final class PartChoices {
    private PartChoices() {}

    /** A choice about a part that the notice does not have changes nothing. */
    public static NoticeReading apply(List<Correction.PartChoice> choices, NoticeReading reading) {
        NoticeReading changed = reading;
        for (Correction.PartChoice chosen : choices) {
            for (HeldContent held : changed.origin().held()) {
                if (held.part().id().equals(chosen.id())) {
                    changed = apply(chosen.choice(), held, changed);
                }
            }
        }
        return changed;
    }

    /**
     * Gives the parts that wait the answers that they had in an earlier version or post. Of a scan's students, only those count as
     * confirmed who are on that one's list.
     */
    public static NoticeReading asBefore(List<HeldPart> earlier, List<Student> listed, NoticeReading reading) {
        Set<String> confirmed = listed.stream().map(Student::key).collect(Collectors.toSet());
        NoticeReading changed = reading;
        for (HeldContent held : reading.origin().held()) {
            Optional<HeldPart> before = earlier.stream()
                    .filter(part -> part.id().equals(held.part().id())
                            && !part.waiting()
                            && held.part().waiting())
                    .findFirst();
            if (before.isPresent()) {
                HeldContent open = held.onlyWith(student -> !confirmed.contains(student.key()));
                changed = withStudentsOf(
                        held.onlyWith(student -> confirmed.contains(student.key())), replacing(open, changed));
                changed = apply(
                        before.get().state() == HeldPart.State.SHARED ? HeldPart.Choice.SHARE : HeldPart.Choice.KEEP,
                        open,
                        changed);
            }
        }
        return changed;
    }

    private static NoticeReading replacing(HeldContent held, NoticeReading reading) {
        return reading.withText(
                reading.origin()
                        .holding(reading.origin().held().stream()
                                .map(each -> each.part().id().equals(held.part().id()) ? held : each)
                                .toList()),
                reading.body());
    }

    private static NoticeReading apply(HeldPart.Choice choice, HeldContent held, NoticeReading reading) {
        HeldContent answered = held.answered(choice);
        NoticeOrigin origin = reading.origin();
        List<NoticeAttachment> files = new ArrayList<>(origin.files());
        List<NoticeLine> body = new ArrayList<>(reading.body());
        NoticeAttachment file = held.part().asAttachment();
        boolean wasShared = held.part().state() == HeldPart.State.SHARED;
        boolean shared = answered.part().state() == HeldPart.State.SHARED;
        if (shared && !wasShared) {
            Stream.ofNullable(file).forEach(files::add);
            body.addAll(placeBelow(held.lineAbove(), body), held.lines());
        } else if (wasShared && !shared) {
            files.remove(file);
            // A correction may have changed the rows' styles since.
            int start = Collections.indexOfSubList(
                    body.stream().map(NoticeLine::text).toList(),
                    held.lines().stream().map(NoticeLine::text).toList());
            if (start >= 0) {
                body.subList(start, start + held.lines().size()).clear();
            }
        }
        NoticeReading changed = replacing(answered, reading.withText(origin.with(files), body));
        return choice == HeldPart.Choice.CONFIRM ? withStudentsOf(held, changed) : changed;
    }

    private static NoticeReading withStudentsOf(HeldContent scan, NoticeReading reading) {
        return scan.students().isEmpty()
                ? reading
                : ListNews.following(
                        reading,
                        reading.withList(
                                StudentMerger.merged(
                                        Stream.concat(reading.students().stream(), scan.students().stream())
                                                .toList()),
                                Stream.concat(reading.groups().stream(), scan.groups().stream())
                                        .toList()));
    }

    private static int placeBelow(String line, List<NoticeLine> body) {
        return IntStream.range(0, body.size())
                .filter(at -> body.get(at).text().equals(line))
                .map(at -> at + 1)
                .findFirst()
                .orElse(line.isEmpty() ? 0 : body.size());
    }
}
