package org.crier.gateway.school.drafts;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crier.gateway.audit.AuditLog;
import org.crier.gateway.bot.BotFeature;
import org.crier.gateway.bot.Request;
import org.crier.gateway.bot.Routes;
import org.crier.gateway.bot.screens.ButtonArguments;
import org.crier.gateway.people.Access;
import org.crier.gateway.school.messages.Post;
import org.crier.gateway.school.messages.PostPart;
import org.crier.gateway.school.messages.PostRepository;
import org.crier.gateway.school.messages.TypedNames;
import org.crier.model.Ids;
import org.crier.model.InvalidInput;
import org.crier.telegram.text.Html;

/** What happens when staff edit a message of a draft, or edit or withdraw a post that has not gone yet. */
@Singleton
public class DraftEdits implements BotFeature {
    private final DraftRepository drafts;
    private final DraftPresenter cards;
    private final PostRepository posts;
    private final AuditLog audit;

    public DraftEdits(DraftRepository drafts, DraftPresenter cards, PostRepository posts, AuditLog audit) {
        this.drafts = drafts;
        this.cards = cards;
        this.posts = posts;
        this.audit = audit;
    }

    @Override
    public void register(Routes routes) {
        routes.edit(request -> request.standing().may(Access.STAFF) && (editDraft(request) || editPost(request)));
        routes.action(Post.WITHDRAW, Access.STAFF, this::withdraw);
    }

    private boolean editDraft(Request request) {
        long messageId = request.message().messageId();
        Optional<Draft> own = drafts.of(request.chatId())
                .filter(draft ->
                        draft.holds(messageId) || draft.namesIn(messageId).isPresent());
        own.filter(draft -> changes(request, draft.parts(), draft.typedNames()))
                .ifPresent(draft -> apply(request, draft, "✏️ Your edit counts."));
        return own.isPresent();
    }

    private boolean editPost(Request request) {
        Optional<Post> own = posts.madeFrom(request.chatId(), request.message().messageId());
        own.filter(post -> changes(request, post.parts(), post.typedNames())).ifPresent(post -> {
            if (takeBack(request, post)) {
                String news = "✏️ You edited a message that was waiting, so it will not go as it was.";
                if (busy(request)) {
                    request.reply(news + " Send it anew with /sendmsg once your open draft is done.");
                } else {
                    apply(
                            request,
                            drafts.reopen(request, post),
                            news + " It is a draft again: /done sends this version.");
                }
            } else if (post.state() != Post.State.DECLINED && post.state() != Post.State.WITHDRAWN) {
                request.reply(
                        "⚠️ " + Html.bold("That message has gone as it was.")
                                + " Your edit does not reach the parents. /sent can recall it, and /sendmsg sends a correction.");
            }
        });
        return own.isPresent();
    }

    private static boolean changes(Request request, List<PostPart> parts, List<TypedNames> typedNames) {
        PostPart edit = PostPart.of(request.message());
        return parts.stream().anyMatch(part -> part.changedBy(edit))
                || typedNames.stream()
                        .anyMatch(
                                names -> names.messageId() == request.message().messageId()
                                        && !names.digest().equals(Ids.of(request.argument())));
    }

    private void apply(Request request, Draft draft, String news) {
        NameSelection after = draft.namesIn(request.message().messageId())
                .map(earlier -> NameSelection.retyped(draft, cards.names(request), earlier, request.argument()))
                .orElseGet(() -> new NameSelection(draft.edited(PostPart.of(request.message())), List.of()));
        cards.showChange(
                request,
                draft,
                drafts.save(after.draft()),
                Stream.concat(Stream.of(news), after.news().stream()).toList());
    }

    private void withdraw(Request request) {
        Post post = posts.get(request.argument())
                .filter(own -> own.senderChat() == request.chatId())
                .orElseThrow(() -> new InvalidInput(ButtonArguments.STALE));
        InvalidInput.unless(
                takeBack(request, post),
                "That message is no longer waiting. /sent shows what went, and can recall it.");
        if (busy(request)) {
            request.show("Withdrawn. No parent got it.\n" + Html.escape(post.title()), List.of());
        } else {
            cards.show(
                    request,
                    drafts.reopen(request, post),
                    List.of("Withdrawn. No parent got it, and it is a draft again."));
        }
    }

    /** @return false if it has gone or was decided, perhaps this very moment */
    private boolean takeBack(Request request, Post post) {
        boolean taken = post.waiting()
                && posts.move(post, Post.State.WITHDRAWN, post.addressees()).isPresent();
        if (taken) {
            audit.record(request, "withdrew", post.summary());
        }
        return taken;
    }

    private boolean busy(Request request) {
        return drafts.of(request.chatId())
                .filter(draft -> !draft.parts().isEmpty())
                .isPresent();
    }
}
