package org.crier.system.mail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.UUID;
import java.util.stream.Stream;
import org.crier.sandbox.rig.Child;
import org.crier.sandbox.rig.Rig;
import org.crier.system.harness.ServerCertificate;
import org.crier.system.harness.Shell;
import org.crier.testing.programs.Program;

/** A real IMAP server on loopback, with one mailbox. It takes a password only over TLS, or from this machine. */
final class Dovecot implements AutoCloseable {
    static final String ADDRESS = "inbox@lakeside.example";
    static final String PASSWORD = "an-app-password";

    final int startTlsPort = Rig.freePort();
    final int tlsPort = Rig.freePort();
    final ServerCertificate certificate;

    private final String program = Program.DOVECOT.require();
    private final Path folder = Files.createTempDirectory("dovecot");
    private final Child process;

    Dovecot() throws IOException, GeneralSecurityException {
        certificate = ServerCertificate.createIn(folder);
        Files.createDirectories(folder.resolve("mail/new"));
        Files.createDirectories(folder.resolve("mail/cur"));
        Files.createDirectories(folder.resolve("mail/tmp"));
        Shell.run("chmod", "a+rx", folder.toString());
        Shell.run("chmod", "-R", "a+rwX", folder.resolve("mail").toString());
        Files.writeString(folder.resolve("dovecot.conf"), configuration());
        process = new Child(
                new ProcessBuilder(
                        program, "-F", "-c", folder.resolve("dovecot.conf").toString()),
                folder.resolve("log"));
        process.awaitOutput("starting up");
    }

    /** As a mail server delivers to a Maildir. */
    void deliver(String mail) throws IOException {
        Path draft = Files.writeString(folder.resolve("mail/tmp/" + UUID.randomUUID()), mail);
        Files.move(draft, folder.resolve("mail/new").resolve(draft.getFileName()));
    }

    /** A Maildir keeps the flags in the file's name, and S is for seen. */
    boolean anyMarkedSeen() throws IOException {
        try (Stream<Path> mails = Files.list(folder.resolve("mail/cur"))) {
            return mails.anyMatch(mail -> mail.toString().matches(".*:2,.*S.*"));
        }
    }

    String log() {
        return process.output();
    }

    /** Started by root, it insists on other accounts for its parts; started by anyone else, it cannot change account. */
    private String configuration() throws IOException {
        String user = System.getProperty("user.name");
        boolean root = user.equals("root");
        String owner = root ? "nobody" : user;
        String accounts = root
                ? ""
                : "default_login_user = %s\ndefault_internal_user = %1$s\ndefault_internal_group = %s"
                        .formatted(user, Shell.run("id", "-gn"));
        return accounts
                + """
                protocols = imap
                listen = 127.0.0.1
                base_dir = {folder}/run
                state_dir = {folder}/state
                log_path = /dev/stderr
                mail_location = maildir:{folder}/mail
                ssl = required
                ssl_cert = <{folder}/certificate.pem
                ssl_key = <{folder}/key.pem
                passdb {
                  driver = static
                  args = password=%s
                }
                userdb {
                  driver = static
                  args = uid=%s gid=%s
                }
                service imap-login {
                  chroot =
                  inet_listener imaps {
                    port = %d
                  }
                  inet_listener imap {
                    port = %d
                  }
                }
                service anvil {
                  chroot =
                }
                """.formatted(PASSWORD, owner, Shell.run("id", "-g", owner).strip(), tlsPort, startTlsPort)
                        .replace("{folder}", folder.toString());
    }

    @Override
    public void close() throws IOException {
        process.stop();
        Shell.run("rm", "-rf", folder.toString());
    }
}
