package org.crier.gateway.notices;

import jakarta.inject.Singleton;
import org.crier.gateway.bot.Access;
import org.crier.gateway.bot.BotFeature;
import org.crier.gateway.bot.Routes;
import org.crier.model.message.Button;
import org.crier.model.notice.Notice;
import org.crier.runtime.store.Database;
import org.crier.runtime.store.Store;

/** The button that brings the rest of a cut notice to the person who asks. */
@Singleton
class FullNotice implements BotFeature {
    private final Store<Notice> notices;

    FullNotice(Database database) {
        this.notices = database.notices();
    }

    @Override
    public void register(Routes routes) {
        routes.action(
                Button.FULL_NOTICE,
                Access.STUDENT,
                request -> notices.get(request.argument())
                        .ifPresentOrElse(
                                notice -> request.reply(notice.fullText()),
                                () -> request.toast("That notice is no longer kept.")));
    }
}
