package org.crier.formatter.llm;

import io.quarkus.mongodb.panache.common.MongoEntity;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.crier.formatter.archive.Archive;
import org.crier.formatter.outcomes.ListNews;
import org.crier.formatter.reading.NoticeReader;
import org.crier.formatter.reading.NoticeReading;
import org.crier.formatter.reading.ReadingMethod;
import org.crier.kit.store.StoredAsText;
import org.crier.model.Ids;
import org.crier.model.Times;
import org.jspecify.annotations.Nullable;

/** Has the model read what a hand-written notice means. Whatever goes wrong, the rules' reading stands. */
public final class ModelReader {
    /**
     * A document of {@code ModelAnswers}, under a digest of the outline, so that no outline is asked about twice.
     *
     * @param secondOpinion null unless the claims had good news that needed one, and the second call was answered
     */
    @MongoEntity(collection = "ModelAnswers")
    record Answer(
            String id,
            @StoredAsText NoticeClaims claims,
            @StoredAsText NoticeClaims.@Nullable Groups secondOpinion) {}

    private final ModelSettings settings;
    private final Supplier<NoticeModel> model;
    private final Archive archive;
    private final Consumer<CallOutcome> listener;
    private final Times times;
    private final Clock clock;

    /** @param listener is told how each call ended */
    public ModelReader(
            ModelSettings settings,
            Supplier<NoticeModel> model,
            Archive archive,
            Consumer<CallOutcome> listener,
            Times times,
            Clock clock) {
        this.settings = settings;
        this.model = model;
        this.archive = archive;
        this.listener = listener;
        this.times = times;
        this.clock = clock;
    }

    public boolean configured() {
        return settings.provider() != ModelSettings.Provider.NONE;
    }

    /** How long {@link #ask} can take, which makes up to two calls. */
    public Duration longestWait() {
        return settings.timeout().multipliedBy(2).plusSeconds(1);
    }

    /** Calls the model and stores its answer, unless that is known already. It changes no notice, so several may run at once. */
    public void ask(NoticeReader.Outlined notice) {
        if (!configured() || !notice.reading().freeText()) {
            return;
        }
        NumberedOutline outline = new NumberedOutline(notice, settings.seesNames(), times);
        if (outline.instructs()) {
            return;
        }
        Optional<Answer> answer = archive.get(Answer.class, idOf(outline))
                .or(() -> call(() -> model.get().read(outline.text()))
                        .map(claims -> store(new Answer(idOf(outline), claims, null))));
        answer.filter(first -> first.secondOpinion() == null
                        && new GroupClaimChecker(outline, first.claims().groups()).needsSecondOpinion())
                .ifPresent(first -> call(() -> model.get().readGroups(outline.text()))
                        .ifPresent(second -> store(new Answer(first.id(), first.claims(), second))));
    }

    /**
     * Adds what a stored answer claims and the notice supports.
     *
     * @param categoryGiven the notice's publisher has named its category
     */
    public NoticeReading refine(NoticeReader.Outlined notice, boolean categoryGiven) {
        if (!configured() || !notice.reading().freeText()) {
            return notice.reading();
        }
        NumberedOutline outline = new NumberedOutline(notice, settings.seesNames(), times);
        return archive.get(Answer.class, idOf(outline))
                .map(answer -> {
                    NoticeClaims.Groups second = answer.secondOpinion();
                    NoticeReading withNews = ListNews.with(
                            notice.reading(),
                            new GroupClaimChecker(outline, answer.claims().groups())
                                    .groups(second == null ? List.of() : second.groups()));
                    return new FactClaimChecker(outline, answer.claims(), times)
                            .addTo(withNews, categoryGiven ? notice.reading().category() : null)
                            .by(
                                    settings.provider() == ModelSettings.Provider.GEMINI
                                            ? ReadingMethod.GEMINI
                                            : ReadingMethod.MODEL);
                })
                .orElse(notice.reading());
    }

    private String idOf(NumberedOutline outline) {
        return Ids.of(settings.model(), outline.text());
    }

    private Answer store(Answer answer) {
        archive.put(Answer.class, List.of(answer));
        return answer;
    }

    private <T> Optional<T> call(Supplier<T> call) {
        if (!takeTurn()) {
            listener.accept(CallOutcome.SKIPPED);
            return Optional.empty();
        }
        Optional<T> answer;
        try {
            answer = Optional.ofNullable(call.get());
        } catch (RuntimeException failure) {
            CallOutcome outcome = CallOutcome.of(failure);
            if (outcome == CallOutcome.QUOTA) {
                pause(String.valueOf(failure.getMessage()));
            }
            listener.accept(outcome);
            return Optional.empty();
        }
        listener.accept(answer.isPresent() ? CallOutcome.OK : CallOutcome.BAD_ANSWER);
        return answer;
    }

    private synchronized boolean takeTurn() {
        ModelUsage usage = usage();
        boolean allowed = usage.allows(settings, clock.instant());
        if (allowed) {
            archive.put(ModelUsage.class, List.of(usage.calling(clock.instant())));
        }
        return allowed;
    }

    private synchronized void pause(String refusal) {
        archive.put(ModelUsage.class, List.of(usage().refused(refusal, clock.instant())));
    }

    private ModelUsage usage() {
        return archive.get(ModelUsage.class, settings.model())
                .orElseGet(() -> new ModelUsage(settings.model(), List.of(), Instant.EPOCH));
    }
}
