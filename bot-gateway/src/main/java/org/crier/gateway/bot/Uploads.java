package org.crier.gateway.bot;

import java.util.concurrent.CompletionException;
import org.crier.model.InvalidInput;
import org.crier.runtime.files.Spreadsheet;
import org.crier.telegram.api.BotApi;
import org.crier.telegram.api.ChatMessage;

/** Fetches the spreadsheets that admins send to the bot. */
public final class Uploads {
    private Uploads() {}

    public static void checkSize(ChatMessage.Media file) {
        InvalidInput.unless(file.fileSize() <= Spreadsheet.MAX_BYTES, "The file is larger than 5 MB.");
    }

    public static byte[] download(BotApi api, String fileId) {
        try {
            return api.download(fileId).join();
        } catch (CompletionException e) {
            throw new InvalidInput("Telegram did not hand me the file. Please send it again.");
        }
    }
}
