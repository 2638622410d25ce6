package org.crier.kit.logs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.crier.model.LogsApi;
import org.crier.runtime.logs.Redactor;
import org.crier.runtime.settings.Env;
import org.jboss.logmanager.ExtLogRecord;
import org.jboss.logmanager.Level;
import org.junit.jupiter.api.Test;

class LogsTest {
    @Test
    void hidesASecretInParametersAndCauses() {
        ExtLogRecord record =
                new ExtLogRecord(Level.ERROR, "Login with %s failed", ExtLogRecord.FormatStyle.PRINTF, "");
        record.setParameters(new Object[] {"100% quince"});
        record.setThrown(new IllegalStateException("no", new IOException("100% quince is wrong")));

        new SecretFilter(new Redactor(new Env(Map.of("MAIL_PASSWORD", "100% quince")))).isLoggable(record);

        assertThat(record.getMessage()).isEqualTo("Login with [hidden] failed");
        assertThat(record.getThrown()).hasRootCauseMessage("java.io.IOException: [hidden] is wrong");
    }

    @Test
    void keepsOnlyTheLatestLines() {
        RecentLines recent = new RecentLines();
        IntStream.rangeClosed(1, 600)
                .forEach(number -> recent.keep(new ExtLogRecord(Level.WARN, "line " + number, "")));

        assertThat(recent.last(2, List.of())).extracting(LogsApi.Line::message).containsExactly("line 599", "line 600");
        assertThat(recent.last(9999, List.of()))
                .hasSize(LogsApi.MOST_LINES)
                .allMatch(line -> line.level().equals("WARN"));
    }
}
