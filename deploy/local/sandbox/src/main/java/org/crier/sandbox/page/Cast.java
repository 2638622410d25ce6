package org.crier.sandbox.page;

import java.util.List;
import org.crier.model.InvalidInput;
import org.crier.sandbox.api.StandIn;
import org.crier.sandbox.chats.Person;

/** The people whom a visitor can be. Their ids are fixed, since the bot remembers them across restarts. */
public final class Cast {
    public static final long ADMIN = 7001;

    record Member(Person person, String part, String hint, List<String> suggestions) {}

    private static final String STUDENT = "Say /start to subscribe, then post a sample notice.";
    private static final String PARENT = "Parents join by invite link: import the sample roster, then open theirs.";

    private final List<Member> members;

    Cast(StandIn telegram) {
        List<String> student = List.of("/start", "/me", "/settings", "/help");
        members = List.of(
                new Member(
                        telegram.person(7002, "Ira Menon"),
                        "Student",
                        STUDENT + " She is on the shortlist as 22104017.",
                        student),
                new Member(telegram.person(7003, "Kabir Sethi"), "Student", STUDENT, student),
                new Member(
                        telegram.person(ADMIN, "Asha Rao"),
                        "Admin",
                        "The admin sees who got what, and imports the roster.",
                        List.of("/start", "/users", "/report", "/invites", "/help")),
                new Member(
                        telegram.person(7004, "Farah Iskandar"),
                        "Teacher",
                        "Open her invite link, say /sendmsg, attach photos and name a child, such as Mira Okafor.",
                        List.of("/sendmsg", "/done", "/cancel", "/help")),
                new Member(telegram.person(7005, "Ngozi Okafor"), "Parent", PARENT, List.of("/status", "/help")),
                new Member(telegram.person(7006, "Daniel Okafor"), "Parent", PARENT, List.of("/status", "/help")),
                new Member(telegram.person(7007, "Lucía Ferrer"), "Parent", PARENT, List.of("/status", "/help")));
    }

    List<Member> members() {
        return members;
    }

    Person person(long id) {
        return members.stream()
                .map(Member::person)
                .filter(person -> person.id() == id)
                .findAny()
                .orElseThrow(() -> new InvalidInput("Nobody here has the id " + id));
    }
}
