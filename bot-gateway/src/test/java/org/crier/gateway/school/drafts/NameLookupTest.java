package org.crier.gateway.school.drafts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import org.crier.gateway.school.roster.Child;
import org.crier.gateway.school.roster.Roster;
import org.crier.gateway.school.roster.file.RosterFiles;
import org.crier.model.Ids;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NameLookupTest {
    private static final Roster ROSTER = RosterFiles.read("""
            Student,Class,Parent
            Chloé O'Hara,Maple,Una O'Hara
            Søren Łukasz,Maple,Eva Łukasz
            Bo Lee,Maple,Sam Lee
            Bo Lee,Rose,Kim Lee
            Omar,Rose,Laila Aziz
            Omar Said,Rose,Huda Said
            Rose Marsh,Maple,Kit Marsh
            "Ito, Ken",Maple,Aya Ito
            मीरा,Maple,राधा
            """.getBytes(UTF_8)).roster();

    private final NameLookup names = new NameLookup(NameCandidate.all(ROSTER));

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            chloe ohara                 | Chloé O'Hara (Maple)
            CHLOÉ  O’HARA               | Chloé O'Hara (Maple)
            soren lukasz and omar said  | Søren Łukasz (Maple) + Omar Said (Rose)
            Ito, Ken                    | Ken Ito (Maple)
            Bo Lee (Rose); maple        | Bo Lee (Rose) + All of Maple (6)
            1. Rose Marsh               | Rose Marsh (Maple)
            Chloe                       | ?Chloé O'Hara (Maple)
            Cloe O'Hara                 | ?Chloé O'Hara (Maple)
            Marsh Rose                  | ?Rose Marsh (Maple)
            Bo Lee                      | ?Bo Lee (Maple)/Bo Lee (Rose)
            Omar                        | ?Omar (Rose)/Omar Said (Rose)
            Rose                        | ?All of Rose (3)/Rose Marsh (Maple)
            मीरो                         | ?मीरा (Maple)
            everyone                    | Everyone (9)
        every                       | ?Everyone (9)
        Nobody Atall, Omar Said     | !Nobody Atall + Omar Said (Rose)
            """)
    void onlyAWholeNameThatFitsNothingElseIsTakenWithoutAsking(String typed, String expected) {
        assertThat(names.read(typed).stream().map(NameLookupTest::describe).collect(Collectors.joining(" + ")))
                .isEqualTo(expected);
    }

    @Test
    void typingTheWholeNameSettlesTheQuestion() {
        Draft asked = NameSelection.typed(
                        new Draft(
                                1,
                                Ids.of("draft"),
                                List.of(),
                                List.of(),
                                List.of(),
                                false,
                                Instant.EPOCH,
                                null,
                                List.of()),
                        names,
                        1,
                        "Chloe, Bo Lee")
                .draft();

        Draft settled = NameSelection.typed(asked, names, 2, "Chloe O'Hara").draft();

        assertThat(asked.childIds()).isEmpty();
        assertThat(settled.unsettled()).containsExactly("Bo Lee");
        assertThat(ROSTER.children(settled.childIds())).extracting(Child::name).containsExactly("Chloé O'Hara");
    }

    @Test
    void anEditedListReplacesWhatItNamedAndLeavesTheRest() {
        Draft draft =
                new Draft(1, Ids.of("draft"), List.of(), List.of(), List.of(), false, Instant.EPOCH, null, List.of());
        draft = NameSelection.typed(draft, names, 1, "Omar Said").draft();
        draft = NameSelection.typed(draft, names, 2, "Omar Said, Chloe, Rose Marsh, Ken Ito, Søren Łukasz")
                .draft();
        draft = NameSelection.picked(draft, Ids.of("Chloe"), ((NameMatch.Sure) names.match("Chloé O'Hara")).choice());
        draft = draft.without(
                ((NameMatch.Sure) names.match("Søren Łukasz")).choice().childIds());

        Draft edited = NameSelection.retyped(draft, names, draft.namesIn(2).orElseThrow(), "मीरा, Søren Łukasz")
                .draft();

        assertThat(ROSTER.children(edited.childIds())).extracting(Child::name).containsExactly("Omar Said", "मीरा");
        assertThat(edited.unsettled()).isEmpty();
    }

    private static String describe(NameMatch match) {
        if (match instanceof NameMatch.Unsure unsure) {
            return "?" + unsure.choices().stream().map(NameCandidate::label).collect(Collectors.joining("/"));
        }
        return match instanceof NameMatch.Sure sure ? sure.choice().label() : "!" + match.typed();
    }
}
