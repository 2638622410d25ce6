package org.crier.sandbox.page;

import java.util.List;
import org.crier.sandbox.chats.Menus;
import org.crier.sandbox.chats.Person;
import org.crier.sandbox.chats.Posted;

/** What the page is told. */
final class Views {
    record Face(long id, String name, String part, String hint, List<String> suggestions, List<Long> received) {
        static Face of(Cast.Member member) {
            Person person = member.person();
            return new Face(
                    person.id(),
                    person.name(),
                    member.part(),
                    member.hint(),
                    member.suggestions(),
                    person.inbox().stream().map(Posted::id).toList());
        }
    }

    record State(List<Face> people, List<Posted> messages, List<Menus.Entry> menu, List<String> samples) {}

    record Toast(String text) {}

    private Views() {}
}
