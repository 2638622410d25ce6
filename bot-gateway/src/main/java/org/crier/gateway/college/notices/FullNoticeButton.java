package org.crier.gateway.college.notices;

import jakarta.inject.Singleton;
import org.crier.gateway.bot.BotFeature;
import org.crier.gateway.bot.Routes;
import org.crier.gateway.people.Access;
import org.crier.model.message.Button;
import org.crier.model.notice.NoticeAttachment;

/** The button that brings the rest of a cut notice to the person who asks. */
@Singleton
class FullNoticeButton implements BotFeature {

    private final NoticeRepository notices;

    FullNoticeButton(NoticeRepository notices) {
        this.notices = notices;
    }

    @Override
    public void register(Routes routes) {
        routes.action(
                Button.FULL_NOTICE,
                Access.STUDENT,
                request -> notices.get(request.argument(), Viewer.of(request.standing()))
                        .map(ShownNotice::notice)
                        .ifPresentOrElse(
                                notice -> request.reply(
                                        notice.fullText(), NoticeAttachment.buttons(notice.id(), notice.files())),
                                () -> request.toast("That notice is no longer kept.")));
    }
}
