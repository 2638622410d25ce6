package org.crier.gateway.http.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import org.crier.gateway.college.calendar.CalendarFeedService;
import org.crier.gateway.college.calendar.CalendarService;
import org.crier.gateway.people.Access;
import org.crier.gateway.people.ChatPermissions;
import org.crier.gateway.people.PermissionService;
import org.crier.kit.rest.ApiException;
import org.crier.kit.rest.ErrorCode;
import org.crier.model.people.User;

/** Serves a calendar to whoever knows its private address. */
@Path("/calendar/{token}.ics")
public class FeedResource {
    private final CalendarFeedService feeds;
    private final PermissionService permissions;
    private final CalendarService calendars;

    /** However often an address is fetched, its calendar is gathered once a minute. */
    private final Cache<String, byte[]> recent = Caffeine.newBuilder()
            .expireAfterWrite(Duration.ofMinutes(1))
            .maximumWeight(2_000_000)
            .weigher((String token, byte[] file) -> file.length)
            .build();

    public FeedResource(CalendarFeedService feeds, PermissionService permissions, CalendarService calendars) {
        this.feeds = feeds;
        this.permissions = permissions;
        this.calendars = calendars;
    }

    @GET
    public Response feed(@PathParam("token") String token) {
        User user = feeds.owner(token)
                .map(permissions::standing)
                .filter(standing -> standing.may(Access.STUDENT))
                .map(ChatPermissions::user)
                .orElseThrow(() -> new ApiException(
                        ErrorCode.NOT_FOUND,
                        "There is no such calendar. /calendar in the bot gives the current address."));
        return Response.ok(recent.get(token, unused -> whole(user)), "text/calendar; charset=utf-8")
                .header("Cache-Control", "private, no-store")
                .header("X-Robots-Tag", "noindex")
                .build();
    }

    /** An app deletes the entries that a feed no longer has, but keeps them all when the feed fails. */
    private byte[] whole(User user) {
        CalendarService.Gathered calendar = calendars.of(user);
        if (!calendar.complete()) {
            throw new ApiException(
                    ErrorCode.SERVICE_UNAVAILABLE, "A part of Crier is not answering. Try again in a minute.");
        }
        return calendar.text().getBytes(UTF_8);
    }
}
