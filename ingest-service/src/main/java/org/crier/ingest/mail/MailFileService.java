package org.crier.ingest.mail;

import jakarta.inject.Singleton;
import java.util.Objects;
import org.crier.ingest.mail.content.WaitingFiles;
import org.crier.model.notice.RawFile;
import org.crier.model.notice.RawNotice;
import org.crier.runtime.settings.Env;
import org.crier.runtime.settings.NumberSetting;
import org.crier.runtime.store.FileStore;

/** Stores a mail's files, one at a time. */
@Singleton
public class MailFileService {
    private final FileStore files;
    private final long room;

    MailFileService(FileStore files, Env env) {
        this.files = files;
        this.room = (long) NumberSetting.CRIER_FILE_STORE_MB.in(env) << 20;
    }

    ReceivedMail kept(ReceivedMail mail, WaitingFiles waiting) {
        RawNotice holder = mail.notice(false);
        holder.files().stream()
                .map(RawFile::id)
                .filter(Objects::nonNull)
                .forEach(id -> files.put(waiting.bytes(id), holder));
        return mail;
    }

    /** Anyone can send mail that is held, so it must not push out the files of notices. */
    ReceivedMail keptIfRoom(ReceivedMail mail, WaitingFiles waiting) {
        if (mail.letter().files().isEmpty() || files.totalBytes() < room / 2) {
            return kept(mail, waiting);
        }
        return mail.with(
                mail.letter()
                        .with(mail.letter().files().stream()
                                .map(file -> RawFile.missing(
                                        file.name(), "there was no room for it while the mail was held"))
                                .toList()),
                mail.fault());
    }

    void release(ReceivedMail mail) {
        files.releaseAllOf(mail.notice(false).key());
    }
}
