package org.crier.telegram.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;

/** Reads an update, and works out the fields of its messages that Telegram does not send as such. */
final class UpdateReader {
    /** What a person can send. A message with none of these only reports an event, such as a pin or a new member. */
    private static final List<String> CONTENT = List.of(
            "text",
            "photo",
            "video",
            "document",
            "audio",
            "voice",
            "sticker",
            "animation",
            "video_note",
            "contact",
            "location",
            "venue",
            "poll",
            "dice",
            "story",
            "game",
            "paid_media",
            "checklist");

    private UpdateReader() {}

    static Update read(JsonNode json) {
        JsonNode update = json.deepCopy();
        for (String path : List.of("/message", "/edited_message", "/callback_query/message")) {
            if (update.at(path) instanceof ObjectNode message) {
                message.put(
                        "service", path.equals("/message") && CONTENT.stream().noneMatch(message::has));
                // A reply outside a forum has a thread too, which cannot be sent to.
                if (message.path("is_topic_message").asBoolean()) {
                    message.set("topic", message.get("message_thread_id"));
                }
            }
        }
        try {
            return BotTransport.WIRE.convertValue(update, Update.class);
        } catch (IllegalArgumentException e) {
            return new Update(json.path("update_id").asLong(), null, null, null);
        }
    }
}
