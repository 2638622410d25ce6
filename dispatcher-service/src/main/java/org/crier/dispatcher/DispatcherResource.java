package org.crier.dispatcher;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.crier.dispatcher.audience.ReachEstimator;
import org.crier.dispatcher.corrections.ErasureService;
import org.crier.dispatcher.corrections.RecallService;
import org.crier.dispatcher.corrections.RetryService;
import org.crier.dispatcher.ledger.FanOut;
import org.crier.dispatcher.ledger.FanOutRepository;
import org.crier.dispatcher.push.PushDeviceService;
import org.crier.dispatcher.push.VapidSigner;
import org.crier.dispatcher.reminders.ReminderService;
import org.crier.dispatcher.reports.RecipientHistory;
import org.crier.dispatcher.reports.ReportService;
import org.crier.kit.problems.OpenProblems;
import org.crier.kit.rest.ApiException;
import org.crier.kit.rest.ErrorCode;
import org.crier.kit.topics.TopicBacklog;
import org.crier.model.InvalidInput;
import org.crier.model.Topics;
import org.crier.model.delivery.DeliveryReport;
import org.crier.model.delivery.DispatcherApi;
import org.crier.model.message.FormattedNotice;
import org.crier.runtime.access.Tokens;

/** Serves {@link DispatcherApi}. */
@Path("/")
@RolesAllowed(Tokens.SERVICE)
public class DispatcherResource {
    private final FanOutRepository fanOuts;
    private final ReportService reports;
    private final RetryService retries;
    private final RecallService recalls;
    private final ReminderService reminders;
    private final VapidSigner vapid;
    private final PushDeviceService devices;
    private final ErasureService erasure;
    private final OpenProblems problems;
    private final RecipientHistory history;
    private final ReachEstimator reach;
    private final TopicBacklog backlog;

    DispatcherResource(
            FanOutRepository fanOuts,
            ReportService reports,
            RetryService retries,
            RecallService recalls,
            ReminderService reminders,
            VapidSigner vapid,
            PushDeviceService devices,
            ErasureService erasure,
            OpenProblems problems,
            RecipientHistory history,
            ReachEstimator reach,
            TopicBacklog backlog) {
        this.backlog = backlog;
        this.history = history;
        this.reach = reach;
        this.problems = problems;
        this.fanOuts = fanOuts;
        this.reports = reports;
        this.retries = retries;
        this.recalls = recalls;
        this.reminders = reminders;
        this.vapid = vapid;
        this.devices = devices;
        this.erasure = erasure;
    }

    @POST
    @Path(DispatcherApi.REPORT)
    public DeliveryReport report(DispatcherApi.MessageRef message) {
        FanOut record = find(message);
        return reports.of(record).with(history.leftOut(record.id()));
    }

    @POST
    @Path(DispatcherApi.REPORTS)
    public DispatcherApi.Reports reports(DispatcherApi.Listing listing) {
        return reports.list(listing);
    }

    @POST
    @Path(DispatcherApi.RETRY)
    public DispatcherApi.Count retry(DispatcherApi.MessageRef message) {
        return new DispatcherApi.Count(retries.retry(find(message)));
    }

    @POST
    @Path(DispatcherApi.RECALL)
    public DispatcherApi.Recalled recall(DispatcherApi.MessageRef message) {
        FanOut record = fanOuts.findMessage(message.id())
                .or(() -> backlog.find(
                                Topics.FORMATTED_NOTICES,
                                FormattedNotice.class,
                                waiting -> waiting.id().equals(message.id()))
                        .map(fanOuts::open))
                // It may have left the backlog since the first look.
                .orElseGet(() -> find(message));
        return recalls.recall(record);
    }

    @POST
    @Path(DispatcherApi.REMINDER)
    public DispatcherApi.ReminderPlan remind(DispatcherApi.ReminderWish wish) {
        return reminders.wish(wish);
    }

    @POST
    @Path(DispatcherApi.PUSH_KEY)
    public DispatcherApi.PushKey pushKey() {
        return new DispatcherApi.PushKey(vapid.publicKey());
    }

    @POST
    @Path(DispatcherApi.PUSH_SUBSCRIBE)
    public DispatcherApi.Count subscribe(DispatcherApi.PushWish wish) {
        return new DispatcherApi.Count(devices.add(wish));
    }

    @POST
    @Path(DispatcherApi.PUSH_UNSUBSCRIBE)
    public DispatcherApi.Count unsubscribe(DispatcherApi.PushWish wish) {
        return new DispatcherApi.Count(
                devices.remove(wish.chatId(), InvalidInput.required(wish.endpoint(), "endpoint")));
    }

    @POST
    @Path(DispatcherApi.FORGET)
    public DispatcherApi.Count forget(DispatcherApi.Person person) {
        return new DispatcherApi.Count(erasure.forget(person.chatId()));
    }

    @POST
    @Path(DispatcherApi.PROBLEMS)
    public DispatcherApi.Problems problems() {
        return new DispatcherApi.Problems(problems.all());
    }

    @POST
    @Path(DispatcherApi.REACH)
    public DispatcherApi.Reach reach(FormattedNotice message) {
        return reach.of(message);
    }

    @POST
    @Path(DispatcherApi.HISTORY)
    public DispatcherApi.History history(DispatcherApi.Person person) {
        return history.of(person.chatId());
    }

    private FanOut find(DispatcherApi.MessageRef message) {
        return fanOuts.findMessage(message.id())
                .orElseThrow(() -> new ApiException(ErrorCode.NOT_FOUND, "No such message"));
    }
}
