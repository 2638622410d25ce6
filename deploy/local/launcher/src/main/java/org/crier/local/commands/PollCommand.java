package org.crier.local.commands;

import java.util.List;
import java.util.concurrent.Callable;
import org.crier.local.setup.ServiceClient;
import org.crier.local.setup.Setup;
import org.crier.model.InvalidInput;
import org.crier.model.Json;
import org.crier.model.ingest.IngestApi;
import org.crier.runtime.access.Tokens;
import org.crier.runtime.settings.Service;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "poll", description = "Have the running installation read its sources now.")
public final class PollCommand implements Callable<Integer> {
    @Parameters(
            arity = "0..1",
            paramLabel = "SOURCE",
            description = "superset, email or official. Default: all that are set up.")
    @Nullable
    String source;

    @Override
    public Integer call() throws InterruptedException {
        String answer = new ServiceClient(Setup.current(), Service.INGEST, Tokens.SERVICE)
                .post(IngestApi.POLL, new IngestApi.PollWish(source), IngestApi.POLL_TIMEOUT);
        List<IngestApi.PollResult> results =
                Json.read(answer, IngestApi.PollReport.class).results();
        InvalidInput.unless(!results.isEmpty(), "No source is set up; docs/settings.md lists their settings");
        results.forEach(result -> System.out.println(result.source() + ": " + result.summary()));
        return results.stream().anyMatch(result -> result.error() != null) ? 1 : 0;
    }
}
