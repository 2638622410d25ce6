package org.crier.runtime.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.crier.model.InvalidInput;
import org.crier.runtime.store.Database;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EnvTest {
    @Test
    void theDatabaseHasANameThatEveryServerTakes() {
        assertThat(Database.name(new Env(Map.of()))).isEqualTo("crier");
        assertThat(Database.name(new Env(Map.of("CRIER_DATABASE", " north-campus_2 "))))
                .isEqualTo("north-campus_2");
        for (String unfit : List.of("a.b", "a b", "a/b", "Admin", "local", "x".repeat(64))) {
            assertThatThrownBy(() -> Database.name(new Env(Map.of("CRIER_DATABASE", unfit))))
                    .hasMessageContaining("CRIER_DATABASE must be");
        }
    }

    private static Env env(String name, String value) {
        return new Env(Map.of(name, value));
    }

    @Test
    void aValueStaysLiteralAndABlankOneIsUnset() {
        Env env = new Env(Map.of("NEW", " ", "OLD", "pa$$,${word}"));
        assertThat(env.text("NEW", "OLD")).contains("pa$$,${word}");
        assertThat(env.toString()).doesNotContain("word");
    }

    @Test
    void readsListsFlagsAndAddressesAsPeopleTypeThem() {
        assertThat(env("A", ",1, -2  3,").list("A")).containsExactly("1", "-2", "3");
        assertThat(env("A", "Yes").flag("A")).isTrue();
        assertThat(env("A", "Yes").flag("B")).isFalse();
        assertThat(env("A", "https://example.org/x//").url("A", "")).isEqualTo("https://example.org/x");
    }

    @ParameterizedTest
    @CsvSource({
        "TELEGRAM_RATE_PER_SECOND, 0",
        "TELEGRAM_RATE_PER_SECOND, fast",
        "TELEGRAM_PAID_BROADCASTS, maybe",
        "TELEGRAM_API_URL, example.org",
        "TELEGRAM_API_URL, http://example.org/{x}",
        "TELEGRAM_BOT_TOKEN, 12:a/b",
        "TELEGRAM_CHAT_ID, somebody",
        "CRIER_TIME_ZONE, Mars/Olympus",
        "BOT_SERVER_PORT, 70000"
    })
    void aWrongSettingIsNamed(String name, String value) {
        Env env = new Env(Map.of("BOT_TOKEN", "1:a", name, value));
        assertThatThrownBy(() -> {
                    TelegramSettings.from(env);
                    Installation.from(env);
                })
                .isInstanceOf(InvalidInput.class)
                .hasMessageStartingWith(name + " must ");
    }

    @ParameterizedTest
    @CsvSource({"0.0.0.0, http://127.0.0.1:8000", "::1, http://[::1]:8000", "crier.local, http://crier.local:8000"})
    void theGatewayIsReachedWhereItListens(String host, String url) {
        assertThat(GatewayAddress.from(env("BOT_SERVER_HOST", host)).url()).isEqualTo(url);
    }
}
