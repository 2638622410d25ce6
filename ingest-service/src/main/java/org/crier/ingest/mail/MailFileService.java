package org.crier.ingest.mail;

import jakarta.inject.Singleton;
import org.crier.model.notice.RawFile;
import org.crier.runtime.settings.Env;
import org.crier.runtime.settings.NumberSetting;
import org.crier.runtime.store.FileStore;

/** Stores a mail's files, and gives the mail with their ids in their place. */
@Singleton
public class MailFileService {
    private final FileStore files;
    private final long room;

    MailFileService(FileStore files, Env env) {
        this.files = files;
        this.room = (long) NumberSetting.CRIER_FILE_STORE_MB.in(env) << 20;
    }

    ReceivedMail kept(ReceivedMail mail) {
        return mail.with(
                mail.letter().with(files.keepFilesOf(mail.notice(false)).files()), mail.fault());
    }

    /** Anyone can send mail that is held, so it must not push out the files of notices. */
    ReceivedMail keptIfRoom(ReceivedMail mail) {
        if (mail.letter().files().isEmpty() || files.totalBytes() < room / 2) {
            return kept(mail);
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
