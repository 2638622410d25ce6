package org.crier.gateway.admin;

import jakarta.inject.Singleton;
import org.crier.clients.IngestRestClient;
import org.crier.gateway.audit.AuditLog;
import org.crier.gateway.bot.BotFeature;
import org.crier.gateway.bot.Request;
import org.crier.gateway.bot.Routes;
import org.crier.gateway.people.Access;
import org.crier.model.Times;
import org.crier.model.ingest.IngestApi.PollReport;
import org.crier.model.ingest.IngestApi.PollWish;
import org.crier.telegram.text.Html;
import org.eclipse.microprofile.rest.client.inject.RestClient;

/** /fu, /sources, /kill and /resume. */
@Singleton
public class SourceCommands implements BotFeature {
    private final IngestRestClient ingest;
    private final AuditLog audit;
    private final Times times;

    public SourceCommands(@RestClient IngestRestClient ingest, AuditLog audit, Times times) {
        this.ingest = ingest;
        this.audit = audit;
        this.times = times;
    }

    @Override
    public void register(Routes routes) {
        routes.command("fu", "Poll the sources now", Access.ADMIN, this::poll, "scrapyyy");
        routes.command("sources", "How each source is doing", Access.ADMIN, this::show);
        routes.command("kill", "Pause polling", Access.ADMIN, this::pause);
        routes.command("resume", "Resume polling", Access.ADMIN, this::resume);
    }

    private void poll(Request request) {
        PollWish wish = new PollWish(request.argument().isBlank() ? null : request.argument());
        PollReport report = ingest.poll(wish);
        request.reply(SourceTexts.polled(report, ingest.sources().paused()));
    }

    private void show(Request request) {
        request.reply(SourceTexts.status(ingest.sources(), times));
    }

    private void pause(Request request) {
        ingest.pause();
        audit.record(request, "paused", "polling");
        request.reply("⏸ " + Html.bold("Polling is paused")
                + ", also across restarts.\n/resume then sends whatever was missed. /fu still polls once.");
    }

    private void resume(Request request) {
        ingest.resume();
        audit.record(request, "resumed", "polling");
        request.reply("▶️ " + Html.bold("Polling has resumed.") + " Whatever was missed is on its way.");
    }
}
