package org.crier.ingest.official;

import java.time.LocalTime;
import org.crier.runtime.settings.Env;
import org.jspecify.annotations.Nullable;

/** @param url null when the page is not watched */
public record OfficialSettings(@Nullable String url, LocalTime time) {
    public static OfficialSettings from(Env env) {
        return new OfficialSettings(
                env.text("OFFICIAL_PAGE_URL")
                        .map(url -> env.url("OFFICIAL_PAGE_URL", url))
                        .orElse(null),
                env.parsed("OFFICIAL_PAGE_TIME", "a time of day such as 12:00", LocalTime::parse)
                        .orElse(LocalTime.NOON));
    }
}
