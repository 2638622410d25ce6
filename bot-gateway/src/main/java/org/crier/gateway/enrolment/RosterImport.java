package org.crier.gateway.enrolment;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import org.crier.gateway.audit.Actor;
import org.crier.gateway.audit.Audit;
import org.crier.gateway.roster.Membership;
import org.crier.gateway.roster.Roster;
import org.crier.gateway.roster.Rosters;
import org.crier.gateway.rosterfile.Listing;
import org.crier.gateway.rosterfile.RosterFile;

/** Imports a roster file, wholly or not at all. */
@Singleton
public class RosterImport {
    /** @param version of the roster afterwards, for which alone the removal holds */
    record Result(ImportSummary summary, Removal removal, long version) {}

    private final Rosters rosters;
    private final Membership membership;
    private final Audit audit;

    public RosterImport(Rosters rosters, Membership membership, Audit audit) {
        this.rosters = rosters;
        this.membership = membership;
        this.audit = audit;
    }

    public ImportSummary preview(byte[] file, boolean remove) {
        Listing listing = RosterFile.read(file);
        Roster roster = rosters.current();
        return ImportSummary.of(roster, Merge.of(roster, listing), listing.notes(), remove, true);
    }

    /** @param remove the admin has confirmed that whoever is not in the file goes */
    Result apply(byte[] file, boolean remove, String cause, Actor actor) {
        Listing listing = RosterFile.read(file);
        List<Result> attempts = new ArrayList<>();
        membership.change(before -> {
            Merge merge = Merge.of(before, listing);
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
