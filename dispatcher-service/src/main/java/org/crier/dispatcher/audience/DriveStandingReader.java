package org.crier.dispatcher.audience;

import jakarta.inject.Singleton;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.dispatcher.reminders.NoticeRepository;
import org.crier.model.message.About;
import org.crier.model.message.FormattedNotice;
import org.crier.model.notice.Category;
import org.crier.model.notice.DriveChange;
import org.crier.model.notice.Eligibility;
import org.crier.model.notice.Facts;
import org.crier.model.notice.Notice;
import org.crier.model.notice.Student;
import org.crier.model.notice.StudentOutcome;
import org.jspecify.annotations.Nullable;

@Singleton
public class DriveStandingReader {
    private final NoticeRepository notices;
    private final JobMarkRepository marks;

    public DriveStandingReader(NoticeRepository notices, JobMarkRepository marks) {
        this.notices = notices;
        this.marks = marks;
    }

    DriveStanding of(FormattedNotice message) {
        About about = message.about();
        if (about == null || (about.driveId() == null && message.revision() == null)) {
            return DriveStanding.UNKNOWN;
        }
        // The formatter may be ahead, and have stored later notices already.
        List<Notice> earlier = about.driveId() == null
                ? List.of()
                : notices.ofDrive(about.driveId()).stream()
                        .takeWhile(notice -> !notice.id().equals(about.noticeId()))
                        .toList();
        List<String> postings = earlier.stream()
                .filter(notice -> notice.category() == Category.JOB_POSTING)
                .map(Notice::threadId)
                .distinct()
                .toList();
        boolean ofOneJob = postings.size() == 1 && about.category() != Category.JOB_POSTING;
        Set<String> threads = new HashSet<>(ofOneJob ? postings : List.of());
        threads.add(about.threadId());
        Set<Long> applied = new HashSet<>();
        Set<Long> dismissed = new HashSet<>();
        marks.forThreads(threads, own -> {
            if (threads.stream().anyMatch(own::applied)) {
                applied.add(own.id());
            } else if (threads.stream().anyMatch(own::dismissed)) {
                dismissed.add(own.id());
            }
        });
        List<Notice> lists =
                earlier.stream().filter(notice -> !notice.students().isEmpty()).toList();
        return new DriveStanding(
                applied,
                dismissed,
                ofOneJob ? criteria(earlier) : null,
                !lists.isEmpty(),
                numbers(lists.stream()
                        .skip(Math.max(0, lists.size() - 1))
                        .flatMap(list -> list.students().stream())
                        .filter(student -> student.outcome() != StudentOutcome.OUT)),
                numbers(lists.stream().flatMap(list -> list.students().stream())));
    }

    /** Unknown once a notice has corrected the posting in words that were not understood. */
    private static @Nullable Eligibility criteria(List<Notice> notices) {
        Eligibility criteria = null;
        for (Notice notice : notices) {
            Facts facts = notice.facts();
            if (notice.category() == Category.JOB_POSTING
                    || (facts.change() == DriveChange.CORRECTED && facts.deadline() == null)
                    || notice.title().toLowerCase(Locale.ROOT).contains("eligib")) {
                criteria = facts.eligibility();
            }
        }
        return criteria;
    }

    private static Set<String> numbers(Stream<Student> students) {
        return students.map(Student::enrollment).filter(Objects::nonNull).collect(Collectors.toSet());
    }
}
