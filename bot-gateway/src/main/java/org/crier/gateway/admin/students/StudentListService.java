package org.crier.gateway.admin.students;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.crier.gateway.audit.Actor;
import org.crier.gateway.audit.AuditLog;
import org.crier.gateway.audit.ExportTable;
import org.crier.gateway.bot.screens.Words;
import org.crier.gateway.people.UserChoicesRepository;
import org.crier.gateway.people.UserRepository;
import org.crier.gateway.school.invites.Invite;
import org.crier.gateway.school.invites.InviteService;
import org.crier.model.people.User;
import org.crier.runtime.files.Spreadsheet;

/** Keeps the office's list of students, and makes their links. */
@Singleton
public class StudentListService {
    /** @param students all who are on the list now; one who is missing from a file stays */
    public record Imported(long students, int added, int changed, List<String> notes) {}

    public record Changes(int read, List<ListedStudent> added, List<ListedStudent> changed, List<String> notes) {}

    public record StudentInvite(String enrollment, String name, String link, boolean joined) {}

    private final ListedStudentRepository list;
    private final UserRepository users;
    private final UserChoicesRepository choices;
    private final InviteService invites;
    private final AuditLog audit;

    public StudentListService(
            ListedStudentRepository list,
            UserRepository users,
            UserChoicesRepository choices,
            InviteService invites,
            AuditLog audit) {
        this.list = list;
        this.users = users;
        this.choices = choices;
        this.invites = invites;
        this.audit = audit;
    }

    /** Links stay as they are, and the profiles of those who have joined take the new details. */
    public Imported load(Spreadsheet file, String cause, Actor actor) {
        Changes changes = changesBy(file);
        for (ListedStudent student : changes.changed()) {
            list.setDetails(student);
            list.findByIdOptional(student.id())
                    .flatMap(this::holder)
                    .ifPresent(user -> choices.setAcademics(user, student.filling(user.profile())));
        }
        list.saveAll(changes.added());
        audit.record(cause, actor, "imported", "a list of " + Words.count(changes.read(), "student"));
        return new Imported(
                list.count(), changes.added().size(), changes.changed().size(), changes.notes());
    }

    /** What {@link #load} would do. */
    public Changes changesBy(Spreadsheet file) {
        StudentListReader.Result read = StudentListReader.read(file);
        Map<String, ListedStudent> known =
                list.listAll().stream().collect(Collectors.toMap(ListedStudent::id, student -> student));
        List<ListedStudent> added = new ArrayList<>();
        List<ListedStudent> changed = new ArrayList<>();
        for (ListedStudent student : read.students()) {
            ListedStudent before = known.get(student.id());
            if (before == null) {
                added.add(student);
            } else if (!before.name().equals(student.name())
                    || !before.profile().equals(student.profile())) {
                changed.add(student);
            }
        }
        return new Changes(read.students().size(), added, changed, read.notes());
    }

    /** By number. */
    public List<StudentInvite> invites() {
        Function<Invite, String> links = invites.linkMaker();
        return list.listAll().stream()
                .sorted(Comparator.comparing(ListedStudent::number))
                .map(student -> new StudentInvite(
                        student.number(),
                        student.name(),
                        links.apply(new Invite(null, student.id(), student.issue())),
                        student.chatId() != null))
                .toList();
    }

    public static ExportTable table(List<StudentInvite> invites) {
        return new ExportTable(
                List.of("Enrollment", "Name", "Link", "Joined"),
                invites.stream()
                        .map(invite -> List.of(
                                invite.enrollment(), invite.name(), invite.link(), invite.joined() ? "yes" : "no"))
                        .toList());
    }

    /** The account that came by this student's link, while it holds their number. */
    Optional<User> holder(ListedStudent student) {
        return Optional.ofNullable(student.chatId())
                .flatMap(users::get)
                .filter(user -> student.number().equals(user.profile().enrollment()));
    }
}
