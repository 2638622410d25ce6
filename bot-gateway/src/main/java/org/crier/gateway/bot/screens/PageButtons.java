package org.crier.gateway.bot.screens;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.crier.model.message.Button;

/** Turns the pages of a list whose entries have no buttons of their own. */
public final class PageButtons {
    private PageButtons() {}

    /** @param fetch reads one page's entries, from an offset */
    public static <T> Page<T> fetch(String typed, int size, long total, IntFunction<List<T>> fetch) {
        int number =
                Math.min(Math.max(1, new ButtonArguments(typed).page()), new Page<>(List.of(), 1, size, total).pages());
        return new Page<>(fetch.apply((number - 1) * size), number, size, total);
    }

    public static String position(Page<?> page) {
        return page.pages() > 1 ? " · page " + page.number() + " of " + page.pages() : "";
    }

    /** One row, or none for a single page. Each button's argument is the prefix, then a page number. */
    public static List<List<Button>> buttons(Page<?> page, String action, String prefix) {
        List<Button> turns = new ArrayList<>();
        if (page.hasPrevious()) {
            turns.add(Button.action("‹ Previous", action, prefix + (page.number() - 1)));
        }
        if (page.hasNext()) {
            turns.add(Button.action("Next ›", action, prefix + (page.number() + 1)));
        }
        return turns.isEmpty() ? List.of() : List.of(turns);
    }
}
