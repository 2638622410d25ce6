package org.crier.gateway.college.notices;

import java.util.List;
import org.crier.gateway.people.ChatPermissions;
import org.crier.kit.text.NoticeLine;
import org.crier.kit.text.NoticeText;
import org.crier.model.Times;
import org.crier.model.drive.Drive;
import org.crier.model.drive.LaterNews;
import org.crier.model.notice.Disclosure;
import org.crier.model.notice.Facts;
import org.crier.model.notice.Notice;
import org.crier.model.notice.Student;
import org.crier.model.people.User;
import org.jspecify.annotations.Nullable;

/**
 * Somebody who asks for notices, and the one place that decides what they see of each.
 *
 * @param enrollment the number whose rows are theirs
 */
public record Viewer(Kind kind, @Nullable String enrollment) {
    public static final Viewer STRANGER = new Viewer(Kind.STRANGER, null);
    public static final Viewer ADMIN = new Viewer(Kind.ADMIN, null);

    /** Plain text for a stranger who asks for more. */
    public static final String SUBSCRIBE = "That is for subscribers. /start makes you one.";

    public enum Kind {
        STRANGER,
        SUBSCRIBER,
        ADMIN
    }

    public static Viewer of(ChatPermissions standing) {
        User user = standing.user();
        if (standing.admin()) {
            return new Viewer(Kind.ADMIN, user == null ? null : user.profile().enrollment());
        }
        return user == null ? STRANGER : of(user);
    }

    public static Viewer of(User user) {
        return user.subscribedAt() == null
                ? STRANGER
                : new Viewer(Kind.SUBSCRIBER, user.profile().enrollment());
    }

    public boolean stranger() {
        return kind == Kind.STRANGER;
    }

    public boolean admin() {
        return kind == Kind.ADMIN;
    }

    /** Whether a notice matches must say nothing that they may not read. */
    List<String> searchedFields() {
        return switch (kind) {
            case STRANGER -> List.of("headline", "publicText");
            case SUBSCRIBER -> List.of("headline", "title", "fullText");
            case ADMIN -> List.of("headline", "title", "fullText", "students.name", "students.enrollment");
        };
    }

    /** The rows of a notice's list that are theirs, with every cell. */
    List<Student> ownRows(Notice notice) {
        return notice.students().stream()
                .filter(row -> !stranger() && enrollment != null && enrollment.equalsIgnoreCase(row.enrollment()))
                .toList();
    }

    /** Null for a text that may let a stranger into a test or a meeting. */
    @Nullable
    String view(@Nullable String fact) {
        return stranger() ? Disclosure.withoutCredential(fact) : fact;
    }

    List<NoticeLine> view(NoticeText text) {
        return stranger() ? text.publicLines() : text.lines();
    }

    ShownNotice view(Notice notice, @Nullable Drive drive, Times times) {
        LaterNews news = new LaterNews(notice.id(), notice.category(), notice.facts(), drive);
        Notice shown = stranger()
                ? notice.showing(
                                notice.headline(),
                                null,
                                facts(news),
                                List.of(),
                                notice.publicText(),
                                notice.publicText(),
                                notice.publicText())
                        .withoutFiles()
                : notice.showing(
                        notice.title(),
                        notice.author(),
                        facts(news),
                        admin() ? notice.students() : Disclosure.forSubscriber(notice.students(), enrollment),
                        notice.message(),
                        notice.fullText(),
                        notice.publicText());
        return new ShownNotice(shown, notice.students().size(), lines(news, times), news.interruption());
    }

    NoticeSummary view(NoticeSummary notice, LaterNews news, Times times) {
        return new NoticeSummary(
                notice.id(),
                notice.threadId(),
                notice.driveId(),
                stranger() ? notice.headline() : notice.title(),
                notice.headline(),
                notice.publishedAt(),
                notice.category(),
                facts(news),
                lines(news, times),
                news.interruption());
    }

    private Facts facts(LaterNews news) {
        return stranger() ? Disclosure.forStranger(news.facts(), news.category()) : news.facts();
    }

    private List<String> lines(LaterNews news, Times times) {
        return news.lines(times).stream().filter(line -> view(line) != null).toList();
    }
}
