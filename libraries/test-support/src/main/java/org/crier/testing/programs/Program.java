package org.crier.testing.programs;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.opentest4j.TestAbortedException;

/** A program that some tests need and users do not. {@code .ci/run} installs them all. */
public enum Program {
    MONGOD(
            "the comparison of the two databases, TLS with a password, the replica set and the restore to MongoDB; the other system tests ran on the embedded database",
            "mongod"),
    DOVECOT("mail from a real IMAP server, with TLS", "dovecot"),
    CHROMIUM("the web app in a browser", "chromium,chromium-browser,google-chrome"),
    KUBECTL("the Kubernetes overlays", "kubectl"),
    KUBE_APISERVER("the overlays on a real API server", "kube-apiserver"),
    ETCD("the overlays on a real API server", "etcd"),
    PROMTOOL("the alert rules and the scrape configuration", "promtool"),
    DOCKER_COMPOSE("the Compose file", "docker-compose"),
    TESSERACT("the reading of scans and pictures", "tesseract"),
    UNSHARE("the full disk, which also needs user namespaces", "unshare");

    private final String tests;
    private final String names;

    Program(String tests, String names) {
        this.tests = tests;
        this.names = names;
    }

    /** Debian keeps servers in {@code /usr/sbin}, which only root has on the PATH. */
    public Optional<Path> find() {
        return Stream.of((System.getenv("PATH") + File.pathSeparator + "/usr/sbin").split(File.pathSeparator))
                .flatMap(folder -> Stream.of(names.split(",")).map(name -> Path.of(folder, name)))
                .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .findFirst();
    }

    /** Without the program the test is skipped, or with {@code CI=true} fails. */
    public String require() {
        return find().orElseThrow(this::missing).toString();
    }

    /** For a program that is there but cannot do its part on this machine. */
    public RuntimeException missing() {
        String message = "Skipped for want of %s: %s".formatted(names.split(",")[0], tests);
        if ("true".equalsIgnoreCase(System.getenv("CI"))) {
            return new IllegalStateException(message + ". With CI=true that is a failure; .ci/run installs it.");
        }
        System.err.println(message);
        return new TestAbortedException(message);
    }
}
