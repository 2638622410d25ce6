package org.crier.runtime.store;

import com.mongodb.client.MongoDatabase;
import org.crier.model.delivery.LedgerRow;
import org.crier.model.notice.Notice;
import org.crier.model.people.User;
import org.crier.model.placement.Job;
import org.crier.model.placement.Offer;
import org.crier.model.placement.OfficialSnapshot;
import org.crier.model.placement.Policy;

/** The database that all services share. */
public record Database(MongoDatabase mongo) {
    public static final String NAME = "crier";

    /** @param type a record whose component {@code id} is the key */
    public <T> Store<T> store(String collection, Class<T> type) {
        return new Store<>(mongo.getCollection(collection), type);
    }

    public Store<User> users() {
        return store("Users", User.class);
    }

    public Store<Notice> notices() {
        return store("Notices", Notice.class);
    }

    public Store<Job> jobs() {
        return store("Jobs", Job.class);
    }

    public Store<OfficialSnapshot> officialSnapshots() {
        return store("OfficialPlacementData", OfficialSnapshot.class);
    }

    public Store<Offer> offers() {
        return store("PlacementOffers", Offer.class);
    }

    public Store<Policy> policies() {
        return store("Policies", Policy.class);
    }

    public Store<LedgerRow> deliveries() {
        return store("Deliveries", LedgerRow.class);
    }
}
