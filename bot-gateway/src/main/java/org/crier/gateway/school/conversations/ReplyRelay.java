package org.crier.gateway.school.conversations;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.crier.gateway.delivery.SenderReportService;
import org.crier.gateway.people.Access;
import org.crier.gateway.people.PermissionService;
import org.crier.gateway.people.UserRepository;
import org.crier.gateway.school.messages.PostPart;
import org.crier.gateway.school.roster.Child;
import org.crier.gateway.school.roster.MembershipService;
import org.crier.kit.topics.Publisher;
import org.crier.model.Ids;
import org.crier.model.InvalidInput;
import org.crier.model.Json;
import org.crier.model.message.Audience;
import org.crier.model.message.FormattedNotice;
import org.crier.model.message.Series;
import org.crier.model.people.User;
import org.crier.telegram.text.Html;

/** Passes messages between a parent and staff, under the child's name and with no account revealed. */
@Singleton
public class ReplyRelay {
    static final String MARK = "💬";

    private static final String OFFICE = "the school's office";

    private final RelayedReplyRepository threads;
    private final StaffHoursRepository hours;
    private final MembershipService membership;
    private final UserRepository users;
    private final PermissionService permissions;
    private final Publisher publisher;
    private final SenderReportService watches;
    private final Clock clock;

    public ReplyRelay(
            RelayedReplyRepository threads,
            StaffHoursRepository hours,
            MembershipService membership,
            UserRepository users,
            PermissionService permissions,
            Publisher publisher,
            SenderReportService watches,
            Clock clock) {
        this.threads = threads;
        this.hours = hours;
        this.membership = membership;
        this.users = users;
        this.permissions = permissions;
        this.publisher = publisher;
        this.watches = watches;
        this.clock = clock;
    }

    /**
     * A parent's first message goes to the teachers of the child's class who can be reached, else to the admins.
     *
     * @return the receipt for its writer, in Telegram HTML
     */
    String begin(long parentChat, Child child, String subject, PostPart part) {
        List<Long> teachers = membership.teachersOf(child).stream()
                .filter(chat -> chat != parentChat
                        && users.get(chat).filter(User::active).isPresent())
                .toList();
        List<Long> readers = teachers.isEmpty()
                ? permissions.adminChats().stream()
                        .filter(chat -> chat != parentChat)
                        .toList()
                : teachers;
        InvalidInput.unless(
                !readers.isEmpty(),
                "Nobody at the school can be reached here yet, so your message went to nobody. Please phone the office.");
        List<RelayedReply> opened = readers.stream()
                .map(chat -> RelayedReply.opening(
                        chat, membership.signatureOf(chat), parentChat, List.of(child.id()), subject, clock.instant()))
                .toList();
        List<String> names = opened.stream()
                .map(thread -> pass(thread, parentChat, part, ""))
                .distinct()
                .toList();
        return "✓ Passed on to "
                + Html.escape((teachers.isEmpty() ? OFFICE : String.join(" and ", names)) + ", about " + child.name())
                + "." + delay(parentChat, opened);
    }

    /** @return the receipt for its writer, in Telegram HTML */
    String answer(RelayedReply thread, long writerChat, PostPart part) {
        return "✓ Passed on to " + Html.escape(pass(thread, writerChat, part, "")) + "."
                + delay(writerChat, List.of(thread));
    }

    /** @return the receipt; empty where the edit changes nothing */
    Optional<String> correct(List<RelayedReply> passed, long writerChat, PostPart edit) {
        String readers = passed.stream()
                .filter(earlier ->
                        earlier.written() != null && earlier.written().changedBy(edit))
                .map(earlier -> pass(earlier, writerChat, edit, earlier.id()))
                .distinct()
                .collect(Collectors.joining(" and "));
        return readers.isEmpty()
                ? Optional.empty()
                : Optional.of("✓ Your correction was passed on to " + Html.escape(readers) + ".");
    }

    /**
     * @param corrects the id of the version that this replaces, or empty
     * @return the reader's name
     */
    private String pass(RelayedReply thread, long writerChat, PostPart part, String corrects) {
        List<Child> children = membership.childrenOf(thread.parentChat()).stream()
                .filter(child -> thread.childIds().contains(child.id()))
                .toList();
        InvalidInput.unless(
                !children.isEmpty() && permissions.standing(thread.staffChat()).may(Access.STAFF),
                "That conversation is closed, so your message went to nobody. The office can help.");
        boolean fromParent = writerChat == thread.parentChat();
        long reader = fromParent ? thread.staffChat() : thread.parentChat();
        String parent = membership.parentName(thread.parentChat(), children.get(0));
        String names = children.stream().map(Child::name).collect(Collectors.joining(", "));
        String heading = MARK + " "
                + (fromParent
                        ? Html.bold(names) + " · from their parent " + Html.escape(parent)
                        : Html.bold(thread.signature()) + " · about " + Html.escape(names))
                + "\n" + Html.italic(context(thread, fromParent, !corrects.isEmpty()) + "Reply to this to answer.");
        String readerName = fromParent ? thread.signature() : parent;
        String id = RelayedReplyRepository.PREFIX
                + Ids.of(String.valueOf(writerChat), String.valueOf(reader), Json.text(part.items()), corrects);
        threads.add(id, thread, children.stream().map(Child::id).toList(), writerChat, part);
        Series series = new Series(
                part.content().stream().toList(),
                List.of(new Series.Heading(reader, heading)),
                fromParent && away(reader));
        publisher.send(FormattedNotice.passingOn(id, Audience.person(reader), List.of(), series, "")
                .titled("Message to " + readerName));
        watches.watch(id, SenderReportService.Kind.REPLY, id, writerChat);
        return readerName;
    }

    private static String context(RelayedReply thread, boolean fromParent, boolean correction) {
        PostPart before = thread.written();
        if (correction && before != null) {
            return "✏️ Corrects: " + before.label() + " · ";
        }
        return fromParent && !thread.subject().isEmpty() ? "On: " + thread.subject() + " · " : "";
    }

    private String delay(long writerChat, List<RelayedReply> conversations) {
        return conversations.stream().allMatch(thread -> thread.parentChat() == writerChat && away(thread.staffChat()))
                ? " It is outside their hours, so they may read it later. If it is urgent, please phone the school."
                : "";
    }

    private boolean away(long staffChat) {
        return hours.findByIdOptional(staffChat)
                .filter(own -> !own.includes(ZonedDateTime.now(clock)))
                .isPresent();
    }
}
