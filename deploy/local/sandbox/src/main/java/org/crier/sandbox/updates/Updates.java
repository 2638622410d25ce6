package org.crier.sandbox.updates;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.crier.model.Json;
import org.crier.sandbox.wire.Call;
import org.crier.sandbox.wire.Refusal;
import org.jspecify.annotations.Nullable;

/** The updates that the bot has not confirmed, handed over by long polling or to a webhook. */
public final class Updates {
    private static final int MOST_WAITING = 100_000;
    private static final int LONGEST_POLL_SECONDS = 50;

    private final Deque<ObjectNode> waiting = new ArrayDeque<>();
    private long nextId;
    private List<String> allowed = List.of();
    private CompletableFuture<List<ObjectNode>> poll = CompletableFuture.completedFuture(List.of());
    private @Nullable Webhook webhook;
    private @Nullable ObjectNode latest;
    private boolean cutOff;

    public Updates(long firstId) {
        this.nextId = firstId;
    }

    public synchronized void add(String kind, ObjectNode content) {
        if (allowed.isEmpty() || allowed.contains(kind)) {
            latest = Json.MAPPER.createObjectNode().put("update_id", nextId++).set(kind, content);
            offer(latest);
        }
    }

    /** Hands the latest update over again under the same id, as Telegram does when it missed the confirmation. */
    public synchronized void repeatLatest() {
        ObjectNode again = Objects.requireNonNull(latest, "There has been no update");
        if (webhook != null || !poll.complete(List.of(again))) {
            offer(again);
        }
    }

    public synchronized int pending() {
        return waiting.size();
    }

    public synchronized CompletableFuture<List<ObjectNode>> poll(Call call) {
        if (webhook != null) {
            throw Refusal.conflict(
                    "can't use getUpdates method while webhook is active; use deleteWebhook to delete the webhook first");
        }
        poll.completeExceptionally(Refusal.conflict(
                "terminated by other getUpdates request; make sure that only one bot instance is running"));
        allow(call);
        long offset = call.number("offset");
        waiting.removeIf(update -> update.path("update_id").asLong() < offset);
        long wait = Math.min(call.number("timeout"), LONGEST_POLL_SECONDS);
        if (!waiting.isEmpty() || wait <= 0) {
            long limit = call.number("limit");
            return CompletableFuture.completedFuture(waiting.stream()
                    .limit(limit < 1 ? 100 : Math.min(limit, 100))
                    .toList());
        }
        poll = new CompletableFuture<List<ObjectNode>>().completeOnTimeout(List.of(), wait, TimeUnit.SECONDS);
        return poll;
    }

    /** An empty address deletes the webhook. */
    public synchronized boolean setWebhook(Call call) {
        webhook = call.text("url").isEmpty() ? null : new Webhook(call.text("url"), call.text("secret_token"), this);
        allow(call);
        if (call.flag("drop_pending_updates")) {
            waiting.clear();
        }
        if (webhook != null) {
            poll.completeExceptionally(Refusal.conflict("terminated by setWebhook request"));
            webhook.wake();
        }
        return true;
    }

    public synchronized ObjectNode webhookInfo() {
        ObjectNode info = Json.MAPPER
                .createObjectNode()
                .put("url", webhook == null ? "" : webhook.url())
                .put("pending_update_count", waiting.size());
        return webhook == null ? info : webhook.addLastError(info);
    }

    public synchronized void cutOff(boolean cutOff) {
        this.cutOff = cutOff;
        if (cutOff) {
            poll.completeExceptionally(new Refusal(502, "Bad Gateway"));
        } else if (webhook != null) {
            webhook.wake();
        }
    }

    synchronized Optional<ObjectNode> nextFor(Webhook asking) {
        return asking.equals(webhook) && !cutOff ? Optional.ofNullable(waiting.peek()) : Optional.empty();
    }

    synchronized void confirm(ObjectNode update) {
        waiting.remove(update);
    }

    private void offer(ObjectNode update) {
        if (waiting.size() == MOST_WAITING) {
            waiting.remove();
        }
        waiting.add(update);
        if (webhook == null) {
            poll.complete(List.of(update));
        } else {
            webhook.wake();
        }
    }

    private void allow(Call call) {
        if (call.json("allowed_updates").isArray()) {
            allowed = call.json("allowed_updates")
                    .valueStream()
                    .map(JsonNode::asText)
                    .toList();
        }
    }
}
