package org.crier.telegram.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class EntityMarkupTest {
    @Test
    void stylesAndWebLinksStayAndMentionsOfAccountsGo() {
        assertThat(EntityMarkup.html(
                        "🎒 <Trip> form, ask me or her",
                        List.of(
                                new Entity("italic", 4, 4, null),
                                new Entity("bold", 3, 11, null),
                                new Entity("text_link", 10, 4, "https://example.org/?a&b"),
                                new Entity("text_mention", 20, 2, null),
                                new Entity("text_link", 26, 3, "tg://user?id=7"))))
                .isEqualTo(
                        "🎒 <b>&lt;<i>Trip</i>&gt; <a href=\"https://example.org/?a&amp;b\">form</a></b>, ask me or her");
    }

    @Property(tries = 500, seed = "15")
    void theReaderSeesExactlyTheText(@ForAll long seed) {
        Random random = new Random(seed);
        String text = random.ints(30, 0, 8)
                .mapToObj(index -> "<>&\"ab \n".substring(index, index + 1))
                .collect(Collectors.joining());
        List<Entity> entities = random.ints(6, 0, 3)
                .mapToObj(kind -> new Entity(
                        List.of("bold", "spoiler", "url").get(kind), random.nextInt(35), random.nextInt(20), null))
                .toList();

        assertThat(Html.visible(EntityMarkup.html(text, entities))).isEqualTo(text);
    }
}
