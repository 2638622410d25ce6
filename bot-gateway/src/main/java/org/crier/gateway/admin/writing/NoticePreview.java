package org.crier.gateway.admin.writing;

import java.util.Optional;
import org.crier.model.delivery.DispatcherApi;
import org.crier.model.message.FormattedNotice;
import org.crier.model.notice.Notice;
import org.jspecify.annotations.Nullable;

/** @param reach null where nothing is sent */
public record NoticePreview(Notice notice, @Nullable FormattedNotice message, DispatcherApi.@Nullable Reach reach) {
    /** What the first student on its list gets, in Telegram HTML. */
    public Optional<String> personal() {
        return Optional.ofNullable(message)
                .map(FormattedNotice::personal)
                .flatMap(personal -> personal.students().stream().findFirst().map(personal::textFor));
    }
}
