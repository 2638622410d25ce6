package org.crier.telegram.api;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Something that happened in a chat. Only what Crier uses is read. */
public record Update(
        long updateId,
        @Nullable ChatMessage message,
        @Nullable Press callbackQuery,
        @Nullable Membership myChatMember,
        @Nullable ChatMessage editedMessage) {
    public Update(
            long updateId,
            @Nullable ChatMessage message,
            @Nullable Press callbackQuery,
            @Nullable Membership myChatMember) {
        this(updateId, message, callbackQuery, myChatMember, null);
    }

    /** The message that was written or edited, or whose button was pressed. */
    public @Nullable ChatMessage subject() {
        return callbackQuery != null ? callbackQuery.message() : message != null ? message : editedMessage;
    }

    public record Press(
            String id,
            Account from,
            @Nullable ChatMessage message,
            @Nullable String data) {}

    public record Membership(Chat chat, Account from, Member newChatMember) {}

    public record Member(String status) {
        /** A bot that was added with some rights withheld is restricted. */
        public boolean present() {
            return Set.of("member", "administrator", "restricted").contains(status);
        }
    }
}
