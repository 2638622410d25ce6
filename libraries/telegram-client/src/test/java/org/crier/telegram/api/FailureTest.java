package org.crier.telegram.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.concurrent.CompletionException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FailureTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            403 | Forbidden: Bot was blocked by the user                 | BLOCKED
            403 | Forbidden: user is deactivated                         | DEACTIVATED
            403 | Forbidden: bot can't initiate conversation with a user | NEVER_STARTED
            403 | Forbidden: bot is not a member of the channel chat     | REMOVED_FROM_CHAT
            403 | Forbidden: the group chat was deleted                  | REMOVED_FROM_CHAT
            400 | Bad Request: can't parse entities: tag "button"        | BAD_MARKUP
            400 | Bad Request: ENTITIES_TOO_LONG                         | TOO_LONG
            400 | Bad Request: reply markup is too long                  | BAD_BUTTON
            400 | Bad Request: message is not modified: the same         | NOT_MODIFIED
            400 | Bad Request: the message can't be copied               | NOTHING_TO_COPY
            400 | Bad Request: message can't be deleted for everyone     | REJECTED
            401 | Unauthorized                                           | BAD_TOKEN
            409 | Conflict: terminated by setWebhook request             | CONFLICT
            500 | Internal Server Error: chat not found                  | UNAVAILABLE
            """)
    void eachWordingHasItsKind(int status, String description, Failure.Kind kind) {
        assertThat(Failure.of(status, description, 0, null).kind()).isEqualTo(kind);
    }

    @Test
    void aNetworkFaultDoesNotGiveTheTokenAway() {
        Failure failure = TelegramException.failureOf(new CompletionException(new IOException("/bot1:secret/getMe")));
        assertThat(failure.kind()).isEqualTo(Failure.Kind.UNAVAILABLE);
        assertThat(failure.description()).doesNotContain("secret");
    }
}
