package org.crier.local.setup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.crier.model.InvalidInput;
import org.crier.runtime.access.MasterSecret;
import org.crier.runtime.access.Tokens;
import org.crier.runtime.settings.Env;
import org.crier.runtime.settings.GatewayAddress;
import org.crier.runtime.settings.Service;

/**
 * The installation that the environment and {@code .env} describe. Every command derives it in the same way, and so
 * finds the same data folder and secret.
 *
 * @param sandbox there is no bot token, so the stand-in takes Telegram's place
 */
public record Setup(Env env, DataFolder data, boolean sandbox) {
    public static final String KAFKA = "KAFKA_BOOTSTRAP_SERVERS";
    public static final String MONGO = "MONGO_CONNECTION_STR";

    /** What ties an installation to a real bot and its data. The sandbox uses none of it. */
    private static final Pattern REAL_ONLY =
            Pattern.compile("KAFKA_.*|" + MONGO + "|TELEGRAM_(CHAT_ID|CHANNELS|API_URL)|BOT_(MODE|WEBHOOK)");

    public static Setup current() {
        Path file = Path.of(".env");
        try {
            String text = Files.isRegularFile(file) ? new String(Files.readAllBytes(file), UTF_8) : "";
            return of(DotEnv.merge(text, System.getenv()));
        } catch (IOException e) {
            throw new InvalidInput(".env cannot be read: " + e);
        }
    }

    public static Setup of(Map<String, String> settings) {
        Env given = new Env(settings);
        Path folder = Path.of(given.text("CRIER_DATA_DIR").orElse("data"))
                .toAbsolutePath()
                .normalize();
        if (given.text("TELEGRAM_BOT_TOKEN", "BOT_TOKEN").isPresent()) {
            return new Setup(given, new DataFolder(folder), false);
        }
        Map<String, String> kept = new HashMap<>(settings);
        kept.keySet().removeIf(REAL_ONLY.asMatchPredicate());
        return new Setup(new Env(kept), new DataFolder(folder.resolve("sandbox")), true);
    }

    public Setup with(Map<String, String> overrides) {
        Map<String, String> settings = new HashMap<>(env.values());
        settings.putAll(overrides);
        return new Setup(new Env(settings), data, sandbox);
    }

    public boolean usesEmbeddedStore() {
        return env.text(KAFKA).isEmpty() || env.text(MONGO).isEmpty();
    }

    public String secret() {
        return env.text(MasterSecret.SETTING).orElseGet(data::secret);
    }

    public Tokens tokens() {
        return new Tokens(new MasterSecret(secret()), Clock.systemUTC());
    }

    /** Where the service listens: as {@code up} noted it, or else as the settings say. */
    public String url(Service service) {
        return data.running()
                .map(running -> running.services().get(service))
                .or(() -> env.text(service.urlSetting()))
                .or(() -> service == Service.GATEWAY
                        ? Optional.of(GatewayAddress.from(env).url())
                        : Optional.empty())
                .orElseThrow(() ->
                        new InvalidInput("Crier is not running on " + data.path() + "; start it with ./crier up"));
    }
}
