package org.crier.formatter.pipeline;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crier.formatter.schedule.NoticeScheduler;
import org.crier.kit.rest.ApiException;
import org.crier.kit.topics.TopicBacklog;
import org.crier.model.Topics;
import org.crier.model.notice.FormatterApi;
import org.crier.model.notice.RawNotice;
import org.crier.model.notice.StatusWord;
import org.crier.runtime.access.Tokens;

/** Serves {@link FormatterApi}. */
@Path("/")
@RolesAllowed(Tokens.SERVICE)
public class FormatterResource {
    private final NoticeRecallService recalls;
    private final NoticeCorrectionService corrections;
    private final NoticePreviewService previews;
    private final NoticeScheduler scheduler;
    private final StatusWordRepository statusWords;
    private final NoticeLock lock;
    private final TopicBacklog backlog;

    FormatterResource(
            NoticeRecallService recalls,
            NoticeCorrectionService corrections,
            NoticePreviewService previews,
            NoticeScheduler scheduler,
            StatusWordRepository statusWords,
            NoticeLock lock,
            TopicBacklog backlog) {
        this.backlog = backlog;
        this.recalls = recalls;
        this.corrections = corrections;
        this.previews = previews;
        this.scheduler = scheduler;
        this.statusWords = statusWords;
        this.lock = lock;
    }

    @POST
    @Path(FormatterApi.RECALL)
    public FormatterApi.Recalled recall(FormatterApi.Recall recall) {
        String id = recall.noticeId();
        boolean cancelled = scheduler.cancel(id);
        List<String> ids = lock.alone(() -> recalls.recall(id, recall.erase()));
        if (ids.isEmpty()) {
            // A cancellation also covers the scheduled records that still wait on the topic.
            if (backlog.find(
                            Topics.RAW_NOTICES,
                            RawNotice.class,
                            raw -> raw.key().equals(id) && !(cancelled && raw.sendAt() != null))
                    .isPresent()) {
                recalls.recallUnread(id);
            }
            // It may have been read, or scheduled, since the first look.
            ids = lock.alone(() -> recalls.recall(id, recall.erase()));
        }
        return new FormatterApi.Recalled(ids.isEmpty() && (cancelled || scheduler.cancel(id)) ? List.of(id) : ids);
    }

    /** A notice moves from the topic to the schedule, so it is looked for in that order. */
    @POST
    @Path(FormatterApi.WAITING)
    public FormatterApi.WaitingKeys waiting(FormatterApi.SourceRef source) {
        Optional<String> unread = backlog.find(
                        Topics.RAW_NOTICES, RawNotice.class, raw -> raw.id().equals(source.sourceId()))
                .map(RawNotice::key);
        return new FormatterApi.WaitingKeys(Stream.concat(unread.stream(), scheduler.keysOf(source.sourceId()).stream())
                .distinct()
                .toList());
    }

    @POST
    @Path(FormatterApi.PREVIEW)
    public FormatterApi.Preview preview(RawNotice notice) {
        return previews.preview(notice);
    }

    @POST
    @Path(FormatterApi.WORDING)
    public FormatterApi.Wording wording(FormatterApi.NoticeRef notice) {
        return corrections.wording(notice.noticeId()).orElseThrow(() -> ApiException.notFound("notice"));
    }

    @POST
    @Path(FormatterApi.CORRECT)
    public FormatterApi.Preview correct(FormatterApi.CorrectionWish wish) {
        return corrections.correct(wish).orElseThrow(() -> ApiException.notFound("notice"));
    }

    @POST
    @Path(FormatterApi.MOVE)
    public FormatterApi.Move move(FormatterApi.Move move) {
        return corrections.move(move).orElseThrow(() -> ApiException.notFound("notice"));
    }

    @POST
    @Path(FormatterApi.CANCEL)
    public FormatterApi.NoticeRef cancel(FormatterApi.NoticeRef notice) {
        if (!scheduler.cancel(notice.noticeId())) {
            throw ApiException.notFound("scheduled notice");
        }
        return notice;
    }

    @POST
    @Path(FormatterApi.REMEMBER)
    public StatusWord remember(StatusWord word) {
        statusWords.persistOrUpdate(word);
        return word;
    }

    @POST
    @Path(FormatterApi.FORGET)
    public StatusWord forget(StatusWord word) {
        statusWords.deleteById(word.id());
        return word;
    }
}
