package org.crier.ingest.polling;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.model.ingest.IngestApi;
import org.crier.model.notice.RawNotice;
import org.crier.telegram.text.Html;

/** What one poll did. */
public final class PollTally {
    private final Set<String> problems = new LinkedHashSet<>();
    private final Set<String> refusals = new LinkedHashSet<>();
    private int published;
    private int imported;
    private int held;
    private int jobs;
    private boolean reached;

    public void published(RawNotice notice) {
        if (notice.silent()) {
            imported++;
        } else {
            published++;
        }
    }

    public void held() {
        held++;
    }

    public void jobRead() {
        jobs++;
    }

    /** The source answered, so one refused account among several does not make its data stale. */
    public void reached() {
        reached = true;
    }

    public void problem(String cause) {
        problems.add(cause);
    }

    /** A refused login. The admins have heard of it from {@link LoginGuard}, and need not again. */
    public void refused(String cause) {
        refusals.add(cause);
    }

    boolean hasProblems() {
        return !problems.isEmpty();
    }

    boolean upToDate() {
        return problems.isEmpty() && (reached || refusals.isEmpty());
    }

    public IngestApi.PollResult result(String source) {
        String error = Stream.concat(problems.stream(), refusals.stream()).collect(Collectors.joining("; "));
        return new IngestApi.PollResult(
                source, published, imported, held, jobs, error.isEmpty() ? null : Html.shorten(error, 600));
    }
}
