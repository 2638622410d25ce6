package org.crier.gateway.http.api;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.crier.gateway.audit.AuditLog;
import org.crier.kit.Outages;
import org.crier.kit.rest.ApiException;
import org.crier.kit.rest.ErrorCode;
import org.crier.kit.topics.Publisher;
import org.crier.model.Ids;
import org.crier.model.InvalidInput;
import org.crier.model.Json;
import org.crier.model.delivery.DeliveryReport;
import org.crier.model.message.Audience;
import org.crier.model.message.Channel;
import org.crier.model.message.FormattedNotice;
import org.crier.runtime.access.Tokens;
import org.crier.runtime.settings.Installation;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.RestHeader;
import org.jspecify.annotations.Nullable;

/** The Python bot's routes for sending a message as it is. */
@Path("/api/notify")
@RolesAllowed({Tokens.PUBLISHER, Tokens.ADMIN})
@Produces(MediaType.APPLICATION_JSON)
public class NotifyResource {
    private static final String KEY = "Idempotency-Key";
    private static final Logger LOG = Logger.getLogger(NotifyResource.class);

    public record Counts(int success, int failed, int pending, int total) {}

    /**
     * @param id names the message in {@code /api/reports}
     * @param counted false while the recipients are not all known, so that the counts may still grow
     */
    public record Notified(boolean success, String id, boolean counted, int pending, Map<String, Counts> results) {
        /** The routes of one channel had only this field to tell of a failure. */
        Notified unlessAllFailed() {
            boolean failed = results.values().stream()
                    .allMatch(counts -> counts.total() > 0 && counts.failed() == counts.total());
            return new Notified(!failed, id, counted, pending, results);
        }
    }

    private final Publisher publisher;
    private final ReportEndpointService broadcasts;
    private final AuditLog audit;
    private final ApiCaller caller;
    private final List<Long> defaultChats;

    NotifyResource(
            Publisher publisher,
            ReportEndpointService broadcasts,
            AuditLog audit,
            ApiCaller caller,
            Installation installation) {
        this.publisher = publisher;
        this.broadcasts = broadcasts;
        this.audit = audit;
        this.caller = caller;
        this.defaultChats = installation.adminChats();
    }

    @POST
    @Operation(summary = "Send plain text to every subscriber, and wait up to 10 s for the outcomes")
    public Notified everyone(Note note, @RestHeader(KEY) @Nullable String key) {
        return send(
                note,
                key,
                new Audience.Subscribers(),
                InvalidInput.required(note, "message").wanted());
    }

    @POST
    @Path("telegram")
    @Operation(summary = "Send plain text to the chats of TELEGRAM_CHAT_ID")
    public Notified defaultChat(Note note, @RestHeader(KEY) @Nullable String key) {
        if (defaultChats.isEmpty()) {
            throw new ApiException(ErrorCode.NOT_CONFIGURED, "There is no default chat: TELEGRAM_CHAT_ID is not set");
        }
        return send(note, key, new Audience.People(defaultChats), EnumSet.of(Channel.TELEGRAM))
                .unlessAllFailed();
    }

    @POST
    @Path("web-push")
    @Operation(summary = "Send plain text to every subscriber's browsers")
    public Notified browsers(Note note, @RestHeader(KEY) @Nullable String key) {
        return send(note, key, new Audience.Subscribers(), EnumSet.of(Channel.WEB_PUSH))
                .unlessAllFailed();
    }

    private Notified send(Note note, @Nullable String key, Audience audience, Set<Channel> channels) {
        InvalidInput.required(note, "message");
        String once = key == null || key.isBlank() ? UUID.randomUUID().toString() : key;
        String id = "notify-" + Ids.of(once, Json.text(note), Json.text(audience), Json.text(channels));
        FormattedNotice message = note.toMessage(id, audience, channels);
        publisher.send(message);
        if (!Outages.attempt(() -> audit.record(id, caller.actor(), "sent", String.valueOf(message.title())))) {
            // An error now would have the client send again what is already on its way.
            LOG.warnf("Message %s is missing from the audit log: the database is away", id);
        }
        Optional<DeliveryReport> report =
                broadcasts.outcomes(List.of(id)).stream().findFirst();
        Map<String, Counts> results = new LinkedHashMap<>();
        channels.forEach(channel -> results.put(
                channel.wireName(),
                report.map(found -> found.tally(channel))
                        .map(tally -> new Counts(tally.sent(), tally.failed(), tally.pending(), tally.total()))
                        .orElse(new Counts(0, 0, 0, 0))));
        return new Notified(
                true,
                id,
                report.filter(DeliveryReport::fannedOut).isPresent(),
                results.values().stream().mapToInt(Counts::pending).sum(),
                results);
    }
}
