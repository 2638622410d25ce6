package org.crier.gateway.college.notices;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import org.crier.gateway.bot.BotFeature;
import org.crier.gateway.bot.Request;
import org.crier.gateway.bot.Routes;
import org.crier.gateway.people.Access;
import org.crier.model.InvalidInput;
import org.crier.model.message.Button;
import org.crier.model.notice.Detail;
import org.jspecify.annotations.Nullable;

/** The buttons that bring somebody a copy of a notice: its announcement, the full notice, or one of its files. */
@Singleton
public class NoticeButton implements BotFeature {
    private static final String ACTION = "notice";

    private final NoticeRepository notices;
    private final NoticeCopySender sender;
    private final Clock clock;

    NoticeButton(NoticeRepository notices, NoticeCopySender sender, Clock clock) {
        this.sender = sender;
        this.notices = notices;
        this.clock = clock;
    }

    public static String opening(String noticeId) {
        return ACTION + ":" + noticeId;
    }

    /** {@code Lab: CL2 · Slot: 3}, in plain text; empty where the list has names only. */
    public static String cells(List<Detail> cells) {
        return cells.stream()
                .map(column -> column.label().isEmpty() ? column.value() : column.label() + ": " + column.value())
                .collect(Collectors.joining(" · "));
    }

    @Override
    public void register(Routes routes) {
        routes.action(
                ACTION,
                Access.STUDENT,
                request -> ask(request, NoticeCopy.Kind.ANNOUNCEMENT, request.argument(), null));
        routes.action(
                Button.FULL_NOTICE,
                Access.STUDENT,
                request -> ask(request, NoticeCopy.Kind.FULL_NOTICE, request.argument(), null));
        routes.action(Button.FILE, Access.STUDENT, request -> {
            InvalidInput.unless(!Viewer.of(request.standing()).stranger(), Viewer.SUBSCRIBE);
            String[] ids = request.argument().split("-", 2);
            ask(request, NoticeCopy.Kind.FILE, ids[0], ids[ids.length - 1]);
        });
    }

    private void ask(Request request, NoticeCopy.Kind kind, String noticeId, @Nullable String fileId) {
        if (!notices.stands(noticeId)) {
            request.toast(
                    fileId == null ? "That notice is no longer kept." : "That file is no longer part of a notice.");
            return;
        }
        Instant now = clock.instant();
        boolean waits = sender.add(new NoticeCopy(
                request.id(),
                noticeId,
                request.chatId(),
                request.message().topic(),
                kind,
                fileId,
                Viewer.of(request.standing()),
                List.of(),
                now,
                now));
        if (waits && request.pressed()) {
            request.toast("It is on its way, and may take a moment.");
        }
    }
}
