package org.crier.ingest.mail;

import io.quarkus.mongodb.panache.common.MongoEntity;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.crier.model.Ids;
import org.crier.model.ingest.IngestApi;

/** Whose mail is published: the senders in the settings, and those whom an admin has trusted. */
final class SenderAllowList {
    /** Somebody about whom the admins were asked, under an id that fits a button. */
    @MongoEntity(collection = "MailSenders")
    record Sender(String id, String address, boolean trusted) {}

    private final MailSenderRepository senders;
    private final Set<String> configured;

    SenderAllowList(Set<String> configured, MailSenderRepository senders) {
        this.senders = senders;
        this.configured = configured;
    }

    boolean allows(String address) {
        return configured.contains(address)
                || configured.contains(address.substring(Math.max(0, address.lastIndexOf('@'))))
                || senders.findByIdOptional(id(address)).filter(Sender::trusted).isPresent();
    }

    Sender proposed(String address) {
        Sender sender = new Sender(id(address), address, false);
        senders.insertIfAbsent(sender);
        return sender;
    }

    Optional<String> addressOf(String id) {
        return senders.findByIdOptional(id).map(Sender::address);
    }

    void set(String address, boolean trusted) {
        senders.persistOrUpdate(new Sender(id(address), address, trusted));
    }

    List<IngestApi.Trusted> all() {
        return Stream.concat(
                        configured.stream().sorted().map(entry -> new IngestApi.Trusted(entry, null)),
                        senders.trusted().stream().map(sender -> new IngestApi.Trusted(sender.address(), sender.id())))
                .toList();
    }

    private static String id(String address) {
        return Ids.of("sender", address);
    }
}
