package org.crier.dispatcher.push;

import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.crier.runtime.access.MasterSecret;
import org.crier.runtime.checkup.Finding;
import org.crier.runtime.checkup.Probe;
import org.crier.runtime.settings.Env;
import org.crier.runtime.settings.Installation;

/** Reads the Web Push key and contact as the dispatcher would. */
public final class PushProbe implements Probe {
    @Override
    public List<Finding> run(Env env) {
        Stream<Finding> key = env.text("VAPID_PRIVATE_KEY").stream()
                .map(given -> Finding.of("Web Push", () -> {
                    // With a key of its own, nothing comes from the secret.
                    VapidSigner vapid = new VapidSigner(
                            env, new MasterSecret(UUID.randomUUID().toString()), Installation.from(env));
                    return "the public key is " + vapid.publicKey();
                }));
        Stream<Finding> contact = PushContact.from(env, Installation.from(env)).warning().stream()
                .map(warning -> Finding.note("Web Push", warning));
        return Stream.concat(key, contact).toList();
    }
}
