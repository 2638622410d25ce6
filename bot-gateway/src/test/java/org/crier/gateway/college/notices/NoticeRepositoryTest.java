package org.crier.gateway.college.notices;

import static org.assertj.core.api.Assertions.assertThat;

import com.mongodb.client.model.Updates;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.crier.gateway.bot.BotFixture;
import org.crier.gateway.college.drives.DriveRepository;
import org.crier.model.notice.Category;
import org.crier.model.notice.Notice;
import org.crier.model.notice.NoticeAttachment;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class NoticeRepositoryTest {
    private final BotFixture bot = new BotFixture();
    private final NoticeRepository search = new NoticeRepository(new DriveRepository(), bot.times);
    private final BotFixture.Talk mira =
            bot.with(new NoticeCommands(search, bot.times)).chat(20);

    @BeforeEach
    void publish() {
        new NoticeDraft(bot, "old", Category.JOB_POSTING, "Quillon")
                .saying("Needs C++")
                .superseded()
                .save();
        new NoticeDraft(bot, "job", Category.JOB_POSTING, "Quillon Pvt. Ltd.")
                .saying("Needs <b>C++</b> for R&amp;D in Zürich. <a href=\"https://forms.example\">Apply</a>")
                .save();
        new NoticeDraft(bot, "list", Category.SHORTLISTING, "QUILLON")
                .saying("Interviews begin")
                .listing("22104518")
                .save();
        new NoticeDraft(bot, "talk", Category.WEBINAR, "Tessary Labs (TSL)")
                .saying("Mock interview")
                .save();
    }

    @Test
    void everyWordMustBeginAWordAndTheNewestComesFirst() {
        assertThat(found(NoticeQuery.of("INTERVIEW"))).containsExactly("talk", "list");
        assertThat(found(NoticeQuery.of("quill, interview"))).containsExactly("list");
        assertThat(found(NoticeQuery.of("view"))).isEmpty();
        assertThat(found(NoticeQuery.of("ZÜRICH"))).containsExactly("job");
    }

    @Test
    void wordsAreTextAndMarkupIsNot() {
        assertThat(found(NoticeQuery.of("c++ r&d"))).containsExactly("job");
        for (String words : List.of(".*", "[", "\\E.*", "href", "amp", "$ne", "a\0zz")) {
            assertThat(found(NoticeQuery.of(words))).as(words).isEmpty();
        }
    }

    @Test
    void filtersByCategoryAndAnySpellingOfACompany() {
        assertThat(found(new NoticeQuery("", null, "quillon ltd"))).containsExactly("list", "job");
        assertThat(found(new NoticeQuery("", Category.JOB_POSTING, "Quillon"))).containsExactly("job");
        assertThat(found(new NoticeQuery("", null, "tsl"))).containsExactly("talk");
        assertThat(search.companies()).hasSize(2);
    }

    @Test
    void thePublicSearchDoesNotTellWhoIsOnAList() {
        assertThat(found(NoticeQuery.of("varde 22104518"))).containsExactly("list");
        assertThat(search.search(NoticeQuery.of("varde"), 1, 10, Viewer.STRANGER)
                        .total())
                .isZero();
        assertThat(search.search(NoticeQuery.of("interviews"), 1, 10, Viewer.STRANGER)
                        .total())
                .isOne();
    }

    @Test
    void aSearchTooLongForAButtonIsPagedAllTheSame() {
        String words = "परीक्षा साक्षात्कार कार्यक्रम";
        IntStream.rangeClosed(1, 7)
                .forEach(n -> new NoticeDraft(bot, "n" + n, Category.UPDATE, "Orrel <&>")
                        .saying(words)
                        .save());

        assertThat(mira.says("/search " + words)).contains("page 1 of 2", "1. Orrel <&> n7");
        assertThat(mira.presses("Next")).contains("page 2 of 2", "7. Orrel <&> n1");
        assertThat(mira.last().labels()).containsExactly("6", "7", "‹ Previous");
        assertThat(mira.sends("recent:999:")).contains("page 2 of 2");
    }

    @Test
    void aSearchThatCannotBeDoneSaysWhy() {
        assertThat(mira.says("/search")).contains("Send the words");
        assertThat(mira.says("/search a b c d e f g h i")).contains("at most 8 words");
        assertThat(mira.says("/search <none>")).contains("No notice has <none>");
    }

    private List<String> found(NoticeQuery query) {
        return search.search(query, 1, 10, new Viewer(Viewer.Kind.SUBSCRIBER, null)).items().stream()
                .map(NoticeSummary::id)
                .toList();
    }

    @Test
    void aStrangerGetsTheSameViewThoughTheListIsNotRead() {
        Notice whole = search.get("list", Viewer.ADMIN).orElseThrow().notice();

        assertThat(search.get("list", Viewer.STRANGER)).contains(Viewer.STRANGER.view(whole, null, bot.times));
        assertThat(search.get("list", Viewer.STRANGER).orElseThrow().studentCount())
                .isOne();
    }

    @Test
    void aNoticesFilesAreReadAloneAndNotForAStranger() {
        bot.database
                .notices()
                .update("list", Updates.set("files", List.of(Map.of("name", "rules.txt", "id", "f".repeat(32)))));

        assertThat(search.files("list", new Viewer(Viewer.Kind.SUBSCRIBER, null)))
                .extracting(NoticeAttachment::name)
                .containsExactly("rules.txt");
        assertThat(search.files("list", Viewer.STRANGER)).isEmpty();
        assertThat(search.files("talk", Viewer.ADMIN)).isEmpty();
        assertThat(search.files("unknown", Viewer.ADMIN)).isEmpty();
    }
}
