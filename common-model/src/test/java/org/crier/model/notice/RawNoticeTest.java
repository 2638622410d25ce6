package org.crier.model.notice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.crier.model.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RawNoticeTest {
    @ParameterizedTest
    @ValueSource(strings = {"id", "source", "title"})
    void aBlankFieldIsNamed(String field) {
        String json = Json.MAPPER
                .createObjectNode()
                .put("id", "1")
                .put("source", "s")
                .put("title", "t")
                .put(field, " ")
                .toString();
        assertThatThrownBy(() -> Json.read(json, RawNotice.class)).hasMessage(field + " is required");
    }

    @Test
    void theLimitOfContentCountsBytes() {
        String full = "é".repeat(RawNotice.MAX_CONTENT_BYTES / 2);
        assertThat(notice("s", "1", "t", full).content()).isEqualTo(full);
        assertThatThrownBy(() -> notice("s", "1", "t", full + "a")).hasMessage("content is larger than 512 KB");
    }

    @Test
    void theKeyFollowsTheNameAndTheVersionTheWording() {
        RawNotice first = notice("ab", "c", "Title", "Body");
        assertThat(notice("ab", "c", "Other", "").key()).isEqualTo(first.key());
        assertThat(notice("a", "bc", "Title", "Body").key()).isNotEqualTo(first.key());
        assertThat(notice("a", "bc", "Title", "Body").version()).isEqualTo(first.version());
        assertThat(notice("ab", "c", "TitleB", "ody").version()).isNotEqualTo(first.version());
    }

    @Test
    void aNumericIdAndNoContentWillDo() {
        assertThat(Json.read("{\"id\": 17, \"source\": \"s\", \"title\": \"t\"}", RawNotice.class))
                .isEqualTo(notice("s", "17", "t", ""));
    }

    private static RawNotice notice(String source, String id, String title, String content) {
        return new RawNotice(id, source, title, content, null, null, null, null, false);
    }
}
