package org.crier.model.notice;

import java.util.List;
import org.crier.model.message.Button;
import org.jspecify.annotations.Nullable;

/**
 * A file of a notice, as subscribers may know it.
 *
 * @param id of the stored file; null for one that is only named
 * @param poster it goes with the message, as a photo
 * @param note why it was not read, or is not handed out
 */
public record NoticeAttachment(
        String name,
        @Nullable String id,
        boolean poster,
        @Nullable String note) {
    private static final int LONGEST_LABEL = 48;

    /** A row for each file that can be had. */
    public static List<List<Button>> buttons(String noticeId, List<NoticeAttachment> files) {
        return files.stream()
                .filter(file -> file.id != null)
                .map(file -> List.of(Button.action(
                        "📎 " + file.name.replaceFirst("(?s)^(.{" + LONGEST_LABEL + "}).+", "$1…"),
                        Button.FILE,
                        noticeId + "-" + file.id)))
                .toList();
    }
}
