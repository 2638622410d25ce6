package org.crier.gateway.college.notices;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.gateway.bot.BotFeature;
import org.crier.gateway.bot.Request;
import org.crier.gateway.bot.Routes;
import org.crier.gateway.bot.screens.ButtonArguments;
import org.crier.gateway.bot.screens.ListScreen;
import org.crier.gateway.bot.screens.Page;
import org.crier.gateway.people.Access;
import org.crier.model.Ids;
import org.crier.model.InvalidInput;
import org.crier.model.Times;
import org.crier.model.notice.Category;
import org.crier.telegram.text.Html;

/** /search and /recent. */
@Singleton
public class NoticeCommands implements BotFeature {
    private static final String SEARCH = "search";
    private static final String RECENT = "recent";
    private static final String KEPT = "#";

    /** What Telegram's 64 bytes leave for words, after the action's name and the page. */
    private static final int BYTES_IN_BUTTON = 48;

    private final NoticeRepository notices;
    private final Times times;
    private final Cache<String, String> longWords = Caffeine.newBuilder()
            .maximumSize(1000)
            .expireAfterAccess(Duration.ofHours(1))
            .build();

    public NoticeCommands(NoticeRepository notices, Times times) {
        this.notices = notices;
        this.times = times;
    }

    @Override
    public void register(Routes routes) {
        routes.command(RECENT, "The latest notices", Access.STUDENT, request -> recent(request, request.argument(), 1));
        routes.command(
                SEARCH, "Find notices by words", Access.STUDENT, request -> search(request, request.argument(), 1));
        routes.action(
                RECENT,
                Access.STUDENT,
                request -> recent(
                        request, unpacked(request), ButtonArguments.of(request).page()));
        routes.action(
                SEARCH,
                Access.STUDENT,
                request -> search(
                        request, unpacked(request), ButtonArguments.of(request).page()));
    }

    private void search(Request request, String words, int number) {
        NoticeQuery query = NoticeQuery.of(words);
        InvalidInput.unless(
                !query.terms().isEmpty(), "Send the words after the command, such as: /search analyst interview");
        Page<NoticeSummary> page = notices.search(query, number, ListScreen.PAGE_SIZE, Viewer.of(request.standing()));
        if (page.total() == 0) {
            request.show("No notice has " + Html.bold(words) + ". Try fewer or shorter words.", List.of());
        } else {
            listing("🔎 " + words, SEARCH, words).of(page).showTo(request);
        }
    }

    /** @param about empty, a category or a company */
    private void recent(Request request, String about, int number) {
        Category category = Category.named(about).or(() -> labelled(about)).orElse(null);
        Page<NoticeSummary> page = notices.search(
                new NoticeQuery("", category, category == null ? about : null),
                number,
                ListScreen.PAGE_SIZE,
                Viewer.of(request.standing()));
        String subject = category == null ? about : category.label();
        if (page.total() == 0) {
            request.show(
                    about.isEmpty()
                            ? "There are no notices yet."
                            : "There are no notices under " + Html.bold(subject) + ". /recent alone shows all.",
                    List.of());
        } else {
            listing("🗞 Recent" + (about.isEmpty() ? " notices" : ": " + subject), RECENT, about)
                    .of(page)
                    .showTo(request);
        }
    }

    private static Optional<Category> labelled(String label) {
        return Stream.of(Category.values())
                .filter(category -> category.label().equalsIgnoreCase(label)
                        || category.label().equalsIgnoreCase(label + "s"))
                .findFirst();
    }

    private ListScreen<NoticeSummary> listing(String heading, String action, String words) {
        return new ListScreen<>(
                heading,
                notice -> Html.escape(Html.shorten(notice.headline(), 160)) + "\n"
                        + Html.italic(times.dayAndTime(notice.publishedAt()))
                        + notice.later().stream()
                                .map(line -> "\n⚠️ " + Html.escape(Html.shorten(line, 120)))
                                .collect(Collectors.joining()),
                notice -> NoticeButton.opening(notice.id()),
                page -> action + ":" + page + ":" + packed(words));
    }

    private String packed(String words) {
        if (words.getBytes(UTF_8).length <= BYTES_IN_BUTTON && !words.startsWith(KEPT)) {
            return words;
        }
        String key = KEPT + Ids.of(words);
        longWords.put(key, words);
        return key;
    }

    private String unpacked(Request request) {
        String packed = ButtonArguments.of(request).from(1);
        return Optional.ofNullable(packed.startsWith(KEPT) ? longWords.getIfPresent(packed) : packed)
                .orElseThrow(() -> new InvalidInput("That list has expired. Please send the command again."));
    }
}
