package org.crier.gateway.bot;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import org.crier.gateway.people.PermissionService;
import org.crier.gateway.people.ReachabilityRepository;
import org.crier.gateway.people.UserRepository;
import org.crier.kit.problems.OpenProblems;
import org.crier.kit.problems.ProblemReport;
import org.crier.telegram.api.Chat;
import org.crier.telegram.api.ChatMessage;
import org.crier.telegram.api.Update;

/** Follows what happens to chats: the bot is added or unblocked, or a group becomes a supergroup. */
@Singleton
public class ChatEvents {
    private final UserRepository users;
    private final PermissionService permissions;
    private final ReachabilityRepository reachability;

    private final MenuPublisher menus;
    private final OpenProblems problems;
    private final Clock clock;

    public ChatEvents(
            UserRepository users,
            PermissionService permissions,
            ReachabilityRepository reachability,
            MenuPublisher menus,
            OpenProblems problems,
            Clock clock) {
        this.users = users;
        this.permissions = permissions;
        this.reachability = reachability;

        this.menus = menus;
        this.problems = problems;
        this.clock = clock;
    }

    void follow(Update update) {
        Update.Membership membership = update.myChatMember();
        if (membership != null && membership.newChatMember().present()) {
            returned(membership.chat());
        }
        ChatMessage message = update.message();
        if (message != null && message.migrateToChatId() != null) {
            upgraded(message.chat().id(), message.migrateToChatId());
        } else if (message != null && message.migrateFromChatId() != null) {
            upgraded(message.migrateFromChatId(), message.chat().id());
        }
    }

    /** The id that this chat has today, to which all that was kept under a former one has then been moved. */
    long identify(Chat chat) {
        List<Long> ids = reachability.idsOf(chat.id());
        long chatId = ids.get(0);
        for (long former : ids.subList(1, ids.size())) {
            users.move(former, chatId);
        }
        return chatId;
    }

    /** Messages that name a group by its former id are refused under that id, so the return counts for each. */
    private void returned(Chat chat) {
        reachability.idsOf(chat.id()).forEach(id -> users.returned(new Chat(id, chat.type(), chat.title())));
        if (!chat.oneToOne()) {
            problems.clear(ProblemReport.idOfChat(String.valueOf(chat.id())));
        }
    }

    private void upgraded(long formerId, long chatId) {
        reachability.noteUpgrade(formerId, chatId, clock.instant());
        if (permissions.standing(identify(new Chat(chatId, "supergroup", null))).admin()) {
            menus.refresh(chatId);
        }
    }
}
