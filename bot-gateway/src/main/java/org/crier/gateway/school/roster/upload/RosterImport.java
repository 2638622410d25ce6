package org.crier.gateway.school.roster.upload;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.crier.gateway.audit.Actor;
import org.crier.gateway.audit.AuditLog;
import org.crier.gateway.bot.screens.Words;
import org.crier.gateway.school.roster.ContactDigest;
import org.crier.gateway.school.roster.InviteStateRepository;
import org.crier.gateway.school.roster.MembershipService;
import org.crier.gateway.school.roster.Roster;
import org.crier.gateway.school.roster.RosterRepository;
import org.crier.gateway.school.roster.file.ParsedRoster;
import org.crier.gateway.school.roster.file.RosterFileReader;
import org.crier.model.InvalidInput;

/** Imports a roster file, wholly or not at all. */
@Singleton
public class RosterImport {
    /** @param version of the roster afterwards, for which alone the removal holds */
    public record Result(ImportSummary summary, RosterRemoval removal, long version) {}

    private final RosterRepository rosters;
    private final MembershipService membership;
    private final InviteStateRepository inviteStates;
    private final HeadingRepository headings;
    private final ContactDigest digests;
    private final AuditLog audit;
    private final Clock clock;

    public RosterImport(
            RosterRepository rosters,
            MembershipService membership,
            InviteStateRepository inviteStates,
            HeadingRepository headings,
            ContactDigest digests,
            AuditLog audit,
            Clock clock) {
        this.rosters = rosters;
        this.membership = membership;
        this.inviteStates = inviteStates;
        this.headings = headings;
        this.digests = digests;
        this.audit = audit;
        this.clock = clock;
    }

    public ParsedRoster read(byte[] file) {
        return RosterFileReader.read(file, headings.meanings(), LocalDate.now(clock), digests);
    }

    public ImportSummary preview(ParsedRoster listing, boolean remove) {
        requireSomebody(listing);
        Roster roster = rosters.current();
        return ImportSummary.of(
                roster,
                RosterMerge.of(roster, listing),
                listing,
                inviteStates.chats().keySet(),
                remove,
                true);
    }

    /**
     * @param remove the admin has confirmed that whoever is not in the file goes
     * @param accepted is asked just before the roster changes; it throws {@link InvalidInput} to stop that
     */
    public Result apply(
            ParsedRoster listing, boolean remove, Consumer<ImportSummary> accepted, String cause, Actor actor) {
        requireSomebody(listing);
        List<Result> attempts = new ArrayList<>();
        membership.change(before -> {
            RosterMerge merge = RosterMerge.of(before, listing);
            Roster after = remove ? merge.removal().applyTo(merge.roster()) : merge.roster();
            ImportSummary summary = ImportSummary.of(
                    before, merge, listing, inviteStates.chats().keySet(), remove, false);
            accepted.accept(summary);
            attempts.add(new Result(summary, merge.removal(), after.version()));
            return after;
        });
        Result result = attempts.get(attempts.size() - 1);
        ImportSummary summary = result.summary();
        audit.record(
                cause,
                actor,
                "imported",
                "the roster: %s; %d added, %d changed"
                        .formatted(
                                summary.totals(),
                                summary.added().size(),
                                summary.changed().size()));
        if (!summary.removed().isEmpty()) {
            audit.record(cause, actor, "removed", String.join("; ", summary.removed()));
        }
        return result;
    }

    private static void requireSomebody(ParsedRoster listing) {
        List<String> unread = listing.unreadColumns().stream()
                .map(column -> column.heading() + " (" + String.join(", ", column.samples()) + ")")
                .toList();
        InvalidInput.unless(
                !listing.roster().children().isEmpty()
                        || !listing.roster().adults().isEmpty(),
                "The file lists nobody. It needs headings such as Student, Class, Parent 1, Parent 1 phone, and a row for each student or parent below them."
                        + listing.notes().stream()
                                .filter(note -> note.startsWith("Left out"))
                                .map(note -> " " + note)
                                .collect(Collectors.joining())
                        + (unread.isEmpty()
                                ? ""
                                : " These headings are unknown: " + Words.some(unread, 20)
                                        + ". Say what they hold on the Roster page, in the bot, or at /api/roster/headings."));
    }
}
