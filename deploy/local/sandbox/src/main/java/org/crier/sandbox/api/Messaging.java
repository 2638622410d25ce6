package org.crier.sandbox.api;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.crier.model.Ids;
import org.crier.model.Json;
import org.crier.sandbox.chats.Attachment;
import org.crier.sandbox.chats.Content;
import org.crier.sandbox.chats.Group;
import org.crier.sandbox.chats.Key;
import org.crier.sandbox.chats.Posted;
import org.crier.sandbox.chats.Room;
import org.crier.sandbox.chats.Shapes;
import org.crier.sandbox.chats.World;
import org.crier.sandbox.markup.RichText;
import org.crier.sandbox.wire.Call;
import org.crier.sandbox.wire.Refusal;
import org.crier.sandbox.wire.Upload;
import org.jspecify.annotations.Nullable;

/** The calls that send, copy, edit and delete messages. */
final class Messaging {
    private static final Duration DELETABLE = Duration.ofDays(2);
    private static final int MOST_PHOTO_BYTES = 10 * 1024 * 1024;

    private final World world;
    private final FloodControl flood;
    private final Consumer<Posted> listener;

    Messaging(World world, Rates rates, Consumer<Posted> listener) {
        this.world = world;
        this.flood = new FloodControl(rates, world.clock());
        this.listener = listener;
    }

    JsonNode sendMessage(Call call) {
        Room room = reachable(call);
        return Shapes.message(room, send(call, room, text(call)));
    }

    JsonNode sendFile(Call call, String kind) {
        Room room = reachable(call);
        Upload file = Optional.ofNullable(call.uploads().get(kind))
                .or(() -> world.files().get(call.text(kind)))
                .orElseThrow(() -> Refusal.badRequest(
                        call.text(kind).isEmpty()
                                ? "there is no " + kind + " in the request"
                                : "wrong file identifier/HTTP URL specified"));
        Refusal.unless(file.content().length > 0, "file must be non-empty");
        Refusal.unless(
                !kind.equals("photo") || file.content().length <= MOST_PHOTO_BYTES, "file is too big for a photo");
        RichText caption = caption(call.text("caption"), call.text("parse_mode"));
        return Shapes.message(
                room,
                send(
                        call,
                        room,
                        new Content(
                                caption,
                                Key.rows(call.json("reply_markup")),
                                call.uploads().containsKey(kind)
                                        ? world.files().put(kind, file)
                                        : new Attachment(kind, call.text(kind), file.name(), file.content().length),
                                null)));
    }

    List<JsonNode> sendMediaGroup(Call call) {
        Room room = reachable(call);
        String albumId = UUID.randomUUID().toString();
        List<Content> items = call.json("media")
                .valueStream()
                .map(item -> albumItem(item, albumId))
                .toList();
        Refusal.unless(items.size() >= 2 && items.size() <= 10, "a media group must have 2 to 10 items");
        flood.admit(room.id(), call.flag("allow_paid_broadcast"));
        return items.stream()
                .<JsonNode>map(item -> Shapes.message(room, post(call, room, item, null, false)))
                .toList();
    }

    private Content albumItem(JsonNode item, String albumId) {
        String fileId = item.path("media").asText();
        Upload file = world.files().get(fileId).orElseThrow(() -> Refusal.badRequest("wrong file identifier"));
        return new Content(
                caption(item.path("caption").asText(""), item.path("parse_mode").asText("")),
                List.of(),
                new Attachment(item.path("type").asText(), fileId, file.name(), file.content().length),
                albumId);
    }

    private static RichText caption(String markup, String parseMode) {
        RichText caption = RichText.read(markup, parseMode);
        Refusal.unless(caption.codePoints() <= 1024, "message caption is too long");
        return caption;
    }

    JsonNode copyMessage(Call call) {
        Room room = reachable(call);
        Content original =
                existing(world.room(call.text("from_chat_id")), call, "copy").content();
        return idOf(send(
                call,
                room,
                new Content(original.body(), Key.rows(call.json("reply_markup")), original.attachment(), null)));
    }

