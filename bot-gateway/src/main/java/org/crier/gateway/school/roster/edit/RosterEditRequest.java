package org.crier.gateway.school.roster.edit;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.gateway.school.roster.Adult;
import org.crier.gateway.school.roster.Child;
import org.crier.gateway.school.roster.NameMatcher;
import org.crier.gateway.school.roster.Roster;
import org.crier.gateway.school.roster.RosterEdits;
import org.crier.gateway.school.roster.Ruling;
import org.crier.model.InvalidInput;
import org.crier.model.people.Role;

/**
 * One of /roster's changes, such as {@code add student Ada Holt; Maple}.
 *
 * @param fields what follows the verb, parted by semicolons
 */
record RosterEditRequest(String verb, List<String> fields) {
    static final String USAGE = """
            /roster add student NAME; CLASS; GROUP…
            /roster add parent NAME; STUDENT…
            /roster add staff NAME
            /roster add admin NAME
            /roster rename NAME; NEW NAME
            /roster move STUDENT; CLASS; GROUP…
            /roster link PARENT; STUDENT
            /roster unlink PARENT; STUDENT
            /roster teach STAFF; CLASS…
            /roster remove NAME""";

    private static final Pattern FORM = Pattern.compile(
            "(?is)(add(?:\\s+(?:student|parent|staff|admin))?|rename|move|link|unlink|teach|remove)(?:\\s+(.*))?");

    /** @param personId whose card to show afterwards */
    record Result(Roster roster, String personId) {}

    static Optional<RosterEditRequest> parse(String text) {
        Matcher parts = FORM.matcher(text);
        return parts.matches()
                ? Optional.of(new RosterEditRequest(
                        NameMatcher.key(parts.group(1)),
                        Stream.of(Objects.toString(parts.group(2), "").split("[;\\n]", -1))
                                .map(NameMatcher::tidy)
                                .filter(field -> !field.isEmpty())
                                .toList()))
                : Optional.empty();
    }

    boolean removal() {
        return verb.equals("remove");
    }

    String field(int index) {
        InvalidInput.unless(index < fields.size(), usage());
        return fields.get(index);
    }

    /** @param newId for whoever is added; the same when a request is handled again */
    Result applyTo(Roster roster, String newId) {
        RosterSearch directory = new RosterSearch(roster);
        return switch (verb) {
            case "add student" -> addChild(roster, placed(new Child(newId, field(0), "", "", List.of(), List.of())));
            case "add parent" -> addParent(directory, new Adult(newId, field(0), Role.PARENT, ""));
            case "add staff" ->
                addStaff(roster, new Adult(newId, field(0), Role.STAFF, "", fields.subList(1, fields.size())));
            case "add admin" -> addStaff(roster, new Adult(newId, field(0), Role.ADMIN, ""));
            case "teach" -> {
                Adult teacher = directory.adult(field(0));
                InvalidInput.unless(teacher.role() != Role.PARENT, teacher.name() + " is not on the staff.");
                Adult teaching = new Adult(
                        teacher.id(), teacher.name(), teacher.role(), teacher.mark(), fields.subList(1, fields.size()));
                List<String> unknown = teaching.classes().stream()
                        .filter(name -> roster.groups().keySet().stream()
                                .map(NameMatcher::key)
                                .noneMatch(NameMatcher.key(name)::equals))
                        .toList();
                InvalidInput.unless(
                        unknown.isEmpty(),
                        "No class or group is named " + String.join(" or ", unknown) + ". /roster lists them.");
                yield new Result(RosterEdits.put(roster, teaching), teacher.id());
            }
            case "rename" -> rename(roster, directory.person(field(0)).id(), field(1));
            case "move" -> {
                InvalidInput.unless(fields.size() > 1, usage());
                Child child = placed(directory.child(field(0)));
                yield new Result(RosterEdits.put(roster, child), child.id());
            }
            case "link" -> {
                Child child = directory.child(field(1));
                yield new Result(RosterEdits.link(roster, child, directory.adult(field(0))), child.id());
            }
            case "unlink" -> {
                Child child = directory.child(field(1));
                Adult parent = directory.adult(field(0));
                InvalidInput.unless(
                        child.parentIds().contains(parent.id()),
                        parent.name() + " is not a parent of " + child.name() + ".");
                yield new Result(RosterEdits.unlink(roster, child, parent), child.id());
            }
            default -> throw new InvalidInput(usage());
        };
    }

    private Child placed(Child child) {
        return new Child(
                child.id(),
                child.name(),
                child.number(),
                fields.size() > 1 ? field(1) : "",
                fields.stream().skip(2).toList(),
                child.parentIds(),
                child.birth(),
                child.custodyWords());
    }

    private static Result addStaff(Roster roster, Adult adult) {
        Roster lifted = RosterEdits.lifting(
                roster,
                ruling -> ruling.kind() == Ruling.Kind.REMOVED_ADULT
                        && ruling.adults().get(0).role() == adult.role()
                        && NameMatcher.key(ruling.adults().get(0).name()).equals(NameMatcher.key(adult.name())));
        return new Result(RosterEdits.put(lifted, adult), adult.id());
    }

    private static Result addChild(Roster roster, Child child) {
        InvalidInput.unless(
                roster.children().stream()
                        .noneMatch(other -> !other.id().equals(child.id())
                                && NameMatcher.key(other.label()).equals(NameMatcher.key(child.label()))),
                child.label()
                        + " is on the roster already. If this is another child, add something that tells their names apart.");
        Roster lifted = RosterEdits.lifting(
                roster,
                ruling -> ruling.kind() == Ruling.Kind.REMOVED_CHILD
                        && NameMatcher.key(ruling.children().get(0).label()).equals(NameMatcher.key(child.label())));
        return new Result(RosterEdits.put(lifted, child), child.id());
    }

    private Result addParent(RosterSearch directory, Adult parent) {
        InvalidInput.unless(fields.size() > 1, usage());
        Roster roster = directory.roster();
        for (String name : fields.subList(1, fields.size())) {
            Child child = directory.child(name);
            InvalidInput.unless(
                    roster.parentsOf(child).stream()
                            .noneMatch(other -> !other.id().equals(parent.id())
                                    && NameMatcher.key(other.name()).equals(NameMatcher.key(parent.name()))),
                    child.name() + " already has a parent of that name.");
            roster = RosterEdits.link(roster, child, parent);
        }
        return new Result(roster, parent.id());
    }

    private static Result rename(Roster roster, String id, String name) {
        return new Result(
                roster.child(id)
                        .map(child -> RosterEdits.put(roster, child.with(id, name)))
                        .or(() -> roster.adult(id).map(adult -> RosterEdits.put(roster, adult.with(id, name))))
                        .orElse(roster),
                id);
    }

    private String usage() {
        return "Write it like this, with semicolons:\n"
                + USAGE.lines()
                        .filter(line -> line.startsWith("/roster " + verb))
                        .collect(Collectors.joining("\n"));
    }
}
