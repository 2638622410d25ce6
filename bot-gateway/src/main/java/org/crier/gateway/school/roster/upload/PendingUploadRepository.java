package org.crier.gateway.school.roster.upload;

import io.quarkus.mongodb.panache.common.MongoEntity;
import jakarta.inject.Singleton;
import org.crier.gateway.bot.Request;
import org.crier.gateway.people.Erasure;
import org.crier.kit.store.RecordRepository;
import org.crier.model.InvalidInput;
import org.crier.model.message.Button;

/** The file that an admin last sent, while the bot has a question about it. Telegram keeps the file itself. */
@Singleton
public class PendingUploadRepository implements RecordRepository<PendingUploadRepository.Upload, Long>, Erasure {
    private static final int TAG_LENGTH = 8;

    /**
     * @param id the admin's chat
     * @param tag names this upload, so that the buttons of an earlier one do nothing
     */
    @MongoEntity(collection = "RosterUploads")
    record Upload(long id, String tag, String fileId) {
        Button button(String label, String action, String argument) {
            return Button.action(label, action, tag + argument);
        }

        String argument(Request request) {
            return request.argument().substring(tag.length());
        }
    }

    Upload begin(Request request, String fileId) {
        Upload upload = new Upload(request.chatId(), request.id().substring(0, TAG_LENGTH), fileId);
        persistOrUpdate(upload);
        return upload;
    }

    Upload pressed(Request request) {
        return findByIdOptional(request.chatId())
                .filter(upload -> request.argument().startsWith(upload.tag()))
                .orElseThrow(() -> new InvalidInput("That question is no longer open. Send the file again."));
    }

    @Override
    public void erase(long chatId) {
        deleteById(chatId);
    }
}
