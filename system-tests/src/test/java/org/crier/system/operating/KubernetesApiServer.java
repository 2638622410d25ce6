package org.crier.system.operating;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.crier.sandbox.rig.Child;
import org.crier.sandbox.rig.Rig;
import org.crier.system.harness.ServerCertificate;
import org.crier.system.harness.Shell;
import org.crier.testing.programs.Program;

/** A real kube-apiserver with its etcd, on loopback. It validates and admits, and runs no pods. */
final class KubernetesApiServer implements AutoCloseable {
    private final String kubectl = Program.KUBECTL.require();
    private final String server = Program.KUBE_APISERVER.require();
    private final String etcd = Program.ETCD.require();
    private final String token = UUID.randomUUID().toString();
    private final int port = Rig.freePort();
    private final List<Child> processes = new ArrayList<>();
    private final Path folder;
    private final ServerCertificate certificate;

    KubernetesApiServer(Path folder) throws IOException, GeneralSecurityException {
        this.folder = folder;
        this.certificate = ServerCertificate.createIn(folder);
        String store = "http://127.0.0.1:" + Rig.freePort();
        Files.writeString(folder.resolve("tokens.csv"), token + ",operator,1,system:masters\n");
        Files.createFile(folder.resolve("kubeconfig"));
        start(
                "etcd",
                etcd,
                "--data-dir=" + folder.resolve("etcd"),
                "--unsafe-no-fsync",
                "--listen-client-urls=" + store,
                "--advertise-client-urls=" + store,
                "--listen-peer-urls=http://127.0.0.1:" + Rig.freePort());
        start(
                        "api",
                        server,
                        "--etcd-servers=" + store,
                        "--bind-address=127.0.0.1",
                        "--advertise-address=127.0.0.1",
                        "--secure-port=" + port,
                        "--endpoint-reconciler-type=none",
                        "--service-cluster-ip-range=10.96.0.0/24",
                        "--tls-cert-file=" + certificate.certificatePem(),
                        "--tls-private-key-file=" + certificate.keyPem(),
                        "--token-auth-file=" + folder.resolve("tokens.csv"),
                        "--service-account-issuer=crier-tests",
                        "--service-account-key-file=" + certificate.keyPem(),
                        "--service-account-signing-key-file=" + certificate.keyPem(),
                        // It would wait for accounts that only a controller makes.
                        "--disable-admission-plugins=ServiceAccount")
                .awaitThat("become ready", () -> kubectl("get", "--raw=/readyz").status() == 0);
    }

    Shell.Result kubectl(String... arguments) {
        ProcessBuilder command = new ProcessBuilder(
                kubectl,
                "--kubeconfig=" + folder.resolve("kubeconfig"),
                "--cache-dir=" + folder.resolve("cache"),
                "--server=https://127.0.0.1:" + port,
                "--token=" + token,
                "--certificate-authority=" + certificate.certificatePem());
        command.command().addAll(List.of(arguments));
        try {
            return Shell.attempt(command);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Child start(String name, String... command) {
        Child process = new Child(new ProcessBuilder(command), folder.resolve(name + ".log"));
        processes.add(process);
        return process;
    }

    @Override
    public void close() {
        processes.forEach(Child::kill);
    }
}
