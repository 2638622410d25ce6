package org.crier.gateway.school.drafts;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.crier.gateway.bot.BotFeature;
import org.crier.gateway.bot.Conversation;
import org.crier.gateway.bot.Request;
import org.crier.gateway.bot.Routes;
import org.crier.gateway.bot.screens.ButtonArguments;
import org.crier.gateway.people.Access;
import org.crier.gateway.school.messages.PostPart;
import org.crier.model.Ids;
import org.crier.model.InvalidInput;
import org.crier.telegram.text.Html;

/** /sendmsg: collects a draft's messages and the children whom it is about. */
@Singleton
public class ComposeDraftCommand implements BotFeature {
    private static final int ID_LENGTH = 20;

    private final DraftRepository drafts;
    private final DraftPresenter cards;

    public ComposeDraftCommand(DraftRepository drafts, DraftPresenter cards) {
        this.drafts = drafts;
        this.cards = cards;
    }

    @Override
    public void register(Routes routes) {
        routes.command("sendmsg", "Send a message to parents", Access.STAFF, this::begin);
        routes.conversation(Conversation.DRAFT, this::take);
        routes.action(
                DraftCard.PICK,
                Access.STAFF,
                request -> change(request, (draft, argument) -> pick(request, draft, argument)));
        edit(routes, DraftCard.SKIP, ComposeDraftCommand::settle);
        edit(routes, DraftCard.DROP, (draft, childId) -> draft.without(List.of(childId)));
        edit(routes, DraftCard.ADD, (draft, none) -> draft.expectingContent(true));
        edit(routes, DraftCard.BACK, (draft, none) -> draft.expectingContent(false));
        edit(
                routes,
                DraftCard.UNDO,
                (draft, messageId) -> draft.withParts(draft.parts().stream()
                        .filter(part ->
                                !String.valueOf(part.messageIds().get(0)).equals(messageId))
                        .toList()));
        routes.action(DraftCard.DROP_LIST, Access.STAFF, request -> {
            Draft draft = drafts.pressed(request);
            request.show(
                    Html.bold("Who is not to get it?"),
                    cards.of(request, draft).dropButtons(new ButtonArguments(own(request, draft)).page()));
        });
    }

    private void begin(Request request) {
        InvalidInput.unless(request.message().chat().oneToOne(), "Please use /sendmsg in a private chat with me.");
        InvalidInput.unless(
                cards.anyStudents(), "The roster has no students yet. An admin adds them by sending me a spreadsheet.");
        InvalidInput.unless(
                !cards.reach(request).children().isEmpty(),
                "Staff write only to their own classes here, and you have none on the roster. An admin can give you one.");
        // Carrying on would be the dangerous guess: the next photo would go to the families of the last.
        boolean replaced = drafts.of(request.chatId())
                .filter(open -> !open.parts().isEmpty())
                .isPresent();
        List<String> news = new ArrayList<>();
        if (replaced) {
            news.add("Your unfinished draft is dropped, and this is a new one.");
        }
        if (!request.argument().isEmpty()) {
            news.add("Please send the text as a message of its own.");
        }
        cards.show(request, drafts.begin(request), news);
    }

    private boolean take(Request request) {
        Optional<Draft> open = request.standing().may(Access.STAFF) ? drafts.of(request.chatId()) : Optional.empty();
        open.ifPresent(draft -> take(request, draft));
        return open.isPresent();
    }

    private void take(Request request, Draft draft) {
        if (draft.holds(request.message().messageId())) {
            cards.show(request, draft, List.of());
        } else if (request.message().text() != null && !draft.expectingContent()) {
            NameSelection naming = NameSelection.typed(
                    draft, cards.names(request), request.message().messageId(), request.argument());
            cards.showChange(request, draft, drafts.save(naming.draft()), naming.news());
        } else {
            PostPart part = PostPart.of(request.message());
            Draft next = drafts.save(draft.plus(part));
            // An album comes item by item with no end mark, and is answered once.
            if (!draft.continuedBy(part)) {
                cards.show(request, next, List.of());
            }
        }
    }

    private void edit(Routes routes, String action, BiFunction<Draft, String, Draft> change) {
        routes.action(action, Access.STAFF, request -> change(request, change));
    }

    private void change(Request request, BiFunction<Draft, String, Draft> change) {
        Draft draft = drafts.pressed(request);
        cards.showChange(request, draft, drafts.save(change.apply(draft, own(request, draft))), List.of());
    }

    /** @param argument the digest of the typed name, then the id of what was chosen for it */
    private Draft pick(Request request, Draft draft, String argument) {
        int cut = Math.min(argument.length(), ID_LENGTH);
        NameCandidate choice = cards.names(request)
                .byId(argument.substring(cut))
                .orElseThrow(() -> new InvalidInput("They are no longer on the roster."));
        return settle(NameSelection.picked(draft, argument.substring(0, cut), choice), argument.substring(0, cut));
    }

    private static Draft settle(Draft draft, String digest) {
        return draft.withUnsettled(
                draft.unsettled().stream().filter(typed -> !Ids.of(typed).equals(digest)));
    }

    private static String own(Request request, Draft draft) {
        return request.argument().substring(draft.tag().length());
    }
}
