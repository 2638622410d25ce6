package org.crier.gateway.school.roster.file;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.gateway.school.roster.NameMatcher;

/**
 * What a column's heading says: {@code Parent 2 phone} is the phone of the owner {@code parent2}.
 *
 * @param owner empty where the heading names nobody, as in {@code Phone}
 * @param plural its cells may list several names, with commas between them
 */
record ColumnHeading(int column, Party party, String owner, String ordinal, Field field, boolean plural) {
    enum Party {
        CHILD("students?|child|childs|children|childrens|pupils?|kids?|learners?"),
        PARENT("parents?|guardians?|carers?|mothers?|fathers?|mum|mom|dad"),
        STAFF("teachers?|staff"),
        UNSAID("");

        private final String words;

        Party(String words) {
            this.words = words;
        }
    }

    enum Field {
        NAME(""),
        FIRST_NAME("first|firstname|given|forename"),
        LAST_NAME("last|lastname|surname|family"),
        CONTACT(
                "((mobile|cell|contact|home|work) ?)?(phones?|mobile|cell|tel|telephone|contact|whatsapp|hp|e ?mail( address)?)( no| numbers?)?"),
        CLASS("class|classes|classroom|room|grade|section|form"),
        GROUPS("groups?|clubs?"),
        NUMBER("id|no|number|(admission|enroll?ment)( id| no| number)?"),
        ROLE("role");

        private final String words;

        Field(String words) {
            this.words = words;
        }
    }

    private static final Set<String> FILLERS =
            Set.of("name", "names", "full", "fullname", "of", "or", "the", "s", "member", "");
    private static final Set<String> PLURALS =
            Set.of("students", "children", "pupils", "kids", "parents", "guardians", "teachers");

    /** Empty for a column that means nothing to the roster. */
    static Optional<ColumnHeading> read(int column, String text) {
        String key = NameMatcher.key(text.replaceAll("(?i)['’]s\\b", "").replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " "))
                .replace("whats app", "whatsapp")
                .replace("class teacher", "teacher")
                .replaceAll("\\b(first|1st) (?=parent|guardian|child)", "1 ")
                .replaceAll("\\b(second|2nd) (?=parent|guardian|child)", "2 ");
        String ordinal = key.replaceAll("\\D", "");
        List<String> words = List.of(key.replaceAll("\\d", " ").split(" +", -1));
        Party party = Stream.of(Party.values())
                .filter(each -> words.stream().anyMatch(word -> !word.isEmpty() && word.matches(each.words)))
                .findFirst()
                .orElse(Party.UNSAID);
        String noun = words.stream()
                .filter(word -> !word.isEmpty() && word.matches(party.words))
                .findFirst()
                .orElse("");
        String rest = words.stream()
                .filter(word -> !FILLERS.contains(word) && !word.matches(party.words))
                .collect(Collectors.joining(" "));
        boolean rowNumber = party != Party.CHILD && rest.matches("id|no|number");
        if (rowNumber || (party == Party.UNSAID && rest.isEmpty() && !key.contains("name"))) {
            return Optional.empty();
        }
        String owner =
                party == Party.UNSAID ? "" : (party == Party.CHILD ? "child" : noun.replaceFirst("s$", "")) + ordinal;
        return Stream.of(Field.values())
                .filter(field -> rest.matches(field.words))
                .findFirst()
                .map(field -> new ColumnHeading(column, party, owner, ordinal, field, PLURALS.contains(noun)));
    }

    boolean names() {
        return field == Field.NAME || field == Field.FIRST_NAME || field == Field.LAST_NAME;
    }

    ColumnHeading of(Party other) {
        return new ColumnHeading(column, other, "unsaid" + ordinal, ordinal, field, plural);
    }
}
