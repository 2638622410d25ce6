package org.crier.ingest;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import org.crier.ingest.remote.RemoteFailure;
import org.crier.ingest.remote.RemoteSite;
import org.crier.ingest.superset.SupersetSettings;
import org.crier.model.InvalidInput;
import org.crier.runtime.checkup.Finding;
import org.crier.runtime.checkup.Probe;
import org.crier.runtime.settings.Env;

/** Sees whether the portals and the page answer. It does not sign in, since a failed try counts towards a lockout. */
public final class SiteProbe implements Probe {
    private static final Duration TIMEOUT = Duration.ofSeconds(8);

    @Override
    public List<Finding> run(Env env) {
        SupersetSettings superset = SupersetSettings.from(env);
        return List.of(
                superset.accounts().isEmpty()
                        ? Finding.note("SuperSet", "off; SUPERSET_CREDENTIALS turns it on")
                        : reach("SuperSet", "SUPERSET_URL", superset.url()),
                optional("Official page", "OFFICIAL_PAGE_URL", env),
                optional("Webportal", "WEBPORTAL_URL", env));
    }

    private static Finding optional(String subject, String setting, Env env) {
        return env.text(setting)
                .map(url -> reach(subject, setting, url))
                .orElse(Finding.note(subject, "off; " + setting + " turns it on"));
    }

    private static Finding reach(String subject, String setting, String url) {
        return Finding.of(subject, () -> {
            HttpRequest request = HttpRequest.newBuilder(URI.create(url))
                    .timeout(TIMEOUT)
                    .header("User-Agent", RemoteSite.BROWSER)
                    .build();
            try {
                int status = HttpClient.newHttpClient()
                        .send(request, HttpResponse.BodyHandlers.discarding())
                        .statusCode();
                InvalidInput.unless(status < 500, url + " answers with status " + status + "; try again later");
                return url + " answers";
            } catch (IOException e) {
                throw new InvalidInput("%s does not answer (%s). Check %s and the firewall."
                        .formatted(url, RemoteFailure.rootCause(e), setting));
            }
        });
    }
}
