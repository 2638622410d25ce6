package org.crier.runtime.store;

import com.mongodb.WriteConcern;
import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoDatabase;
import org.crier.model.InvalidInput;
import org.crier.model.delivery.LedgerRow;
import org.crier.model.notice.Notice;
import org.crier.model.people.User;
import org.crier.model.placement.Job;
import org.crier.model.placement.Offer;
import org.crier.model.placement.OfficialSnapshot;
import org.crier.model.placement.Policy;
import org.crier.runtime.settings.Env;

/** The database that all services share. */
public record Database(MongoDatabase mongo) {
    public static final String DEFAULT_NAME = "crier";

    public static final String NAME_SETTING = "CRIER_DATABASE";

    public static String name(Env env) {
        String name = env.text(NAME_SETTING).orElse(DEFAULT_NAME);
        InvalidInput.unless(
                name.matches("(?i)(?!(admin|local|config)$)[a-z0-9_-]{1,63}"),
                NAME_SETTING + " must be up to 63 letters, digits, - or _, and not admin, local or config");
        return name;
    }

    /** The installation's database on this server. A write returns once no failover or power cut can undo it. */
    public static Database on(MongoClient server, Env env) {
        return new Database(server.getDatabase(name(env)).withWriteConcern(WriteConcern.MAJORITY.withJournal(true)));
    }

    /** @param type a record whose component {@code id} is the key */
    public <T> Store<T> store(String collection, Class<T> type) {
        return new Store<>(mongo.getCollection(collection), type);
    }

    public Store<User> users() {
        return store(User.COLLECTION, User.class);
    }

    public Store<Notice> notices() {
        return store(Notice.COLLECTION, Notice.class);
    }

    public Store<Job> jobs() {
        return store(Job.COLLECTION, Job.class);
    }

    public Store<OfficialSnapshot> officialSnapshots() {
        return store(OfficialSnapshot.COLLECTION, OfficialSnapshot.class);
    }

    public Store<Offer> offers() {
        return store(Offer.COLLECTION, Offer.class);
    }

    public Store<Policy> policies() {
        return store(Policy.COLLECTION, Policy.class);
    }

    public Store<LedgerRow> deliveries() {
        return store(LedgerRow.COLLECTION, LedgerRow.class);
    }
}
