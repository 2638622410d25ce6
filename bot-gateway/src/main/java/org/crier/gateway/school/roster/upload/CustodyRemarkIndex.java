package org.crier.gateway.school.roster.upload;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.gateway.school.roster.Child;
import org.crier.gateway.school.roster.NameMatcher;
import org.crier.gateway.school.roster.file.CustodyRemark;
import org.crier.gateway.school.roster.file.CustodyRemark.Reach;
import org.crier.gateway.school.roster.file.ParsedRoster;
import org.crier.telegram.text.Html;

/**
 * What a file says about the custody of each child, by ids on the roster. Words go to every child whom they could
 * mean, since one child's rows are taken for two children whenever that is in doubt.
 */
final class CustodyRemarkIndex {
    /** Formats 1 and 2 kept only this much of the words. */
    private static final int FORMER_LENGTH = 80;

    private static final Set<String> OF_SIBLINGS = Set.of(
            "children",
            "kids",
            "boys",
            "girls",
            "twin",
            "twins",
            "sibling",
            "siblings",
            "brother",
            "brothers",
            "sister",
            "sisters");

    private final FamilyEvidence evidence;
    private final Function<Child, Optional<Child>> storedAs;
    private final UnaryOperator<String> rosterId;
    private final Map<String, List<Child>> byOuterName;
    private final Set<String> firstNames;
    private final Map<String, List<Child>> byNumber;
    private final Map<String, Set<CustodyRemark>> byChild = new HashMap<>();
    private final List<String> notes = new ArrayList<>();

    /** @param rosterId gives the id on the roster for an id of the file, and any other id as it is */
    CustodyRemarkIndex(ParsedRoster listing, RosterMatcher matcher, UnaryOperator<String> rosterId) {
        this.evidence = matcher.evidence;
        this.storedAs = matcher.children::knownAs;
        this.rosterId = rosterId;
        List<Child> everyone = Stream.concat(listing.roster().children().stream(), matcher.children.unlisted().stream())
                .toList();
        byOuterName = everyone.stream().collect(Collectors.groupingBy(FamilyEvidence::outerName));
        firstNames = byOuterName.keySet().stream()
                .map(name -> name.substring(0, name.indexOf(' ')))
                .collect(Collectors.toSet());
        byNumber = everyone.stream()
                .filter(child -> !child.number().isEmpty())
                .collect(Collectors.groupingBy(Child::number));
        Map<String, List<CustodyRemark>> remarks =
                listing.remarks().stream().collect(Collectors.groupingBy(CustodyRemark::childId));
        for (Child child : listing.roster().children()) {
            List<CustodyRemark> own = remarks.getOrDefault(child.id(), List.of());
            add(List.of(child), own);
            List<CustodyRemark> wide =
                    own.stream().filter(CustodyRemarkIndex::ofChild).toList();
            if (!wide.isEmpty()) {
                add(lookalikes(child), wide);
                wide.forEach(remark -> add(namedIn(remark.words(), child), List.of(remark)));
            }
        }
        listing.looseRemarks().forEach(this::place);
    }

    /** The words that are about the child, and not about one contact. Each cell is a line; empty if there are none. */
    String about(String childId) {
        return lines(of(childId).filter(CustodyRemarkIndex::ofChild));
    }

    /** The words that hold this contact back. */
    String against(String childId, String parentId) {
        Set<String> answered = answeredBy(childId, parentId);
        return lines(of(childId).filter(remark -> switch (remark.reach()) {
            case EVERY_CONTACT -> true;
            case OWN_CONTACT -> remark.parentIds().contains(parentId);
            case UNANSWERED_CONTACTS -> remark.parentIds().contains(parentId) || !answered.contains(remark.heading());
            case NOBODY -> false;
        }));
    }

    /** Whether the file has these very words for the child, and they are no reason to hold anybody back. */
    boolean showsHarmless(String childId, String words) {
        Set<String> harmless = of(childId)
                .filter(remark -> remark.reach() == Reach.NOBODY)
                .flatMap(remark -> Stream.of(remark.words(), Html.shorten(remark.words(), FORMER_LENGTH)))
                .collect(Collectors.toSet());
        return harmless.contains(CustodyRemark.oneLine(words))
                || harmless.containsAll(words.lines().toList());
    }

    /** Whether the contact has a plain answer of their own in a column whose "Yes" beside another contact gave these words. */
    boolean spares(String childId, String parentId, String words) {
        return words.equals(about(childId)) && against(childId, parentId).isEmpty();
    }

