package org.crier.gateway.school.roster.upload;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import org.crier.gateway.audit.Actor;
import org.crier.gateway.audit.AuditLog;
import org.crier.gateway.school.roster.MembershipService;
import org.crier.gateway.school.roster.Roster;
import org.crier.gateway.school.roster.RosterRepository;
import org.crier.gateway.school.roster.file.ParsedRoster;
import org.crier.gateway.school.roster.file.RosterFileReader;

/** Imports a roster file, wholly or not at all. */
@Singleton
public class RosterImport {
    /** @param version of the roster afterwards, for which alone the removal holds */
    public record Result(ImportSummary summary, RosterRemoval removal, long version) {}

    private final RosterRepository rosters;
    private final MembershipService membership;
    private final AuditLog audit;

    public RosterImport(RosterRepository rosters, MembershipService membership, AuditLog audit) {
        this.rosters = rosters;
        this.membership = membership;
        this.audit = audit;
    }

    public ImportSummary preview(byte[] file, boolean remove) {
        ParsedRoster listing = RosterFileReader.read(file);
        Roster roster = rosters.current();
        return ImportSummary.of(roster, RosterMerge.of(roster, listing), listing.notes(), remove, true);
    }

    /** @param remove the admin has confirmed that whoever is not in the file goes */
    public Result apply(byte[] file, boolean remove, String cause, Actor actor) {
        ParsedRoster listing = RosterFileReader.read(file);
        List<Result> attempts = new ArrayList<>();
        membership.change(before -> {
            RosterMerge merge = RosterMerge.of(before, listing);
            Roster after = remove ? merge.removal().applyTo(merge.roster()) : merge.roster();
            attempts.add(new Result(
                    ImportSummary.of(before, merge, listing.notes(), remove, false), merge.removal(), after.version()));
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
}
