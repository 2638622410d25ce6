package org.crier.gateway.bot.screens;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.crier.model.message.Button;
import org.crier.telegram.text.Html;

/**
 * How a paged list looks in the chat: numbered entries, a button for each number, and buttons that turn the page.
 *
 * @param entry Telegram HTML
 * @param opens the action of an entry's button
 * @param turnsTo the action that shows a page
 */
public record ListScreen<T>(
        String heading, Function<T, String> entry, Function<T, String> opens, IntFunction<String> turnsTo) {
    public static final int PAGE_SIZE = 5;

    public Screen of(Page<T> page) {
        StringBuilder html = new StringBuilder(Html.bold(heading)).append(" · ").append(page.total());
        if (page.pages() > 1) {
            html.append(" · page ").append(page.number()).append(" of ").append(page.pages());
        }
        List<Button> numbers = new ArrayList<>();
        for (T item : page.items()) {
            String number = String.valueOf(page.offset() + numbers.size() + 1);
            html.append("\n\n").append(number).append(". ").append(entry.apply(item));
            numbers.add(new Button(number, opens.apply(item), null));
        }
        List<Button> turns = new ArrayList<>();
        if (page.hasPrevious()) {
            turns.add(new Button("‹ Previous", turnsTo.apply(page.number() - 1), null));
        }
        if (page.hasNext()) {
            turns.add(new Button("Next ›", turnsTo.apply(page.number() + 1), null));
        }
        return new Screen(html.toString(), List.of(numbers, turns));
    }
}
