package org.crier.gateway.college.notices;

import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import org.crier.gateway.bot.BotFeature;
import org.crier.gateway.bot.Request;
import org.crier.gateway.bot.Routes;
import org.crier.gateway.people.Access;
import org.crier.model.InvalidInput;
import org.crier.model.message.Button;
import org.crier.model.notice.NoticeAttachment;
import org.crier.runtime.settings.Env;
import org.crier.runtime.settings.NumberSetting;
import org.crier.runtime.store.FileStore;
import org.crier.telegram.text.Html;

/** Hands a notice's files to those who may see them: by a button, a page or the API. Old ones are removed. */
@Singleton
public class NoticeFileService implements BotFeature {
    private final NoticeRepository notices;
    private final FileStore files;
    private final Clock clock;
    private final long room;
    private final int retentionDays;

    NoticeFileService(NoticeRepository notices, FileStore files, Env env, Clock clock) {
        this.clock = clock;
        this.room = NumberSetting.CRIER_FILE_STORE_MB.in(env) * 1024L * 1024;
        this.notices = notices;
        this.files = files;
        this.retentionDays = NumberSetting.CRIER_FILE_RETENTION_DAYS.in(env);
    }

    @Override
    public void register(Routes routes) {
        routes.action(Button.FILE, Access.STUDENT, this::send);
    }

    public Optional<NoticeAttachment> find(String noticeId, String fileId, Viewer viewer) {
        return notices.get(noticeId, viewer).stream()
                .flatMap(shown -> shown.notice().files().stream())
                .filter(file -> fileId.equals(file.id()))
                .findFirst();
    }

    public boolean kept(NoticeAttachment file) {
        return file.id() != null && files.entry(file.id()).isPresent();
    }

    /** Why a file that the notice once handed out is not to be had. */
    public String expiry() {
        return "no longer kept: files stay for " + retentionDays + " days, while there is room";
    }

    @Scheduled(every = "1h", delayed = "1m", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void trim() {
        files.trim(clock.instant().minus(Duration.ofDays(retentionDays)), room);
    }

    private void send(Request request) {
        Viewer viewer = Viewer.of(request.standing());
        InvalidInput.unless(!viewer.stranger(), Viewer.SUBSCRIBE);
        String[] ids = request.argument().split("-", 2);
        String fileId = ids[ids.length - 1];
        find(ids[0], fileId, viewer)
                .ifPresentOrElse(
                        file -> {
                            if (kept(file)) {
                                request.replyWithStoredFile(fileId, file.name());
                            } else {
                                request.reply(Html.code(file.name()) + " is " + expiry() + ".");
                            }
                        },
                        () -> request.toast("That file is no longer part of a notice."));
    }
}
