package org.crier.gateway.school.drafts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.text.Normalizer;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.crier.gateway.school.messages.Addressees;
import org.crier.gateway.school.roster.Roster;
import org.crier.gateway.school.roster.file.RosterFiles;
import org.crier.model.Ids;

/** From a roster file and typed names to chats, against a school that the test makes up and knows the truth about. */
class RecipientsTest {
    /** Few, so that most schools have several parents of one name. */
    private static final List<String> PARENT_NAMES = List.of("Sam Lee", "Kim Lee", "Zoë Marsh");

    private static final List<String> GIVEN_NAMES = List.of("Adá", "Ben", "Chloé", "Dev", "Émile", "Faye");
    private static final List<String> SURNAMES = List.of("Holt", "Holte", "Núñez");
    private static final List<String> CLASSES = List.of("Maple", "Oak", "Willow");
    private static final int PARENTS = 12;

    private record Pupil(String name, String className, Set<Integer> parents) {}

    @Property(tries = 300, seed = "20")
    void theRecipientsAreExactlyTheRegisteredParentsOfTheChosenChildren(
            @ForAll long seed, @ForAll boolean rowPerParent) {
        Random random = new Random(seed);
        List<Pupil> pupils = GIVEN_NAMES.stream()
                .flatMap(given -> SURNAMES.stream().map(surname -> given + " " + surname))
                .map(name ->
                        new Pupil(name, CLASSES.get(random.nextInt(CLASSES.size())), parentsOfDifferentNames(random)))
                .toList();
        Set<Integer> joined = random.ints(PARENTS, 0, PARENTS).boxed().collect(Collectors.toSet());
        Roster roster =
                RosterFiles.read(file(pupils, rowPerParent).getBytes(UTF_8)).roster();
        Map<String, Long> chats = new HashMap<>();
        joined.forEach(parent -> roster.adults().stream()
                .filter(adult -> adult.mark().equals(RosterFiles.DIGESTS.of(phone(parent))))
                .forEach(adult -> chats.put(adult.id(), chat(parent))));
        List<Pupil> named =
                pupils.stream().filter(pupil -> random.nextInt(4) == 0).toList();
        String wholeClass = random.nextBoolean() ? pupils.get(0).className() : "";
        String typed =
                named.stream().map(pupil -> carelessly(pupil.name(), random)).collect(Collectors.joining(", ")) + "\n"
                        + wholeClass + "\nHolt";

        Draft draft = NameSelection.typed(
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
                        new NameLookup(NameCandidate.all(roster)),
                        1,
                        typed)
                .draft();

        assertThat(Addressees.of(roster, chats, draft.childIds()).chats())
                .containsExactlyInAnyOrderElementsOf(pupils.stream()
                        .filter(pupil ->
                                named.contains(pupil) || pupil.className().equals(wholeClass))
                        .flatMap(pupil -> pupil.parents().stream())
                        .filter(joined::contains)
                        .map(RecipientsTest::chat)
                        .collect(Collectors.toSet()));
    }

    /** Two rows with one parent's name and different phones are read as two children's. */
    private static Set<Integer> parentsOfDifferentNames(Random random) {
        return new TreeSet<>(random.ints(random.nextInt(4), 0, PARENTS)
                .boxed()
                .collect(Collectors.toMap(
                        parent -> parent % PARENT_NAMES.size(), parent -> parent, (first, other) -> first))
                .values());
    }

    private static String file(List<Pupil> pupils, boolean rowPerParent) {
        StringBuilder file = new StringBuilder(
                rowPerParent
                        ? "Student,Class,Parent,Phone\n"
                        : "Student,Class,Parent 1,Phone 1,Parent 2,Phone 2,Parent 3,Phone 3\n");
        for (Pupil pupil : pupils) {
            String start = pupil.name() + "," + pupil.className() + ",";
            file.append(pupil.parents().stream()
                    .map(parent -> PARENT_NAMES.get(parent % PARENT_NAMES.size()) + "," + phone(parent))
                    .collect(Collectors.joining(rowPerParent ? "\n" + start : ",", start, "\n")));
        }
        return file.toString();
    }

    private static String carelessly(String name, Random random) {
        return random.nextBoolean()
                ? name.toUpperCase(Locale.ROOT)
                : Normalizer.normalize(name, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
    }

    private static String phone(int parent) {
        return "07700 " + (900_100 + parent);
    }

    /** Parents 0 and 1 share a phone, and so an account. */
    private static long chat(int parent) {
        return 1000L + Math.max(parent, 1);
    }
}
