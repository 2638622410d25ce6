package org.crier.gateway.school.roster;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.model.Ids;

/**
 * A child with the contacts whom words about custody have held back, and what admins have chosen for each.
 *
 * @param contacts one ruling for each
 * @param siblings the other children to whom any of these contacts is linked
 * @param barsElsewhere the bars from other children that may be about a contact who waits here
 */
public record CustodyChoices(Child child, List<Ruling> contacts, List<Child> siblings, List<Ruling> barsElsewhere) {
    private static final int FEWEST_ALIKE = 5;

    /** In the roster's order, with those first for whom an admin has yet to choose. */
    public static List<CustodyChoices> of(Roster roster) {
        Map<String, List<Ruling>> byChild = roster.rulings().stream()
                .filter(Ruling::ofCustody)
                .collect(Collectors.groupingBy(ruling -> ruling.child().id()));
        Map<String, List<Child>> byParent = roster.childrenByParent();
        RulingsByAdult bars =
                new RulingsByAdult(roster.rulings().stream().filter(ruling -> ruling.kind() == Ruling.Kind.BARRED));
        List<CustodyChoices> all = roster.children().stream()
                .map(child -> of(child, byChild.getOrDefault(child.id(), List.of()), byParent, bars))
                .filter(family -> !family.contacts().isEmpty())
                .toList();
        return Stream.concat(
                        all.stream().filter(CustodyChoices::waiting),
                        all.stream().filter(family -> !family.waiting()))
                .toList();
    }

    private static CustodyChoices of(
            Child child, List<Ruling> rulings, Map<String, List<Child>> childrenByParent, RulingsByAdult bars) {
        List<Ruling> contacts = rulings.stream()
                .filter(ruling -> ruling.kind() != Ruling.Kind.ALLOWED
                        || child.parentIds().contains(ruling.adult().id()))
                .toList();
        List<Child> siblings = contacts.stream()
                .flatMap(
                        contact -> childrenByParent.getOrDefault(contact.adult().id(), List.of()).stream())
                .filter(other -> !other.equals(child))
                .distinct()
                .toList();
        List<Ruling> barsElsewhere = contacts.stream()
                .filter(Ruling::waiting)
                .flatMap(contact -> bars.forChildrenOtherThan(child, contact.adult()))
                .distinct()
                .toList();
        return new CustodyChoices(child, contacts, siblings, barsElsewhere);
    }

    /** The other children about whom a contact hears although they are kept from this one. */
    public List<String> stillHeardAbout(Ruling contact) {
        return siblings.stream()
                .filter(sibling -> contact.kind() != Ruling.Kind.ALLOWED
                        && sibling.parentIds().contains(contact.adult().id()))
                .map(Child::label)
                .toList();
    }

    /** What an admin should know of the contacts' other children, in plain sentences. */
    public List<String> warnings() {
        Stream<String> stillHearing = contacts.stream()
                .filter(contact -> contact.kind() == Ruling.Kind.BARRED
                        && !stillHeardAbout(contact).isEmpty())
                .map(contact ->
                        contact.adult().name() + " still hears about " + String.join(" and ", stillHeardAbout(contact))
                                + ". If the bar covers them too, use /roster unlink in the bot.");
        return Stream.concat(barsElsewhere.stream().map(bar -> bar.describe() + "."), stillHearing)
                .toList();
    }

    /**
     * The waiting families for whom the file says exactly what it says of this one, where there are enough to choose for
     * all at once. An export may have "Custody: Both parents" on every row. A family with a bar elsewhere is always chosen for by itself.
     */
    public List<CustodyChoices> alikeAmong(List<CustodyChoices> families) {
        List<String> words = words();
        List<CustodyChoices> alike = families.stream()
                .filter(family -> family.waiting()
                        && family.barsElsewhere().isEmpty()
                        && family.child().custodyWords() != null
                        && family.child().custodyWords().equals(child.custodyWords())
                        && family.words().equals(words))
                .toList();
        return waiting() && alike.size() >= FEWEST_ALIKE ? alike : List.of();
    }

    /** Changes with the words, and is short enough for a button. */
    public String wordsKey() {
        return Ids.of(words().toArray(String[]::new));
    }

    public boolean waiting() {
        return contacts.stream().anyMatch(Ruling::waiting);
    }

    /** The files' own cells, each with its heading. */
    public List<String> words() {
        return Stream.concat(Stream.of(child.custodyWords()), contacts.stream().map(Ruling::reason))
                .filter(Objects::nonNull)
                .flatMap(String::lines)
                .distinct()
                .toList();
    }
}