    /** The other children, in the file or only on the roster, who may be this one. */
    List<Child> lookalikes(Child child) {
        return Stream.concat(
                        byNumber.getOrDefault(child.number(), List.of()).stream(),
                        byOuterName.getOrDefault(FamilyEvidence.outerName(child), List.of()).stream()
                                .filter(other -> !other.surelyDiffersFrom(child) && couldShareFamily(child, other)))
                .filter(other -> !other.id().equals(child.id()))
                .toList();
    }

    List<String> notes() {
        return notes;
    }

    private boolean couldShareFamily(Child one, Child other) {
        return one.parentIds().isEmpty()
                || other.parentIds().isEmpty()
                || one.className().isEmpty()
                || other.className().isEmpty()
                || NameMatcher.key(one.className()).equals(NameMatcher.key(other.className()))
                || evidence.anyParents(one, other, FamilyEvidence::sameName)
                || evidence.sharePhone(one, other);
    }

    private void place(CustodyRemark.Loose row) {
        List<Child> named = Stream.concat(
                        named(String.join(" ", row.cells())),
                        row.cells().stream()
                                .flatMap(cell ->
                                        byNumber.getOrDefault(cell.replaceFirst("^0+(?=.)", ""), List.of()).stream()))
                .toList();
        add(named, row.remarks());
        String words = lines(row.remarks().stream().filter(CustodyRemarkIndex::ofChild));
        named.forEach(child -> add(siblingsNamedIn(words, child).toList(), row.remarks()));
        if (named.isEmpty() && !words.isEmpty() && !row.place().isEmpty()) {
            notes.add("Nobody is held back for " + row.place() + ", which names no student whom I know: “"
                    + words.replace("\n", "; ") + "”. Put that on the student's own row, and send the file again.");
        }
    }

    /** A note on one child's row may name others too. */
    private List<Child> namedIn(String words, Child except) {
        return Stream.concat(named(words), siblingsNamedIn(words, except))
                .filter(other -> !FamilyEvidence.outerName(other).equals(FamilyEvidence.outerName(except)))
                .toList();
    }

    /** For a brother or a sister, in the file or on the roster, a first name or "the children" is enough. */
    private Stream<Child> siblingsNamedIn(String words, Child child) {
        Set<String> said = wordsOf(words);
        boolean ofAll = !Collections.disjoint(said, OF_SIBLINGS);
        return Stream.of(List.of(child), storedAs.apply(child).stream().toList(), lookalikes(child))
                .flatMap(List::stream)
                .flatMap(either -> evidence.parents(either).stream())
                .flatMap(parent -> evidence.children(parent).stream())
                .filter(sibling -> ofAll
                        || said.contains(
                                NameMatcher.wordsAfterTitle(sibling.name()).get(0)));
    }

    private Stream<Child> named(String text) {
        Set<String> words = wordsOf(text);
        return words.stream()
                .filter(firstNames::contains)
                .flatMap(first -> words.stream().map(last -> first + " " + last))
                .flatMap(name -> byOuterName.getOrDefault(name, List.of()).stream());
    }

    private static Set<String> wordsOf(String text) {
        return new LinkedHashSet<>(
                List.of(NameMatcher.key(text.replaceAll("['’]s\\b", "")).split(" ", -1)));
    }

    private void add(Collection<Child> children, List<CustodyRemark> remarks) {
        for (Child child : children) {
            String childId = rosterId.apply(child.id());
            remarks.forEach(remark -> byChild.computeIfAbsent(childId, none -> new LinkedHashSet<>())
                    .add(remark.about(
                            childId, remark.parentIds().stream().map(rosterId).toList())));
        }
    }

    private Set<String> answeredBy(String childId, String parentId) {
        return of(childId)
                .filter(remark ->
                        remark.reach() == Reach.NOBODY && remark.parentIds().contains(parentId))
                .map(CustodyRemark::heading)
                .collect(Collectors.toSet());
    }

    private Stream<CustodyRemark> of(String childId) {
        return byChild.getOrDefault(childId, Collections.emptySet()).stream();
    }

    private static boolean ofChild(CustodyRemark remark) {
        return remark.reach() == Reach.EVERY_CONTACT || remark.reach() == Reach.UNANSWERED_CONTACTS;
    }

    /** Sorted, so that the same cells in another order are the same words. */
    private static String lines(Stream<CustodyRemark> remarks) {
        return remarks.map(CustodyRemark::words).distinct().sorted().collect(Collectors.joining("\n"));
    }
}
