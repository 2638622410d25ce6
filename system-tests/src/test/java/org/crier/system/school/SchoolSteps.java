package org.crier.system.school;

import org.crier.runtime.access.Tokens;
import org.crier.sandbox.chats.Person;
import org.crier.system.harness.Stack;

/** What the people of a school do again and again. */
public final class SchoolSteps {
    private SchoolSteps() {}

    static void draft(Person teacher, String text, String names) {
        teacher.ask("/sendmsg", "What do you want to send?");
        teacher.ask(text, "Who is it for?");
        teacher.ask(names, "Selected");
    }

    public static void send(Person teacher, String text, String names) {
        draft(teacher, text, names);
        teacher.ask("/done", "parent");
    }

    /** Their account's name differs from the roster's, so that a test sees if it is ever shown. */
    public static Person join(Stack crier, String name) {
        Person person = crier.telegram().person("Account of " + name);
        person.answerTo(person.follow(link(crier, name)), "Welcome, " + name);
        return person;
    }

    static String link(Stack crier, String name) {
        return crier.as(Tokens.ADMIN)
                .get("/api/roster/invites")
                .expect(200)
                .json()
                .valueStream()
                .filter(row -> row.get("name").asText().equals(name))
                .findFirst()
                .orElseThrow()
                .get("link")
                .asText();
    }
}
