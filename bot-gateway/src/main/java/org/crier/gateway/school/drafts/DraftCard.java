package org.crier.gateway.school.drafts;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.gateway.bot.screens.Page;
import org.crier.gateway.bot.screens.PageButtons;
import org.crier.gateway.bot.screens.Words;
import org.crier.gateway.school.messages.Addressees;
import org.crier.model.Ids;
import org.crier.model.message.Button;
import org.crier.telegram.text.Html;

/** The one answer to each step of a draft: what has just happened, what will be sent, to whom, and what can be done. */
record DraftCard(Draft draft, Addressees addressees, NameLookup names, ZoneId zone) {
    static final String PICK = "dpick";
    static final String SKIP = "dskip";
    static final String DROP = "ddrop";
    static final String DROP_LIST = "ddrops";
    static final String ADD = "dadd";
    static final String UNDO = "dundo";
    static final String BACK = "dback";
    static final String ASK = "dask";
    static final String LATER = "dlater";
    static final String SEND = "dsend";
    static final String CANCEL = "dcancel";

    private static final int MOST_LINES = 20;
    private static final int MOST_CHOICES = 8;
    private static final int MOST_DROP_BUTTONS = 6;
    private static final int DROP_PAGE = 16;

    /** @param news plain text */
    String html(List<String> news) {
        List<String> blocks = new ArrayList<>();
        List<String> top = new ArrayList<>(news.stream().map(Html::escape).toList());
        question()
                .ifPresent(unsure -> top.add("❓ " + Html.bold("Who is “" + unsure.typed() + "”?")
                        + (unsure.choices().size() > MOST_CHOICES
                                ? " " + unsure.choices().size() + " fit; choose below, or type more of the name."
                                : " Choose below.")
                        + (draft.unsettled().size() > 1
                                ? " " + Words.count(draft.unsettled().size() - 1L, "more name") + " after this."
                                : "")));
        blocks.add(String.join("\n", top));
        blocks.add(Stream.concat(
                        draft.parts().stream().map(part -> "✉️ " + part.label()),
                        draft.chosen().describe(zone).stream())
                .map(Html::escape)
                .collect(Collectors.joining("\n")));
        if (!addressees.families().isEmpty()) {
            blocks.add(
                    Html.bold("Selected: " + Words.count(addressees.families().size(), "student") + ", "
                                    + Words.count(addressees.chats().size(), "parent"))
                            + "\n" + addressees.listing(MOST_LINES));
        }
        blocks.add(nextStep());
        return blocks.stream().filter(block -> !block.isEmpty()).collect(Collectors.joining("\n\n"));
    }

    List<List<Button>> buttons() {
        List<List<Button>> rows = new ArrayList<>();
        question().ifPresent(unsure -> {
            unsure.choices().stream()
                    .limit(MOST_CHOICES)
                    .forEach(choice -> rows.add(
                            List.of(button("➕ " + choice.label(), PICK, Ids.of(unsure.typed()) + choice.id()))));
            rows.add(List.of(button("None of these", SKIP, Ids.of(unsure.typed()))));
        });
        if (addressees.families().size() > (rows.isEmpty() ? MOST_DROP_BUTTONS : 0)) {
            rows.add(List.of(button("✖ Remove someone…", DROP_LIST, "1")));
        } else {
            addressees.families().forEach(family -> rows.add(dropButton(family)));
        }
        if (rows.isEmpty() && !draft.expectingContent()) {
            rows.add(List.of(button("👥 Everyone", PICK, Ids.of("") + NameCandidate.EVERYONE)));
        }
        if (!draft.expectingContent()) {
            rows.add(List.of(
                    draft.chosen().choices().isEmpty()
                            ? button("❓ Ask yes or no", ASK, DraftOptionCommands.YES_OR_NO)
                            : button("No question", ASK, DraftOptionCommands.OFF),
                    draft.chosen().sendAt() == null
                            ? button("🕒 Later…", LATER, "")
                            : button("Not later", LATER, DraftOptionCommands.OFF)));
        }
        if (!draft.parts().isEmpty()) {
            rows.add(
                    draft.expectingContent()
                            ? List.of(button("Back to names", BACK, ""))
                            : List.of(
                                    button("Add a message", ADD, ""),
                                    button(
                                            "Drop the last message",
                                            UNDO,
                                            String.valueOf(draft.parts()
                                                    .get(draft.parts().size() - 1)
                                                    .messageIds()
                                                    .get(0)))));
        }
        Button cancel = button("Cancel", CANCEL, "");
        rows.add(
                draft.parts().isEmpty() || addressees.chats().isEmpty()
                        ? List.of(cancel)
                        : List.of(
                                button(
                                        "📨 Send to "
                                                + Words.count(addressees.chats().size(), "parent"),
                                        SEND,
                                        draft.fingerprint()),
                                cancel));
        return rows;
    }

    List<List<Button>> dropButtons(int pageNumber) {
        Page<Addressees.Family> page = Page.of(addressees.families(), pageNumber, DROP_PAGE);
        List<List<Button>> rows =
                new ArrayList<>(page.items().stream().map(this::dropButton).toList());
        rows.addAll(PageButtons.buttons(page, DROP_LIST, draft.tag()));
        rows.add(List.of(button("Back", BACK, "")));
        return rows;
    }

    private List<Button> dropButton(Addressees.Family family) {
        return List.of(button(
                "✖ " + names.byId(family.childId()).map(NameCandidate::label).orElse(family.child()),
                DROP,
                family.childId()));
    }

    private Optional<NameMatch.Unsure> question() {
        return draft.unsettled().stream()
                .map(names::match)
                .filter(NameMatch.Unsure.class::isInstance)
                .map(NameMatch.Unsure.class::cast)
                .findFirst();
    }

    private String nextStep() {
        if (draft.expectingContent()) {
            return draft.parts().isEmpty()
                    ? Html.bold("What do you want to send?")
                            + " Give me a text, a photo, an album, a video or a document."
                    : Html.bold("Now the next message.");
        }
        if (addressees.families().isEmpty()) {
            return question().isPresent()
                    ? "Nobody is selected yet."
                    : Html.bold("Who is it for?")
                            + " Name students, one or many, or a class or group, or say everyone.";
        }
        return (draft.parts().size() > 1
                        ? "Everyone selected gets all " + draft.parts().size() + " messages. "
                        : "") + "Name more, or /done to send.";
    }

    private Button button(String label, String action, String argument) {
        return Button.action(label, action, draft.tag() + argument);
    }
}
