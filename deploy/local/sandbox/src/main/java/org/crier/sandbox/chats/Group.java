package org.crier.sandbox.chats;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.crier.sandbox.wire.Refusal;
import org.jspecify.annotations.Nullable;

/** A group, supergroup or channel, and what its people and its owner can do there. */
public final class Group extends Room {
    private final Set<Long> openTopics = ConcurrentHashMap.newKeySet();
    private final Map<Long, Long> topicsOfMessages = new ConcurrentHashMap<>();

    public Group(World world, long id, String type, String name) {
        super(world, id, type, name);
    }

    public Posted say(Person person, String text) {
        return say(person, text, null);
    }

    public Posted say(Person person, String text, @Nullable Long topic) {
        Posted message = post(false, Content.of(text), null, false, false);
        if (topic != null) {
            place(message, topic);
        }
        world.updates().add("message", Shapes.message(this, message).set("from", Shapes.account(person)));
        return message;
    }

    public void openTopic(long topic) {
        openTopics.add(topic);
    }

    public void requireOpen(long topic) {
        Refusal.unless(openTopics.contains(topic), "message thread not found");
    }

    public void place(Posted message, long topic) {
        topicsOfMessages.put(message.id(), topic);
    }

    /** Empty in General. */
    public Optional<Long> topicOf(Posted message) {
        return Optional.ofNullable(topicsOfMessages.get(message.id()));
    }

    public void removeBot(Person owner) {
        refuseWith(Refusal.forbidden("bot was kicked from the " + type() + " chat"));
        world.updates().add("my_chat_member", Shapes.membership(this, owner, "member", "kicked"));
    }

    /** @param status member, administrator, or restricted for a bot with some rights withheld */
    public void addBot(Person owner, String status) {
        refuseWith(null);
        world.updates().add("my_chat_member", Shapes.membership(this, owner, "left", status));
    }

    public void forbidPosting() {
        refuseWith(Refusal.badRequest(
                type().equals("channel")
                        ? "need administrator rights in the channel chat"
                        : "not enough rights to send text messages to the chat"));
    }

    /** Turns it into a supergroup with another id. Its message ids start afresh, so the old ones come up again. */
    public Group upgrade(Person owner, long newId) {
        Group supergroup = world.add(new Group(world, newId, "supergroup", name()));
        supergroup.numberFrom(history().stream().findFirst().map(Posted::id).orElse(1L));
        refuseWith(Refusal.migrated(newId));
        world.updates().add("message", Shapes.serviceMessage(this, owner).put("migrate_to_chat_id", newId));
        world.updates().add("message", Shapes.serviceMessage(supergroup, owner).put("migrate_from_chat_id", id()));
        return supergroup;
    }
}
