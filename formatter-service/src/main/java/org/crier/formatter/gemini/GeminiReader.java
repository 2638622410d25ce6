package org.crier.formatter.gemini;

import dev.langchain4j.model.chat.ChatModel;
import io.quarkus.mongodb.panache.common.MongoEntity;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.crier.formatter.archive.Archive;
import org.crier.formatter.reading.Reading;
import org.crier.model.Times;
import org.crier.model.notice.Category;
import org.crier.model.notice.RawNotice;

/** Lets Gemini fill in what the rules could not read. Whatever goes wrong, the rules' reading stands. */
public final class GeminiReader {
    /** Hears how the calls go. */
    public interface Witness {
        void called(CallOutcome outcome);

        /** @param episode the same for as long as the trouble lasts */
        void trouble(String episode, CallOutcome cause);
    }

    /** A document of {@code GeminiAnswers}, under the notice's version. */
    @MongoEntity(collection = "GeminiAnswers")
    record Answer(String id, Extraction extraction) {}

    private final GeminiSettings settings;
    private final Supplier<ChatModel> model;
    private final Archive archive;
    private final Witness witness;
    private final Times times;
    private final Clock clock;
    private boolean missingKeyTold;

    public GeminiReader(
            GeminiSettings settings,
            Supplier<ChatModel> model,
            Archive archive,
            Witness witness,
            Times times,
            Clock clock) {
        this.settings = settings;
        this.model = model;
        this.archive = archive;
        this.witness = witness;
        this.times = times;
        this.clock = clock;
    }

    /** @param mayCall false to use only an answer that is already stored */
    public Reading refine(RawNotice raw, Reading reading, boolean mayCall) {
        if (!reading.freeText()) {
            return reading;
        }
        if (settings.key() == null) {
            if (mayCall && !missingKeyTold) {
                witness.trouble("no-key", CallOutcome.NO_KEY);
                missingKeyTold = true;
            }
            return reading;
        }
        Prompt prompt = Prompt.of(reading, times.zone());
        return archive.get(Answer.class, raw.version())
                .map(Answer::extraction)
                .or(() -> mayCall ? ask(raw.version(), prompt) : Optional.empty())
                .map(extraction -> new Refinement(reading, extraction, new Evidence(prompt), times)
                        .reading(Category.named(raw.category()).isPresent()))
                .orElse(reading);
    }

    private Optional<Extraction> ask(String version, Prompt prompt) {
        Usage usage = archive.get(Usage.class, settings.model()).orElseGet(() -> Usage.none(settings.model()));
        if (!usage.allows(settings, clock.instant())) {
            return without(usage, CallOutcome.SKIPPED);
        }
        usage = usage.calling(clock.instant());
        archive.put(Usage.class, List.of(usage));
        GeminiCall.Result result = GeminiCall.ask(model, prompt, settings.timeout());
        if (result instanceof GeminiCall.Failed failed) {
            return without(usage.failed(failed.pause(), clock.instant()), failed.outcome());
        }
        Extraction extraction = ((GeminiCall.Answered) result).extraction();
        archive.put(Answer.class, List.of(new Answer(version, extraction)));
        archive.put(Usage.class, List.of(usage.answered(clock.instant())));
        witness.called(CallOutcome.OK);
        return Optional.of(extraction);
    }

    private Optional<Extraction> without(Usage usage, CallOutcome cause) {
        witness.called(cause);
        boolean news = usage.troubleSince() == null;
        if (news) {
            witness.trouble(LocalDate.now(clock).toString(), cause == CallOutcome.SKIPPED ? CallOutcome.QUOTA : cause);
        }
        archive.put(Usage.class, List.of(news ? usage.troubled(clock.instant()) : usage));
        return Optional.empty();
    }
}
