package org.crier.dispatcher.push;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Locale;
import org.crier.runtime.settings.Env;

/**
 * The push services that Crier will post to. An endpoint is user input, and without this list it could aim the
 * dispatcher at any address.
 *
 * @param allowed hosts, {@code *.domain}s, or whole origins such as that of a local push server
 */
record PushHostAllowList(List<String> allowed) {
    private static final List<String> BROWSERS = List.of(
            "fcm.googleapis.com",
            "jmt17.google.com",
            "android.googleapis.com",
            "updates.push.services.mozilla.com",
            "*.push.apple.com",
            "*.notify.windows.com");

    static PushHostAllowList from(Env env) {
        List<String> own = env.list("CRIER_PUSH_HOSTS");
        return new PushHostAllowList(
                own.isEmpty()
                        ? BROWSERS
                        : own.stream()
                                .map(entry -> entry.toLowerCase(Locale.ROOT))
                                .toList());
    }

    boolean allows(String endpoint) {
        URI uri;
        try {
            uri = new URI(endpoint);
        } catch (URISyntaxException e) {
            return false;
        }
        if (uri.getHost() == null || uri.getRawUserInfo() != null) {
            return false;
        }
        String host = uri.getHost().toLowerCase(Locale.ROOT);
        boolean secure = "https".equals(uri.getScheme()) && (uri.getPort() == -1 || uri.getPort() == 443);
        return allowed.contains(uri.getScheme() + "://" + uri.getRawAuthority())
                || (secure
                        && allowed.stream()
                                .anyMatch(entry -> entry.startsWith("*.")
                                        ? host.endsWith(entry.substring(1))
                                        : host.equals(entry)));
    }
}
