package org.crier.sandbox.chats;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.crier.model.InvalidInput;
import org.crier.model.Json;
import org.crier.sandbox.markup.RichText;
import org.crier.sandbox.wire.Refusal;
import org.crier.sandbox.wire.Upload;
import org.jspecify.annotations.Nullable;

/** Somebody with a phone, and their private chat with the bot. */
public final class Person extends Room {
    private static final Pattern START_LINK =
            Pattern.compile("https://t\\.me/" + Shapes.BOT_NAME + "\\?start=([\\w-]{1,64})");

    public Person(World world, long id, String name) {
        super(world, id, "private", name);
    }

    public Posted say(String text) {
        return send(Content.of(text), null);
    }

    /** Says this, and waits for the bot to answer. */
    public Posted ask(String text) {
        return answerTo(say(text), "");
    }

    /** Says this, and waits for an answer that contains these words. */
    public Posted ask(String text, String words) {
        return answerTo(say(text), words);
    }

    public Posted answerTo(Posted own, String words) {
        return awaitMessage(
                "an answer to \"" + own + "\" with \"" + words + "\"",
                message -> message.id() > own.id() && message.text().contains(words));
    }

    public Posted reply(Posted to, String text) {
        return send(Content.of(text), to.id());
    }

    /** Rewrites the text or caption of a message of their own. */
    public Posted edit(Posted own, String text) {
        Content before = own.content();
        Posted edited =
                own.rewritten(new Content(RichText.plain(text), before.keys(), before.attachment(), before.albumId()));
        keep(edited);
        world.updates().add("edited_message", Shapes.message(this, edited));
        return edited;
    }

    /** Opens a {@code t.me} start link, and presses Start. */
    public Posted follow(String link) {
        Matcher start = START_LINK.matcher(link.strip());
        InvalidInput.unless(start.matches(), "That is not a start link of @" + Shapes.BOT_NAME);
        return say("/start " + start.group(1));
    }

    public Posted sendDocument(String name, byte[] content) {
        return sendFiles("document", List.of(new Upload(name, content)), "", null)
                .get(0);
    }

    /** One photo, or an album of several. */
    public List<Posted> sendPhotos(int count, String caption) {
        return sendFiles(
                "photo",
                IntStream.rangeClosed(1, count)
                        .mapToObj(n -> new Upload(n + ".jpg", ("photo " + n).getBytes(UTF_8)))
                        .toList(),
                caption,
                null);
    }

    /** Several files make an album, whose first item has the caption. */
    public List<Posted> sendFiles(String kind, List<Upload> files, String caption, @Nullable Long replyTo) {
        String albumId = files.size() > 1 ? UUID.randomUUID().toString() : null;
        List<Posted> sent = new ArrayList<>();
        for (Upload file : files) {
            sent.add(send(
                    new Content(
                            RichText.plain(sent.isEmpty() ? caption : ""),
                            List.of(),
                            world.files().put(kind, file),
                            albumId),
                    replyTo));
        }
        return sent;
    }

    /**
     * Presses the first button whose label contains these words; a start link is followed.
     *
     * @return the toast with which the bot answers, empty for none
     */
    public CompletableFuture<String> press(Posted message, String label) {
        return press(message, message.key(label));
    }

    public CompletableFuture<String> press(Posted message, Key key) {
        if (key.url() != null) {
            follow(key.url());
            return CompletableFuture.completedFuture("");
        }
        String pressId = UUID.randomUUID().toString();
        CompletableFuture<String> toast = world.presses().expect(pressId);
        ObjectNode press = Json.MAPPER
                .createObjectNode()
                .put("id", pressId)
                .put("chat_instance", Long.toString(message.chatId()))
                .put("data", key.data());
        press.set("from", Shapes.account(this));
        press.set("message", Shapes.message(world.room(Long.toString(message.chatId())), message));
        world.updates().add("callback_query", press);
        return toast;
    }

    /** The file that came with a message. */
    public Upload download(Posted message) {
        return Optional.ofNullable(message.content().attachment())
                .flatMap(file -> world.files().get(file.fileId()))
                .orElseThrow();
    }

    public List<Menus.Entry> menu() {
        return world.menus().shownIn(id());
    }

    public void pin(Posted message) {
        world.updates()
                .add("message", Shapes.serviceMessage(this, this).set("pinned_message", Shapes.message(this, message)));
    }

    public void block() {
        refuseWith(Refusal.forbidden("bot was blocked by the user"));
        world.updates().add("my_chat_member", Shapes.membership(this, this, "member", "kicked"));
    }

    public void unblock() {
        refuseWith(null);
        world.updates().add("my_chat_member", Shapes.membership(this, this, "kicked", "member"));
    }

    /** The bot cannot write to them until they have written to it. */
    public Person asStranger() {
        refuseWith(Refusal.forbidden("bot can't initiate conversation with a user"));
        return this;
    }

    public Posted send(Content content, @Nullable Long replyTo) {
        refuseWith(null);
        Posted message = post(false, content, replyTo, false, false);
        world.updates().add("message", Shapes.message(this, message));
        return message;
    }
}
