package org.crier.gateway.bot.updates;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.handler.BodyHandler;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Objects;
import org.crier.kit.Outages;
import org.crier.kit.rest.ErrorCode;
import org.crier.kit.rest.ErrorMapper;
import org.crier.model.InvalidInput;
import org.crier.model.Json;
import org.crier.runtime.access.MasterSecret;
import org.crier.runtime.settings.Env;
import org.crier.telegram.api.BotApi;

/** Takes Telegram's posts in webhook mode, at whatever path {@code BOT_WEBHOOK} has. Telegram repeats all but a 2xx. */
@Singleton
class WebhookRoute {
    private static final int MAX_BODY_BYTES = 1024 * 1024;

    private final BotMode mode;
    private final String secret;
    private final UpdateWorker worker;
    private final ErrorMapper errors;

    WebhookRoute(Env env, MasterSecret master, UpdateWorker worker, ErrorMapper errors) {
        this.mode = BotMode.from(env);
        this.secret = HexFormat.of().formatHex(master.key("webhook"));
        this.worker = worker;
        this.errors = errors;
    }

    String secret() {
        return secret;
    }

    void mount(@Observes Router router) {
        if (mode instanceof BotMode.Webhook webhook) {
            // A route of its own, so that no stranger's body is read into memory.
            router.post(webhook.path()).handler(this::checkSecret);
            router.post(webhook.path())
                    .handler(BodyHandler.create(false).setBodyLimit(MAX_BODY_BYTES))
                    .blockingHandler(this::receive, false);
        }
    }

    private void checkSecret(RoutingContext post) {
        String claimed = Objects.toString(post.request().getHeader("X-Telegram-Bot-Api-Secret-Token"), "");
        if (MessageDigest.isEqual(secret.getBytes(UTF_8), claimed.getBytes(UTF_8))) {
            post.next();
        } else {
            errors.refuse(post, ErrorCode.UNAUTHORIZED, "The secret token header is missing or wrong");
        }
    }

    private void receive(RoutingContext post) {
        try {
            JsonNode update = Json.read(
                    post.body().isEmpty() ? null : post.body().buffer().getBytes(), JsonNode.class);
            InvalidInput.unless(update.has("update_id"), "update_id is required");
            if (Outages.attempt(() -> worker.accept(BotApi.update(update)))) {
                post.end();
            } else {
                errors.refuse(post, ErrorCode.SERVICE_UNAVAILABLE, "The update could not be stored");
            }
        } catch (InvalidInput invalid) {
            errors.refuse(post, ErrorCode.INVALID_REQUEST, invalid.reason());
        }
    }
}
