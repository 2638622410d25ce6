package org.crier.sandbox.api;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import org.crier.model.Json;
import org.crier.sandbox.chats.Shapes;
import org.crier.sandbox.chats.World;
import org.crier.sandbox.wire.Call;
import org.crier.sandbox.wire.Refusal;

/** The Bot API methods by name. */
final class Methods {
    private static final int MOST_DOWNLOAD_BYTES = 20 * 1024 * 1024;

    private final World world;
    private final Messaging messaging;

    Methods(World world, Messaging messaging) {
        this.world = world;
        this.messaging = messaging;
    }

    /** Only a long poll completes later. */
    CompletableFuture<?> perform(Call call) {
        return call.method().equalsIgnoreCase("getUpdates")
                ? world.updates().poll(call)
                : CompletableFuture.completedFuture(result(call));
    }

    private Object result(Call call) {
        return switch (call.method().toLowerCase(Locale.ROOT)) {
            case "getme" -> Shapes.bot();
            case "getchat" -> Shapes.chat(world.room(call.text("chat_id")));
            case "getfile" -> file(call.text("file_id"));
            case "sendmessage" -> messaging.sendMessage(call);
            case "senddocument" -> messaging.sendFile(call, "document");
            case "sendphoto" -> messaging.sendFile(call, "photo");
            case "sendvideo" -> messaging.sendFile(call, "video");
            case "sendaudio" -> messaging.sendFile(call, "audio");
            case "sendvoice" -> messaging.sendFile(call, "voice");
            case "sendmediagroup" -> messaging.sendMediaGroup(call);
            case "copymessage" -> messaging.copyMessage(call);
            case "copymessages" -> messaging.copyMessages(call);
            case "editmessagetext" -> messaging.editMessageText(call);
            case "editmessagecaption" -> messaging.editMessageCaption(call);
            case "deletemessage" -> messaging.deleteMessage(call);
            case "answercallbackquery" -> world.presses().answer(call);
            case "setmycommands" -> world.menus().set(call, world);
            case "setwebhook", "deletewebhook" -> world.updates().setWebhook(call);
            case "getwebhookinfo" -> world.updates().webhookInfo();
            default -> throw new Refusal(404, "Not Found");
        };
    }

    private JsonNode file(String id) {
        int size = world.files()
                .get(id)
                .orElseThrow(() -> Refusal.badRequest("invalid file_id"))
                .content()
                .length;
        Refusal.unless(size <= MOST_DOWNLOAD_BYTES, "file is too big");
        return Json.MAPPER
                .createObjectNode()
                .put("file_id", id)
                .put("file_size", size)
                .put("file_path", id);
    }
}
