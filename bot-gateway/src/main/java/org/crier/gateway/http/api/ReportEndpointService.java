package org.crier.gateway.http.api;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.crier.gateway.audit.Actor;
import org.crier.gateway.audit.AuditLog;
import org.crier.gateway.delivery.DeliveryService;
import org.crier.kit.Outages;
import org.crier.kit.rest.ApiException;
import org.crier.kit.rest.ErrorCode;
import org.crier.model.delivery.DeliveryReport;
import org.crier.model.delivery.DispatcherApi;
import org.jspecify.annotations.Nullable;

/** Delivery reports as HTTP requests need them: in pages, with HTTP errors, and waited for. */
@Singleton
public class ReportEndpointService {
    private static final Duration PATIENCE = Duration.ofSeconds(10);
    private static final Duration PAUSE = Duration.ofMillis(200);

    /** Each waiting call holds one of the threads that all requests share. Past this many, a call answers at once. */
    private final Semaphore waiting = new Semaphore(16);

    private final DeliveryService deliveries;
    private final AuditLog audit;
    private final Clock clock;

    ReportEndpointService(DeliveryService deliveries, AuditLog audit, Clock clock) {
        this.deliveries = deliveries;
        this.audit = audit;
        this.clock = clock;
    }

    public Paged<DeliveryReport> page(@Nullable String search, PagingParams paging) {
        DispatcherApi.Reports found = deliveries.list(search, paging.offset(), paging.size());
        return paging.of(found.reports(), found.total());
    }

    public List<DeliveryReport> latest(int count) {
        return deliveries.list(null, 0, count).reports();
    }

    public DeliveryReport get(String id) {
        return deliveries.report(id).orElseThrow(() -> ApiException.notFound("message"));
    }

    /** @return how many failed deliveries are sent again */
    public long retry(String id, Actor actor) {
        DeliveryReport report = get(id);
        if (report.recalled()) {
            throw new ApiException(ErrorCode.CONFLICT, "This message was recalled, so it is not sent again");
        }
        long count = deliveries.retry(report.messageId());
        if (count > 0) {
            audit.record(actor, "retried", report.title() + " (" + count + " failed)");
        }
        return count;
    }

    /** Waits up to 10 s for these messages to settle, and returns the last that was heard of each, if anything. */
    List<DeliveryReport> outcomes(List<String> ids) {
        boolean mayWait = waiting.tryAcquire();
        Instant end = clock.instant().plus(mayWait ? PATIENCE : PAUSE);
        Map<String, DeliveryReport> heard = new LinkedHashMap<>();
        Deque<String> open = new ArrayDeque<>(ids);
        try {
            while (!open.isEmpty() && clock.instant().isBefore(end)) {
                String id = open.remove();
                Optional<DeliveryReport> report = findIfThere(id);
                report.ifPresent(found -> heard.put(id, found));
                if (report.filter(ReportEndpointService::atRest).isEmpty()) {
                    open.add(id);
                    Thread.sleep(PAUSE.toMillis());
                }
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        } finally {
            waiting.release(mayWait ? 1 : 0);
        }
        return List.copyOf(heard.values());
    }

    /** Nothing is left but what waits for somebody's digest or the end of their quiet hours. */
    public static boolean atRest(DeliveryReport report) {
        return report.fannedOut() && report.tallies().stream().allMatch(tally -> tally.pending() <= tally.held());
    }

    /** The broker has the message, so a dispatcher that is away is no reason to tell the sender that it failed. */
    private Optional<DeliveryReport> findIfThere(String id) {
        return Outages.attemptToGet(() -> deliveries.report(id)).flatMap(report -> report);
    }
}
