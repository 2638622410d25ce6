package org.crier.ingest.mail;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Sorts;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.crier.model.Ids;
import org.crier.model.ingest.IngestApi;
import org.crier.runtime.store.Database;
import org.crier.runtime.store.Store;

/** Whose mail is published: the senders in the settings, and those whom an admin has trusted. */
final class AllowList {
    /** Somebody about whom the admins were asked, under an id that fits a button. */
    record Sender(String id, String address, boolean trusted) {}

    private final Set<String> configured;
    private final Store<Sender> senders;

    AllowList(Set<String> configured, Database database) {
        this.configured = configured;
        this.senders = database.store("MailSenders", Sender.class);
    }

    boolean allows(String address) {
        return configured.contains(address)
                || configured.contains(address.substring(Math.max(0, address.lastIndexOf('@'))))
                || senders.get(id(address)).filter(Sender::trusted).isPresent();
    }

    Sender proposed(String address) {
        Sender sender = new Sender(id(address), address, false);
        senders.insert(sender);
        return sender;
    }

    Optional<String> addressOf(String id) {
        return senders.get(id).map(Sender::address);
    }

    void set(String address, boolean trusted) {
        senders.put(new Sender(id(address), address, trusted));
    }

    List<IngestApi.Trusted> all() {
        return Stream.concat(
                        configured.stream().sorted().map(entry -> new IngestApi.Trusted(entry, null)),
                        senders.find(Filters.eq("trusted", true), Sorts.ascending("address"), 0, 0).stream()
                                .map(sender -> new IngestApi.Trusted(sender.address(), sender.id())))
                .toList();
    }

    private static String id(String address) {
        return Ids.of("sender", address);
    }
}
