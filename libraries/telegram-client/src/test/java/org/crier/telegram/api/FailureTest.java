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
            400 | Bad Request: Logged out                                | BAD_TOKEN
        400 | Bad Request: there are no messages to forward          | NOTHING_TO_COPY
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

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    FLOODSKIP_NOT_ALLOWED                                                     | BOT
    need administrator rights in the channel chat                             | GROUP
    not enough rights to send text messages to the chat                       | GROUP
    TOPIC_CLOSED                                                              | GROUP
    not enough rights to send photos to the chat                              | MESSAGE
    wrong file identifier/HTTP URL specified                                  | MESSAGE
    failed to send message #1 with the error message "USER_IS_BLOCKED"        | RECIPIENT
    failed to send message #2 with the error message "INPUT_USER_DEACTIVATED" | RECIPIENT
    failed to send message #1 with the error message "CHAT_WRITE_FORBIDDEN"   | GROUP
    SOMETHING_NEW                                                             | UNKNOWN
    """)
    void eachRefusalIsAboutSomebody(String description, Failure.Concern concern) {
        assertThat(Failure.of(400, "Bad Request: " + description, 0, null).concern())
                .isEqualTo(concern);
    }

    @Test
    void aWrappedFloodKeepsItsWait() {
        Failure failure = Failure.of(
                400, "failed to send message #1 with the error message \"Too Many Requests: retry after 17\"", 0, null);
        assertThat(failure.kind()).isEqualTo(Failure.Kind.FLOOD);
        assertThat(failure.retryAfter()).hasSeconds(17);
    }
}
