package org.crier.gateway.college.notices;

import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import org.crier.model.notice.NoticeAttachment;
import org.crier.runtime.settings.Env;
import org.crier.runtime.settings.NumberSetting;
import org.crier.runtime.store.FileStore;

/** Finds a notice's files for those who may see them. Old ones are removed. */
@Singleton
public class NoticeFileService {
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

    public Optional<NoticeAttachment> find(String noticeId, String fileId, Viewer viewer) {
        return notices.files(noticeId, viewer).stream()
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
}
