package org.crier.runtime.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.crier.runtime.access.MasterSecret;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberSettingTest {
    @ParameterizedTest
    @CsvSource({
        "CRIER_LEDGER_RETENTION_DAYS, 3, 2",
        "CRIER_LEDGER_RETENTION_DAYS, 3650, 3651",
        "CRIER_FILE_STORE_MB, 100, 99",
        "CRIER_API_LIMIT, 1, 0"
    })
    void aSettingIsTakenAtItsLimitAndRefusedOnePastIt(NumberSetting setting, String limit, String past) {
        assertThat(setting.in(new Env(Map.of(setting.name(), limit)))).isEqualTo(Integer.parseInt(limit));
        assertThatThrownBy(() -> setting.in(new Env(Map.of(setting.name(), past))))
                .hasMessageStartingWith(setting.name());
    }

    @Test
    void theSecretHasAtLeastThirtyTwoCharacters() {
        assertThat(new MasterSecret("s".repeat(32)).key("test")).hasSize(32);
        assertThatThrownBy(() -> new MasterSecret("s".repeat(31))).hasMessageContaining("at least 32");
    }
}
