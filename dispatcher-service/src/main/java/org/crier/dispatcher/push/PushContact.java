package org.crier.dispatcher.push;

import java.util.Optional;
import java.util.regex.Pattern;
import org.crier.runtime.settings.Env;
import org.crier.runtime.settings.Installation;

/** Whom push services can contact, as a {@code mailto:} or https address. */
record PushContact(String address) {
    private static final Pattern LOCAL =
            Pattern.compile("(?i)(@|//|\\.)(localhost|127(\\.\\d+){3}|\\[::1])([:/]|$)|\\.local([:/]|$)");

    /** Of {@code Office <office@example.org>}, only the address counts: Apple refuses spaces and angle brackets. */
    static PushContact from(Env env, Installation installation) {
        return new PushContact(env.text("VAPID_EMAIL")
                .map(given -> "mailto:"
                        + given.replaceFirst("^.*<(.*)>.*$", "$1")
                                .replaceFirst("^mailto:", "")
                                .strip())
                .orElse(
                        installation.publicUrl().startsWith("https:")
                                ? installation.publicUrl()
                                : "mailto:crier@example.org"));
    }

    Optional<String> warning() {
        return LOCAL.matcher(address).find()
                ? Optional.of(
                        "The Web Push contact " + address
                                + " is at localhost or a local name, so Apple refuses pushes to Safari and iPhones. Set VAPID_EMAIL to a real address.")
                : Optional.empty();
    }
}
