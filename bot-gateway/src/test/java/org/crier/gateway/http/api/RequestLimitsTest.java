package org.crier.gateway.http.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import org.crier.model.message.Audience;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RequestLimitsTest {
    @ParameterizedTest
    @ValueSource(strings = {"a", "\"", "🎉"})
    void aMessageHasAtMostTwentyThousandCharacters(String character) {
        Note longest = new Note(character.repeat(20_000), character.repeat(1000), List.of());

        assertThat(longest.toMessage("1", new Audience.Subscribers(), Set.of()).text())
                .hasSizeGreaterThan(21_000);
        assertThatThrownBy(() -> new Note(character.repeat(20_001), null, List.of()))
                .hasMessageContaining("20,000");
        assertThatThrownBy(() -> new Note("m", character.repeat(1001), List.of()))
                .hasMessageContaining("1,000");
    }

    @Test
    void aPageHasAtMostAHundredItems() {
        PagingParams paging = new PagingParams();
        paging.size = "100";
        assertThat(paging.size()).isEqualTo(100);
        paging.size = "101";
        assertThatThrownBy(paging::size).hasMessage("size must be a whole number from 1 to 100");
    }
}
