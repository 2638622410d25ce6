package org.crier.formatter.holding;

import java.util.ArrayList;
import java.util.List;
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

    private static NoticeReading apply(HeldPart.Choice choice, HeldContent held, NoticeReading reading) {
        HeldContent answered = held.after(choice);
        NoticeOrigin origin = reading.origin();
        List<NoticeAttachment> files = new ArrayList<>(origin.files());
        List<NoticeLine> body = new ArrayList<>(reading.body());
        NoticeAttachment file = held.part().asAttachment();
        boolean wasShared = held.part().state() == HeldPart.State.SHARED;
        boolean shared = answered.part().state() == HeldPart.State.SHARED;
        if (shared && !wasShared) {
            Stream.ofNullable(file).forEach(files::add);
            body.addAll(placeBelow(held.after(), body), held.lines());
        } else if (wasShared && !shared) {
            files.remove(file);
            // A correction may have changed the rows' styles since.
            Set<String> rows = held.lines().stream().map(NoticeLine::text).collect(Collectors.toSet());
            body.removeIf(line -> rows.contains(line.text()));
        }
        NoticeReading changed = reading.withText(
                origin.with(files)
                        .holding(origin.held().stream()
                                .map(each -> each.equals(held) ? answered : each)
                                .toList()),
                body);
        return choice == HeldPart.Choice.CONFIRM ? withStudentsOf(held, changed) : changed;
    }

    private static NoticeReading withStudentsOf(HeldContent scan, NoticeReading reading) {
        return ListNews.following(
                reading,
                reading.withList(
                        StudentMerger.merged(Stream.concat(reading.students().stream(), scan.students().stream())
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
