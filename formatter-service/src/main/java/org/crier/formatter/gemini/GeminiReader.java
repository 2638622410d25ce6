package org.crier.formatter.gemini;

import dev.langchain4j.model.chat.ChatModel;
import io.quarkus.mongodb.panache.common.MongoEntity;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.crier.formatter.archive.Archive;
import org.crier.formatter.reading.NoticeReading;
import org.crier.model.Times;
import org.crier.model.notice.Category;
import org.crier.model.notice.RawNotice;

/** Lets Gemini fill in what the rules could not read. Whatever goes wrong, the rules' reading stands. */
public final class GeminiReader {
    /** Is told the outcome of each call. */
    public interface Listener {
        void called(CallOutcome outcome);

        /** @param episode the same for as long as the trouble lasts */
        void trouble(String episode, CallOutcome cause);
    }

    /** A document of {@code GeminiAnswers}, under the notice's version. */
    @MongoEntity(collection = "GeminiAnswers")
    record Answer(String id, GeminiExtraction extraction) {}

    private final GeminiSettings settings;
    private final Supplier<ChatModel> model;
    private final Archive archive;
    private final Listener listener;
    private final Times times;
    private final Clock clock;
    private boolean missingKeyTold;

    public GeminiReader(
            GeminiSettings settings,
            Supplier<ChatModel> model,
            Archive archive,
            Listener listener,
            Times times,
            Clock clock) {
        this.settings = settings;
        this.model = model;
        this.archive = archive;
        this.listener = listener;
        this.times = times;
        this.clock = clock;
    }

    /** @param mayCall false to use only an answer that is already stored */
    public NoticeReading refine(RawNotice raw, NoticeReading reading, boolean mayCall) {
        if (!reading.freeText()) {
            return reading;
        }
        if (settings.key() == null) {
            if (mayCall && !missingKeyTold) {
                listener.trouble("no-key", CallOutcome.NO_KEY);
                missingKeyTold = true;
            }
            return reading;
        }
        GeminiPrompt prompt = GeminiPrompt.of(reading, times.zone());
        return archive.get(Answer.class, raw.version())
                .map(Answer::extraction)
                .or(() -> mayCall ? ask(raw.version(), prompt) : Optional.empty())
                .map(extraction -> new ExtractionMerger(reading, extraction, new ExtractionVerifier(prompt), times)
                        .reading(Category.named(raw.category()).isPresent()))
                .orElse(reading);
    }

    private Optional<GeminiExtraction> ask(String version, GeminiPrompt prompt) {
        GeminiUsage usage =
                archive.get(GeminiUsage.class, settings.model()).orElseGet(() -> GeminiUsage.none(settings.model()));
        if (!usage.allows(settings, clock.instant())) {
            return without(usage, CallOutcome.SKIPPED);
        }
        usage = usage.calling(clock.instant());
        archive.put(GeminiUsage.class, List.of(usage));
        GeminiCall.Result result = GeminiCall.ask(model, prompt, settings.timeout());
        if (result instanceof GeminiCall.Failed failed) {
            return without(usage.failed(failed.pause(), clock.instant()), failed.outcome());
        }
        GeminiExtraction extraction = ((GeminiCall.Answered) result).extraction();
        archive.put(Answer.class, List.of(new Answer(version, extraction)));
        archive.put(GeminiUsage.class, List.of(usage.answered(clock.instant())));
        listener.called(CallOutcome.OK);
        return Optional.of(extraction);
    }

    private Optional<GeminiExtraction> without(GeminiUsage usage, CallOutcome cause) {
        listener.called(cause);
        boolean news = usage.troubleSince() == null;
        if (news) {
            listener.trouble(LocalDate.now(clock).toString(), cause == CallOutcome.SKIPPED ? CallOutcome.QUOTA : cause);
        }
        archive.put(GeminiUsage.class, List.of(news ? usage.troubled(clock.instant()) : usage));
        return Optional.empty();
    }
}
