package org.crier.gateway.bot;

import java.util.List;
import org.crier.gateway.people.ChatPermissions;
import org.crier.model.Ids;
import org.crier.model.message.Button;
import org.crier.telegram.api.Account;
import org.crier.telegram.api.ChatMessage;
import org.crier.telegram.api.Text;
import org.crier.telegram.api.Update;
import org.crier.telegram.text.Html;

/** A command, button press or message from a person, with the means to answer it in Telegram HTML. */
public final class Request {
    private final Update update;
    private final ChatMessage message;
    private final long chatId;
    private final Account from;
    private final ChatPermissions standing;
    private final String argument;
    private final UpdateAnswers answers;

    /** @param message for a press, the message that has the button */
    public Request(
            Update update,
            ChatMessage message,
            long chatId,
            Account from,
            ChatPermissions standing,
            String argument,
            UpdateAnswers answers) {
        this.update = update;
        this.message = message;
        this.chatId = chatId;
        this.from = from;
        this.standing = standing;
        this.argument = argument;
        this.answers = answers;
    }

    /** The same if this request is handled again after a crash, so ids of what it causes can be derived from it. */
    public String id() {
        return Ids.of(
                "update",
                String.valueOf(update.updateId()),
                String.valueOf(message.chat().id()),
                String.valueOf(message.messageId()));
    }

    /** As it is today, also for a button that was sent before its group became a supergroup. */
    public long chatId() {
        return chatId;
    }

    public Account from() {
        return from;
    }

    public ChatMessage message() {
        return message;
    }

    /** As it was when the request arrived. */
    public ChatPermissions standing() {
        return standing;
    }

    /** What follows the command's or the action's name; for any other message, its text. Never null. */
    public String argument() {
        return argument;
    }

    boolean edited() {
        return update.editedMessage() != null;
    }

    public boolean pressed() {
        return update.callbackQuery() != null;
    }

    public void reply(String html) {
        reply(html, List.of());
    }

    public void reply(String html, List<List<Button>> buttons) {
        answers.send(chatId(), Text.html(html, buttons));
    }

    /** For menus and pages: after a press it replaces the message that has the button, otherwise it replies. */
    public void show(String html, List<List<Button>> buttons) {
        if (pressed() && message.chat().id() == chatId) {
            answers.edit(chatId(), message.messageId(), Text.html(html, buttons));
        } else {
            reply(html, buttons);
        }
    }

    /** A brief confirmation in plain text: a toast after a press, otherwise a reply. */
    public void toast(String text) {
        if (pressed()) {
            answers.toast(text);
        } else {
            reply(Html.escape(text));
        }
    }

    public void replyWithFile(String fileName, byte[] content, String captionHtml) {
        answers.sendFile(chatId(), fileName, content, captionHtml);
    }

    Request withArgument(String other) {
        return new Request(update, message, chatId, from, standing, other, answers);
    }
}
