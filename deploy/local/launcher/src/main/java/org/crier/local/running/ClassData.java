package org.crier.local.running;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.crier.local.setup.Home;
import org.crier.local.setup.ServiceClient;
import org.crier.local.setup.Setup;
import org.crier.model.notice.RawNotice;
import org.crier.runtime.access.Tokens;
import org.crier.runtime.settings.Service;
import org.crier.sandbox.api.Rates;
import org.crier.sandbox.api.StandIn;
import org.crier.sandbox.chats.Person;
import org.crier.sandbox.rig.Child;
import org.crier.sandbox.rig.Rig;

/**
 * The JVM's archives of ready-parsed classes, for the launcher and the all-in-one application. An archive fits only
 * one JVM and one set of jars, so it is made where Crier runs. Without one, Crier only starts more slowly.
 */
public record ClassData(Home home) {
    private record Program(String name, Path jar, String optionsSetting) {}

    /** The JVM itself ignores an archive that no longer fits. */
    List<String> allInOneOptions() {
        Path archive = home.classData().resolve(Home.ALL_IN_ONE + ".jsa");
        return Files.exists(archive) ? List.of("-XX:SharedArchiveFile=" + archive, "-Xlog:cds=off") : List.of();
    }

    /** Makes the archives, once for each build and JVM, where the folder can be written. */
    public void prepare() throws InterruptedException {
        Path folder = home.classData();
        try {
            String wanted = fingerprint();
            Path made = Files.createDirectories(folder).resolve("made-for");
            try (FileChannel lock =
                    FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                if (lock.tryLock() != null
                        && !(Files.exists(made) && Files.readString(made).equals(wanted))) {
                    System.err.println("Preparing quicker starts. This happens once, and takes under a minute.");
                    make(folder);
                    Files.writeString(made, wanted);
                }
            }
        } catch (IOException readOnly) {
            System.err.println("Starts would be quicker if " + folder + " could be written: " + readOnly);
        }
    }

    private List<Program> programs() {
        return List.of(
                new Program("launcher", home.launcher(), "CRIER_LAUNCHER_OPTS"),
                new Program(Home.ALL_IN_ONE, home.allInOne().resolve("quarkus-run.jar"), "CRIER_JAVA_OPTS"));
    }

    private String fingerprint() throws IOException {
        List<String> parts =
                new ArrayList<>(List.of(Home.java(), Runtime.version().toString()));
        for (Program program : programs()) {
            parts.add(program.jar() + " " + Files.getLastModifiedTime(program.jar()));
        }
        return String.join("\n", parts);
    }

    private void make(Path folder) throws IOException, InterruptedException {
        // The JVM's options are split at spaces, which the home folder may have.
        Path work = Files.createTempDirectory("crier-classes");
        try (StandIn telegram = StandIn.start(0, Rates.UNLIMITED);
                Rig rig = new Rig(home.script(), telegram, work)) {
            for (Program program : programs()) {
                Files.deleteIfExists(folder.resolve(program.name() + ".jsa"));
                rig.settings().put(program.optionsSetting(), "-XX:DumpLoadedClassList=" + work.resolve(program.name()));
            }
            exercise(rig, telegram);
            List<Child> dumps = programs().stream()
                    .map(program -> dump(rig, program, folder))
                    .toList();
            for (int index = 0; index < dumps.size(); index++) {
                Path archive = folder.resolve(programs().get(index).name() + ".jsa");
                if (dumps.get(index).status() == 0) {
                    Files.move(Path.of(archive + ".new"), archive, StandardCopyOption.ATOMIC_MOVE);
                }
            }
        } catch (RuntimeException failure) {
            System.err.println("That did not work, so Crier starts at its usual pace: " + failure);
        } finally {
            Rig.delete(work);
        }
    }

    /** Takes one notice from the API to a subscriber, so that the classes on that way are loaded. */
    private static void exercise(Rig rig, StandIn telegram) throws InterruptedException {
        telegram.person(Rig.ADMIN_CHAT, "Admin");
        Child up = rig.up();
        Person student = telegram.person("Student");
        student.ask("/start");
        RawNotice notice = new RawNotice(
                "library",
                "office",
                "Library hours",
                "<p>Return your books by Friday, 5 PM.</p>",
                null,
                Instant.now(),
                null,
                null,
                false);
        new ServiceClient(Setup.of(rig.settings()), Service.GATEWAY, Tokens.PUBLISHER)
                .post("/api/notices", notice, Duration.ofSeconds(30));
        student.awaitMessage(notice.title());
        ServiceClient.answers(rig.url() + "/health");
        up.stop();
    }

    private static Child dump(Rig rig, Program program, Path folder) {
        return rig.start(
                program.name(),
                List.of(
                        Home.java(),
                        "-Xshare:dump",
                        "-XX:+UseSerialGC",
                        "-Xmx128m",
                        "-XX:SharedClassListFile=" + rig.folder().resolve(program.name()),
                        "-XX:SharedArchiveFile=" + folder.resolve(program.name() + ".jsa.new"),
                        "-cp",
                        program.jar().toString()),
                rig.settings());
    }
}
