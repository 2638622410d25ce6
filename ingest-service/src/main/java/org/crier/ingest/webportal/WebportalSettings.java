package org.crier.ingest.webportal;

import java.time.Duration;
import java.time.LocalTime;
import java.util.Locale;
import org.crier.ingest.webportal.client.WebportalProtocol;
import org.crier.runtime.settings.Env;
import org.jspecify.annotations.Nullable;

/**
 * @param url null when the Webportal is off
 * @param interval between two looks at a student's exams
 */
public record WebportalSettings(
        @Nullable String url, WebportalProtocol protocol, Duration interval, LocalTime reminderTime) {
    public static WebportalSettings from(Env env) {
        return new WebportalSettings(
                env.text("WEBPORTAL_URL")
                        .map(url -> env.url("WEBPORTAL_URL", url))
                        .orElse(null),
                env.parsed(
                                "WEBPORTAL_PROTOCOL",
                                "newer or older",
                                name -> WebportalProtocol.valueOf(name.toUpperCase(Locale.ROOT)))
                        .orElse(WebportalProtocol.NEWER),
                Duration.ofMinutes(env.number("WEBPORTAL_CHECK_MINUTES", 30, 1, 1440)),
                env.parsed("WEBPORTAL_REMINDER_TIME", "a time of day such as 19:00", LocalTime::parse)
                        .orElse(LocalTime.of(19, 0)));
    }
}
