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
        PARENT("parents?|guardians?|carers?|caregivers?|mothers?|fathers?|mum|mom|dad"),
        STAFF("teachers?|staff"),
        UNSAID("");

        private final String words;

        Party(String words) {
            this.words = words;
        }
    }

    enum Field {
        NAME("|last ?first|legal|display"),
        FIRST_NAME("(legal )?(first|firstname|given|forenames?|fn)"),
        MIDDLE_NAME("(legal )?(middle|middlename)"),
        LAST_NAME("(legal )?(last|lastname|surname|family|ln)"),
        CONTACT(
                "((mobile|cell|contact|home|work|day|main|family|primary|default) ?){0,2}(phones?|mobile|cell|tel|telephone|contact|whatsapp|hp|sms|e ?mail( address)?)( no| numbers?)?"),
        CLASS(
                "class( (and )?(sec|section|div|division))?|classes|classroom|room|grade( level)?|section|form|home ?room|(reg|registration|tutor)( group| form)?|std|standard|div|division"),
        YEAR("(nc )?year( group)?"),
        GROUPS("groups?|clubs?"),
        NUMBER("((arbor|sis|local|state) )?(id|no|number)|upn|adno|(admission|adm|enroll?ment)( id| no| number)?"),
        BIRTH("dob|d o b|date birth|birth ?(date|day)"),
        STATUS("(enroll?(ment)? |enrolled |admission )?status|active|enrolled|on roll"),
        LEAVING("(leaving|leave|exit|withdrawal|left) ?date|date (leaving|left)|dol|leaver|left|withdrawn"),
        ROLE("role"),
        RELATIONSHIP("relation(ship)?( to| type)?|type"),
        HAS_CUSTODY(
                "(has|is) (legal )?(custody|custodial)|custodial|(has )?parental resp(onsibility)?|pr|(is )?legal guardianship|(may|can) (be )?contact(ed)?|contact (allowed|permitted)"),
        CUSTODY("(legal )?custody"),
        BARRED("(no|do not) contact|(is )?barred|restricted( contact)?"),
        COURT_ORDER(
                "(has )?(court|restraining|protection|protective) orders?|restrictions?|restricted access|custody (alert|issues?|restrictions?)|legal alert");

        private final String words;

        Field(String words) {
            this.words = words;
        }
    }

    private static final Set<String> FILLERS =
            Set.of("name", "names", "full", "fullname", "of", "or", "the", "s", "member", "");
    private static final Set<String> PLURALS =
            Set.of("students", "children", "pupils", "kids", "parents", "guardians", "teachers");

    /**
     * @param holdsNames its values are words, not numbers, addresses or marks for yes and no
     * @return empty for a column that means nothing to the roster
     */
    static Optional<ColumnHeading> read(int column, String text, boolean holdsNames) {
        String key = NameMatcher.key(text.replaceAll("(?i)['’]s\\b", "").replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " "))
                .replace("whats app", "whatsapp")
                .replaceFirst("(?<=group|form)(?: ?s)? this academic year$", "")
                .replaceAll(
                        "\\b(mother|father|guardian|parent|student)(?=(?:first|last|day|home|cell|e?mail|phone|name|id|number))",
                        "$1 ")
                .replaceAll("\\b(?:class|form|home ?room) (?:teacher|tutor)\\b", "teacher")
                .replaceAll("^(?:is )?legal guardian$", holdsNames ? "guardian" : "has custody")
                .replaceAll("\\b(first|1st|primary|main) (?=parent|guardian|child|carer|contact\\b)", "1 ")
                .replaceAll("\\b(second|2nd|secondary) (?=parent|guardian|child|carer|contact\\b)", "2 ");
        String ordinal = key.replaceAll("\\D", "");
        List<String> words = List.of(key.replaceAll("\\d", " ").split(" +", -1));
        // "Contact" is a person in "Contact name" and in "Contact 2 phone", and a number in "Father contact".
        boolean ofContact = words.contains("contact")
                && !key.matches(".*\\b(?:no|not|may|can) .*contact.*|contact (?:allowed|permitted)")
                && words.stream()
                        .noneMatch(word ->
                                Stream.of(Party.values()).anyMatch(each -> !word.isEmpty() && word.matches(each.words)))
                && (holdsNames
                        || words.stream()
                                .anyMatch(word -> !FILLERS.contains(word) && !word.matches("contact|no|numbers?"))
                        || key.contains("name"));
        Party party = ofContact
                ? Party.PARENT
                : Stream.of(Party.PARENT, Party.CHILD, Party.STAFF)
                        .filter(each -> words.stream().anyMatch(word -> !word.isEmpty() && word.matches(each.words)))
                        .findFirst()
                        .orElse(Party.UNSAID);
        String nouns = ofContact ? "contact" : party.words;
        String noun = words.stream()
                .filter(word -> !word.isEmpty() && word.matches(nouns))
                .findFirst()
                .orElse("");
        String rest = words.stream()
                .filter(word -> !FILLERS.contains(word)
                        && !word.matches(nouns)
                        && !(party == Party.PARENT && word.matches(Party.CHILD.words) && key.contains("relation")))
                .collect(Collectors.joining(" "));
        boolean rowNumber = party == Party.UNSAID && rest.matches("id|no|number");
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

    /** Whether it describes an adult, where it does not say whose it is. */
    boolean ofAdult() {
        return switch (field) {
            case CONTACT, RELATIONSHIP -> party != Party.CHILD;

            case NUMBER -> party == Party.PARENT || party == Party.STAFF;
            default -> ofCustody();
        };
    }

    boolean ofCustody() {
        return field == Field.HAS_CUSTODY
                || field == Field.CUSTODY
                || field == Field.BARRED
                || field == Field.COURT_ORDER;
    }

    boolean names() {
        return field == Field.NAME
                || field == Field.FIRST_NAME
                || field == Field.MIDDLE_NAME
                || field == Field.LAST_NAME;
    }

    ColumnHeading of(Party other) {
        return new ColumnHeading(column, other, "unsaid" + ordinal, ordinal, field, plural);
    }
}