    List<JsonNode> copyMessages(Call call) {
        if (world.room(call.text("chat_id"))
                .barrier()
                .filter(refusal -> String.valueOf(refusal.getMessage()).contains("blocked"))
                .isPresent()) {
            throw Refusal.badRequest("failed to send message #1 with the error message \"USER_IS_BLOCKED\"");
        }
        Room room = reachable(call);
        Room from = world.room(call.text("from_chat_id"));
        List<Long> ids =
                call.json("message_ids").valueStream().map(JsonNode::asLong).toList();
        Refusal.unless(!ids.isEmpty() && ids.size() <= 100, "1 to 100 message identifiers must be specified");
        Refusal.unless(
                ids.equals(ids.stream().distinct().sorted().toList()),
                "message identifiers must be in a strictly increasing order");
        List<Content> originals = ids.stream()
                .flatMap(id -> from.message(id).stream())
                .map(Posted::content)
                .toList();
        Refusal.unless(!originals.isEmpty(), "there are no messages to forward");
        flood.admit(room.id(), false);
        String batch = UUID.randomUUID().toString();
        return originals.stream()
                .map(each -> new Content(
                        each.body(),
                        List.of(),
                        each.attachment(),
                        each.albumId() == null ? null : Ids.of(batch, each.albumId())))
                .map(copy -> idOf(post(call, room, copy, null, false)))
                .toList();
    }

    JsonNode editMessageText(Call call) {
        Room room = reachable(call);
        Content content = text(call);
        Posted message = existing(room, call, "edit");
        Refusal.unless(message.content().attachment() == null, "there is no text in the message to edit");
        return rewrite(room, message, content);
    }

    JsonNode editMessageCaption(Call call) {
        Room room = reachable(call);
        Posted message = existing(room, call, "edit");
        Content before = message.content();
        Refusal.unless(before.attachment() != null, "there is no caption in the message to edit");
        return rewrite(
                room,
                message,
                new Content(
                        caption(call.text("caption"), call.text("parse_mode")),
                        Key.rows(call.json("reply_markup")),
                        before.attachment(),
                        before.albumId()));
    }

    private JsonNode rewrite(Room room, Posted message, Content content) {
        Refusal.unless(message.fromBot(), "message can't be edited");
        Refusal.unless(
                !content.equals(message.content()),
                "message is not modified: the new content and reply markup are exactly the same");
        flood.admit(room.id(), false);
        Posted edited = message.rewritten(content);
        room.keep(edited);
        return Shapes.message(room, edited);
    }

    boolean deleteMessage(Call call) {
        Room room = reachable(call);
        Posted message = existing(room, call, "delete");
        Refusal.unless(
                message.at().plus(DELETABLE).isAfter(world.clock().instant()), "message can't be deleted for everyone");
        room.delete(message);
        return true;
    }

    private Posted send(Call call, Room room, Content content) {
        JsonNode reply = call.json("reply_parameters");
        Long replyTo =
                room.message(reply.path("message_id").asLong()).map(Posted::id).orElse(null);
        Refusal.unless(
                replyTo != null
                        || !reply.has("message_id")
                        || reply.path("allow_sending_without_reply").asBoolean(),
                "message to be replied not found");
        flood.admit(room.id(), call.flag("allow_paid_broadcast"));
        return post(
                call,
                room,
                content,
                replyTo,
                !call.json("link_preview_options").path("is_disabled").asBoolean());
    }

    private Posted post(Call call, Room room, Content content, @Nullable Long replyTo, boolean preview) {
        Posted message = room.post(true, content, replyTo, preview, call.flag("disable_notification"));
        if (room instanceof Group group && call.number("message_thread_id") != 0) {
            group.place(message, call.number("message_thread_id"));
        }
        listener.accept(message);
        return message;
    }

    private Room reachable(Call call) {
        Room room = world.room(call.text("chat_id"));
        room.barrier().ifPresent(refusal -> {
            throw refusal;
        });
        if (room instanceof Group group && call.number("message_thread_id") != 0) {
            group.requireOpen(call.number("message_thread_id"));
        }
        return room;
    }

    private static Content text(Call call) {
        RichText body = RichText.read(call.text("text"), call.text("parse_mode"));
        Refusal.unless(!body.text().isBlank(), "message text is empty");
        Refusal.unless(body.codePoints() <= 4096, "message is too long");
        return new Content(body, Key.rows(call.json("reply_markup")), null, null);
    }

    private static Posted existing(Room room, Call call, String verb) {
        return room.message(call.number("message_id"))
                .orElseThrow(() -> Refusal.badRequest("message to " + verb + " not found"));
    }

    private static JsonNode idOf(Posted message) {
        return Json.MAPPER.createObjectNode().put("message_id", message.id());
    }
}
