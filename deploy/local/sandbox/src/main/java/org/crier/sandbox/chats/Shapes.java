package org.crier.sandbox.chats;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crier.model.Json;
import org.crier.sandbox.markup.Entity;

/** Chats, accounts and messages as the Bot API writes them. */
public final class Shapes {
    public static final String BOT_NAME = "crier_sandbox_bot";
    public static final long BOT_ID = 424242;
    private static final Pattern COMMAND = Pattern.compile("/\\w+(@\\w+)?");

    private Shapes() {}

    public static ObjectNode bot() {
        return Json.MAPPER
                .createObjectNode()
                .put("id", BOT_ID)
                .put("is_bot", true)
                .put("first_name", "Crier")
                .put("username", BOT_NAME);
    }

    public static ObjectNode chat(Room room) {
        return Json.MAPPER
                .createObjectNode()
                .put("id", room.id())
                .put("type", room.type())
                .put(room instanceof Person ? "first_name" : "title", room.name());
    }

    public static ObjectNode message(Room room, Posted message) {
        ObjectNode shape = withoutReply(room, message);
        Optional.ofNullable(message.replyTo())
                .flatMap(room::message)
                .ifPresent(original -> shape.set("reply_to_message", withoutReply(room, original)));
        return shape;
    }

    static ObjectNode account(Room person) {
        String[] names = person.name().split(" ", 2);
        ObjectNode account = Json.MAPPER
                .createObjectNode()
                .put("id", person.id())
                .put("is_bot", false)
                .put("first_name", names[0]);
        return names.length == 1 ? account : account.put("last_name", names[1]);
    }

    /** Without the field that says what happened. */
    static ObjectNode serviceMessage(Room room, Person person) {
        ObjectNode shape = Json.MAPPER
                .createObjectNode()
                .put("message_id", 0)
                .put("date", room.world.clock().instant().getEpochSecond());
        shape.set("chat", chat(room));
        return shape.set("from", account(person));
    }

    static ObjectNode membership(Room room, Person person, String before, String after) {
        ObjectNode change = Json.MAPPER
                .createObjectNode()
                .put("date", person.world.clock().instant().getEpochSecond());
        change.set("chat", chat(room));
        change.set("from", account(person));
        change.putObject("old_chat_member").put("status", before).set("user", bot());
        change.putObject("new_chat_member").put("status", after).set("user", bot());
        return change;
    }

    private static ObjectNode withoutReply(Room room, Posted message) {
        ObjectNode shape = Json.MAPPER
                .createObjectNode()
                .put("message_id", message.id())
                .put("date", message.at().getEpochSecond());
        shape.set("chat", chat(room));
        shape.set("from", message.fromBot() ? bot() : account(room));
        if (room instanceof Group group) {
            group.topicOf(message)
                    .ifPresent(topic -> shape.put("message_thread_id", topic).put("is_topic_message", true));
        }
        Attachment file = message.content().attachment();
        if (!message.text().isEmpty()) {
            shape.put(file == null ? "text" : "caption", message.text());
        }
        Matcher command = COMMAND.matcher(message.text());
        List<Entity> entities = command.lookingAt()
                ? List.of(new Entity("bot_command", 0, command.end(), null))
                : message.content().body().entities();
        if (!entities.isEmpty()) {
            shape.putPOJO(file == null ? "entities" : "caption_entities", entities);
        }
        if (message.content().albumId() != null) {
            shape.put("media_group_id", message.content().albumId());
        }
        if (file != null) {
            ObjectNode media = file.kind().equals("photo")
                    ? shape.putArray("photo").addObject()
                    : shape.putObject(file.kind()).put("file_name", file.name());
            media.put("file_id", file.fileId())
                    .put("file_unique_id", file.fileId())
                    .put("file_size", file.size());
        }
        return shape;
    }
}
