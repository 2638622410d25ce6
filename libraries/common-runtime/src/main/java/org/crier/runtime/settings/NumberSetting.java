package org.crier.runtime.settings;

/** The numbers that stand alone, outside any settings record. Their bounds are here so that {@code doctor} knows them too. */
public enum NumberSetting {
    CRIER_API_LIMIT(100, 1, 10_000_000),
    CRIER_TOKEN_LIMIT(6000, 1, 10_000_000),
    CRIER_PAGE_LIMIT(1200, 1, 10_000_000),
    CRIER_LEDGER_RETENTION_DAYS(90, 3, 3650),
    CRIER_TOPIC_RETENTION_DAYS(14, 1, 3650),
    CRIER_FILE_RETENTION_DAYS(180, 1, 3650),
    CRIER_FILE_STORE_MB(1024, 100, 1_000_000),
    WEBPORTAL_ATTENDANCE_PERCENT(75, 1, 99);

    private final int fallback;
    private final int least;
    private final int most;

    NumberSetting(int fallback, int least, int most) {
        this.fallback = fallback;
        this.least = least;
        this.most = most;
    }

    public int in(Env env) {
        return env.number(name(), fallback, least, most);
    }
}
