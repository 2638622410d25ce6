package org.crier.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Base64;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.crier.model.message.FormattedNotice;
import org.crier.model.notice.RawFile;
import org.crier.model.notice.RawNotice;
import org.crier.model.placement.PlacementEvent;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RecordLimitsTest {
    private static final Map<Class<?>, Map<String, Object>> SMALLEST = Map.of(
            RawNotice.class, Map.of("id", "1", "source", "desk", "title", "Open day"),
            RawFile.class, Map.of("name", "a.txt", "content", "YQ=="),
            FormattedNotice.class, Map.of("id", "1", "audience", Map.of("type", "admins"), "text", "Hello"),
            PlacementEvent.class, Map.of("type", "new_offer", "company", "Halcyon Grid"));

    record Limit(Class<?> type, String field, int most, IntFunction<Object> valueOfSize) {
        Object read(int size) {
            Map<String, Object> fields = new HashMap<>(SMALLEST.get(type));
            fields.put(field, valueOfSize.apply(size));
            return Json.read(Json.bytes(fields), type);
        }
    }

    static Stream<Limit> limits() {
        Stream<Limit> lengths = Stream.of("a", "🎉")
                .flatMap(character -> Stream.of(
                        new Limit(RawNotice.class, "id", 500, character::repeat),
                        new Limit(RawNotice.class, "source", 500, character::repeat),
                        new Limit(RawNotice.class, "author", 500, character::repeat),
                        new Limit(RawNotice.class, "title", 1000, character::repeat),
                        new Limit(RawFile.class, "name", 150, character::repeat),
                        new Limit(FormattedNotice.class, "id", 200, character::repeat),
                        new Limit(FormattedNotice.class, "text", 200_000, character::repeat),
                        new Limit(PlacementEvent.class, "company", 500, character::repeat)));
        return Stream.concat(
                lengths,
                Stream.of(
                        new Limit(
                                RawFile.class,
                                "content",
                                10 << 20,
                                size -> Base64.getMimeEncoder().encodeToString(new byte[size])),
                        new Limit(
                                RawNotice.class,
                                "files",
                                20,
                                size -> Collections.nCopies(size, SMALLEST.get(RawFile.class))),
                        new Limit(
                                PlacementEvent.class,
                                "students",
                                5000,
                                size -> Collections.nCopies(size, Map.of("name", "Ira"))),
                        new Limit(
                                PlacementEvent.class,
                                "roles",
                                50,
                                size -> Collections.nCopies(size, Map.of("role", "Analyst")))));
    }

    @ParameterizedTest
    @MethodSource("limits")
    void aRecordIsTakenAtItsLimitAndRefusedOnePastIt(Limit limit) {
        assertThat(limit.read(limit.most())).isInstanceOf(limit.type());
        assertThatThrownBy(() -> limit.read(limit.most() + 1))
                .isInstanceOf(InvalidInput.class)
                .hasMessageMatching(".*(longer than|larger than|more than|at most).*");
    }

    @Property(tries = 3000, seed = "3")
    void aFileIsTakenExactlyIfItsContentCanBeDecoded(
            @ForAll @Chars({'A', 'b', '+', '/', '=', '\n'}) @StringLength(max = 10) String content) {
        if (canBeDecoded(content)) {
            assertThat(new RawFile("a", content, null, null).bytes())
                    .contains(Base64.getMimeDecoder().decode(content));
        } else {
            assertThatThrownBy(() -> new RawFile("a", content, null, null))
                    .hasMessage("a file's content is not Base64");
        }
    }

    private static boolean canBeDecoded(String content) {
        try {
            return Base64.getMimeDecoder().decode(content) != null;
        } catch (IllegalArgumentException refused) {
            return false;
        }
    }
}
