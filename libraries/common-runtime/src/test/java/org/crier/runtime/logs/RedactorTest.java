package org.crier.runtime.logs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.crier.runtime.settings.Env;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RedactorTest {
    private final Redactor redactor = new Redactor(new Env(Map.of(
            "TELEGRAM_BOT_TOKEN", "42:short-tail",
            "PLCAMENT_APP_PASSWORD", "wxyz abcd $1",
            "SUPERSET_CREDENTIALS", "[{\"email\": \"a@campus.test\", \"password\": \"pear,tree\"}]",
            "MONGO_CONNECTION_STR", "mongodb://crier:plum-stone@db.test/",
            "TELEGRAM_CHAT_ID", "1234567")));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            POST /bot42:short-tail/getMe              | POST /bot[hidden]/getMe
            POST /bot42%3Ashort-tail/getMe            | POST /bot42%3A[hidden]/getMe
            LOGIN wxyz abcd $1 failed                 | LOGIN [hidden] failed
            a@campus.test with pear,tree              | a@campus.test with [hidden]
            bad password plum-stone                   | bad password [hidden]
            from mongodb://old:other@host/db          | from mongodb://[hidden]@host/db
            got eyJhbGc.eyJzdWIi.c2ln-x, refused      | got [hidden], refused
            GET /v1/models?key=abc123&alt=json        | GET /v1/models?key=[hidden]&alt=json
            sent to 1234567 at 10:45                  | sent to 1234567 at 10:45
            """)
    void hidesSecretsAndNothingElse(String line, String logged) {
        assertThat(redactor.clean(line)).isEqualTo(logged);
    }
}
