package org.crier.gateway.sources;

import jakarta.inject.Singleton;
import org.crier.gateway.audit.Audit;
import org.crier.gateway.bot.Access;
import org.crier.gateway.bot.BotFeature;
import org.crier.gateway.bot.Request;
import org.crier.gateway.bot.Routes;
import org.crier.kit.peers.Peers;
import org.crier.model.Times;
import org.crier.model.ingest.IngestApi;
import org.crier.model.ingest.IngestApi.PollReport;
import org.crier.model.ingest.IngestApi.PollWish;
import org.crier.model.ingest.IngestApi.Sources;
import org.crier.runtime.settings.Service;
import org.crier.telegram.text.Html;

/** The admins' hold on polling. */
@Singleton
public class SourceCommands implements BotFeature {
    private final Peers peers;
    private final Audit audit;
    private final Times times;

    public SourceCommands(Peers peers, Audit audit, Times times) {
        this.peers = peers;
        this.audit = audit;
        this.times = times;
    }

    @Override
    public int order() {
        return 80;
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
        PollReport report = peers.find(Service.INGEST, IngestApi.POLL, wish, PollReport.class, IngestApi.POLL_TIMEOUT)
                .orElseThrow();
        request.reply(SourceTexts.polled(report, ask(IngestApi.STATUS).paused()));
    }

    private void show(Request request) {
        request.reply(SourceTexts.status(ask(IngestApi.STATUS), times));
    }

    private void pause(Request request) {
        ask(IngestApi.PAUSE);
        audit.record(request, "paused", "polling");
        request.reply("⏸ " + Html.bold("Polling is paused")
                + ", also across restarts.\n/resume then sends whatever was missed. /fu still polls once.");
    }

    private void resume(Request request) {
        ask(IngestApi.RESUME);
        audit.record(request, "resumed", "polling");
        request.reply("▶️ " + Html.bold("Polling has resumed.") + " Whatever was missed is on its way.");
    }

    private Sources ask(String path) {
        return peers.ask(Service.INGEST, path, new PollWish(null), Sources.class);
    }
}
