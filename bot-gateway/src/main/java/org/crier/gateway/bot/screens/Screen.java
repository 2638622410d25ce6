package org.crier.gateway.bot.screens;

import java.util.ArrayList;
import java.util.List;
import org.crier.gateway.bot.Request;
import org.crier.model.message.Button;

/** A message with buttons, which a press rewrites in place. */
public record Screen(String html, List<List<Button>> buttons) {
    public Screen {
        buttons = buttons.stream().filter(row -> !row.isEmpty()).toList();
    }

    /** The choices in rows of this width, and one more row below them. */
    public static Screen grid(String html, List<Button> choices, int width, List<Button> below) {
        List<List<Button>> rows = new ArrayList<>();
        for (int from = 0; from < choices.size(); from += width) {
            rows.add(choices.subList(from, Math.min(from + width, choices.size())));
        }
        rows.add(below);
        return new Screen(html, rows);
    }

    /** The same, with a closing remark; an empty one adds nothing. */
    public Screen noting(String remark) {
        return remark.isEmpty() ? this : new Screen(html + "\n\n" + remark, buttons);
    }

    public void showTo(Request request) {
        request.show(html, buttons);
    }
}
