package org.crier.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.crier.model.message.Audience;
import org.crier.model.message.FormattedNotice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonTest {
    record Parcel(String name, List<Long> ids, Instant at) {}

    @Test
    void ignoresUnknownFieldsAndReadsAMissingListAsEmpty() {
        assertThat(Json.read(
                        "\uFEFF{\"name\": \"a\", \"colour\": 1, \"at\": \"2026-01-05T10:00:00+05:30\"}", Parcel.class))
                .isEqualTo(new Parcel("a", List.of(), Instant.parse("2026-01-05T04:30:00Z")));
    }

    @Test
    void writesIsoTimesAndNoNulls() {
        assertThat(Json.text(new Parcel(null, List.of(), Instant.EPOCH)))
                .isEqualTo("{\"ids\":[],\"at\":\"1970-01-01T00:00:00Z\"}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                           | there is nothing
            null                         | found null
            ["private"]                  | expected one JSON object
            {} {}                        | expected one JSON object
            {"name": private}            | not valid JSON at line 1
            {"ids": [1, "private"]}      | ids.1 has a value of the wrong type
            {"at": "private"}            | at has a value of the wrong type
            {"name": "private            | not valid JSON at line 1
            """)
    void saysWhatIsWrongWithoutQuotingIt(String json, String reason) {
        assertThatThrownBy(() -> Json.read(json, Parcel.class))
                .isInstanceOf(InvalidInput.class)
                .hasMessageContaining(reason)
                .hasMessageNotContaining("private");
    }

    @Property(seed = "11", tries = 500)
    void aDamagedRecordIsReadOrRefusedClearly(@ForAll @IntRange(max = 200) int position, @ForAll byte damage) {
        byte[] json =
                Json.bytes(FormattedNotice.of("a", Audience.person(7), "Hello").expiring(Instant.EPOCH));
        json[position % json.length] = damage;
        try {
            assertThat(Json.read(json, FormattedNotice.class).audience()).isNotNull();
        } catch (InvalidInput refused) {
            assertThat(refused.reason()).isNotBlank().doesNotContain("jackson");
        }
    }
}
