package org.crier.formatter.pipeline;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crier.kit.text.GroupQuestion;
import org.crier.kit.text.PartQuestion;
import org.crier.kit.topics.ServiceMessage;
import org.crier.model.Ids;
import org.crier.model.Times;
import org.crier.model.drive.Drive;
import org.crier.model.message.Audience;
import org.crier.model.message.Button;
import org.crier.model.message.FormattedNotice;
import org.crier.model.notice.FormatterApi;
import org.crier.model.notice.HeldPart;
import org.crier.model.notice.Notice;
import org.crier.telegram.text.Html;

/** What the admins are asked about a notice that has gone out. */
final class OfficeQuestions {
    private static final int MOST_CHOICES = 8;
    private static final int LONGEST_NAME = 44;

    private OfficeQuestions() {}

    /** Asks about the first group that is unsettled. The answer to it brings the question about the next. */
    static Optional<FormattedNotice> whatNews(Notice notice) {
        return notice.groups().stream()
                .filter(GroupQuestion::isDue)
                .findFirst()
                .map(group -> FormattedNotice.of(
                                ServiceMessage.ALERT.id(Ids.of("group", notice.id(), group.id())),
                                new Audience.Admins(),
                                GroupQuestion.message(notice, group))
                        .withButtons(GroupQuestion.buttons(notice.id(), group, "")));
    }

    /** Asks about the first part that waits. The answer to it brings the question about the next. */
    static Optional<FormattedNotice> whoMaySee(Notice notice) {
        return notice.held().stream()
                .filter(HeldPart::waiting)
                .findFirst()
                .map(part -> FormattedNotice.of(
                                ServiceMessage.ALERT.id(Ids.of("part", notice.id(), part.id())),
                                new Audience.Admins(),
                                PartQuestion.message(notice, part))
                        .withButtons(PartQuestion.buttons(notice.id(), part)));
    }

    static Optional<FormattedNotice> whatWasLeftOut(Notice notice) {
        return notice.held().stream()
                .filter(part -> part.state() == HeldPart.State.LEFT_OUT)
                .map(PartQuestion::words)
                .reduce((one, next) -> one + "\n" + next)
                .map(words -> FormattedNotice.of(
                        ServiceMessage.ALERT.id(Ids.of("left out", notice.id(), words)),
                        new Audience.Admins(),
                        "ℹ️ "
                                + Html.escape(notice.headline() + "\n" + words + "\n"
                                        + PartQuestion.ABOUT_WHAT_IS_LEFT_OUT)));
    }

    /** Until an admin answers, the notice changes none of these drives. */
    static FormattedNotice whichDrive(Notice notice, List<Drive> drives, Times times) {
        Stream<Button> choices = drives.stream()
                .sorted(Comparator.comparing(Drive::activeAt).reversed())
                .limit(MOST_CHOICES)
                .map(drive -> Button.action(
                        Html.shorten(drive.name(), LONGEST_NAME) + " · " + times.day(drive.activeAt()),
                        FormatterApi.MOVE_ACTION,
                        notice.id() + ":" + drive.id()));
        Button own = Button.action("A drive of its own", FormatterApi.MOVE_ACTION, notice.id() + ":");
        return FormattedNotice.of(
                        ServiceMessage.ALERT.id(Ids.of("drive", notice.id())),
                        new Audience.Admins(),
                        "❓ " + Html.bold("Which drive is this about?") + "\n" + Html.escape(notice.headline())
                                + "\nThe notice has gone out. It changes no deadline, round or standing of these drives until you choose.")
                .withButtons(
                        Stream.concat(choices, Stream.of(own)).map(List::of).toList());
    }
}
