package org.crier.ingest.mail;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.TrustManagerFactory;
import org.crier.model.InvalidInput;
import org.crier.runtime.settings.Env;
import org.jspecify.annotations.Nullable;

/**
 * @param address empty when mail is off
 * @param allowed addresses, and domains written as {@code @college.example}
 * @param authServer whose Authentication-Results header is believed; null to believe From as it stands
 * @param backlog how many of the newest mails the first poll imports
 * @param caFile the certificates to trust in place of the usual authorities
 */
public record MailSettings(
        String address,
        String password,
        String host,
        int port,
        Protection protection,
        String folder,
        Set<String> allowed,
        @Nullable String authServer,
        Duration interval,
        int backlog,
        @Nullable String caFile) {

    public enum Protection {
        TLS,
        STARTTLS,
        NONE
    }

    public MailSettings {
        InvalidInput.unless(
                address.isEmpty() == password.isEmpty(),
                "PLACEMENT_EMAIL and PLACEMENT_APP_PASSWORD must be set together");
        InvalidInput.unless(
                allowed.stream().allMatch(entry -> entry.matches("[^@<>]*@[\\w.-]+")),
                "MAIL_ALLOWED_SENDERS must be addresses or @domains, separated by commas");
    }

    public static MailSettings from(Env env) {
        Protection protection = env.parsed(
                        "IMAP_SECURITY",
                        "tls, starttls or none",
                        name -> Protection.valueOf(name.toUpperCase(Locale.ROOT)))
                .orElse(Protection.TLS);
        String authServer = env.text("MAIL_AUTH_SERVER").orElse("mx.google.com");
        MailSettings settings = new MailSettings(
                env.text("PLACEMENT_EMAIL", "PLCAMENT_EMAIL").orElse(""),
                env.text("PLACEMENT_APP_PASSWORD", "PLCAMENT_APP_PASSWORD").orElse(""),
                env.text("IMAP_HOST").orElse("imap.gmail.com"),
                env.number("IMAP_PORT", protection == Protection.TLS ? 993 : 143, 1, 65535),
                protection,
                env.text("IMAP_FOLDER").orElse("INBOX"),
                env.list("MAIL_ALLOWED_SENDERS").stream()
                        .map(entry -> (entry.contains("@") ? entry : "@" + entry).toLowerCase(Locale.ROOT))
                        .collect(Collectors.toUnmodifiableSet()),
                authServer.equalsIgnoreCase("none") ? null : authServer,
                Duration.ofSeconds(env.number("MAIL_POLL_SECONDS", 30, 5, 3600)),
                env.number("MAIL_BACKLOG", 1000, 0, 100_000),
                env.text("IMAP_CA_FILE").orElse(null));
        settings.authority();
        return settings;
    }

    /** @throws InvalidInput if the file cannot be read */
    Optional<SSLSocketFactory> authority() {
        if (caFile == null) {
            return Optional.empty();
        }
        try (InputStream file = Files.newInputStream(Path.of(caFile))) {
            KeyStore trusted = KeyStore.getInstance(KeyStore.getDefaultType());
            trusted.load(null, null);
            for (Certificate certificate :
                    CertificateFactory.getInstance("X.509").generateCertificates(file)) {
                trusted.setCertificateEntry("authority-" + trusted.size(), certificate);
            }
            InvalidInput.unless(trusted.size() > 0, "IMAP_CA_FILE holds no certificate");
            TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            trust.init(trusted);
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(null, trust.getTrustManagers(), null);
            return Optional.of(context.getSocketFactory());
        } catch (IOException | GeneralSecurityException e) {
            throw new InvalidInput(
                    "IMAP_CA_FILE must name a readable file of PEM or DER certificates, and " + caFile + " is none");
        }
    }

    @Override
    public String toString() {
        return "MailSettings[" + address + " at " + host + "]";
    }
}
