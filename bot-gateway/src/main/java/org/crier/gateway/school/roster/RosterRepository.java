package org.crier.gateway.school.roster;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Projections;
import jakarta.inject.Singleton;
import java.util.function.UnaryOperator;
import org.bson.Document;
import org.bson.conversions.Bson;
import org.crier.kit.store.RecordRepository;

/** Keeps the roster. */
@Singleton
public class RosterRepository implements RecordRepository<Roster, String> {
    private volatile Roster known = Roster.EMPTY;

    /** Never stale: the stored version is asked for each time, and the rest only when that differs. */
    public Roster current() {
        Document stored = mongoCollection()
                .find(Filters.eq("_id", Roster.EMPTY.id()), Document.class)
                .projection(Projections.include("version"))
                .first();
        Roster roster = known;
        if (stored == null || stored.get("version", Number.class).longValue() != roster.version()) {
            roster = findByIdOptional(Roster.EMPTY.id()).orElse(Roster.EMPTY);
            known = roster;
        }
        return roster;
    }

    /** Stores the same roster in another form. Its version stays, so that questions which admins have open stay valid. */
    void rewrite(UnaryOperator<Roster> form) {
        boolean done = false;
        while (!done) {
            Roster stored = findByIdOptional(Roster.EMPTY.id()).orElse(Roster.EMPTY);
            Roster rewritten = form.apply(stored);
            done = rewritten.equals(stored) || overwrite(stored, rewritten);
        }
        known = Roster.EMPTY;
    }

    /** @return false, having changed nothing, if somebody else has changed the roster since {@code before} */
    boolean replace(Roster before, Roster after) {
        if (before.version() == after.version()) {
            return true;
        }
        after.requireRoomForAll("");
        return before.version() == 0 ? insertIfAbsent(after) : overwrite(before, after);
    }

    private boolean overwrite(Roster before, Roster after) {
        Bson unchanged = Filters.and(Filters.eq("_id", before.id()), Filters.eq("version", before.version()));
        return mongoCollection().replaceOne(unchanged, after).getMatchedCount() > 0;
    }
}
