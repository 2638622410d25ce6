package org.crier.system.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionException;
import org.crier.model.Ids;
import org.crier.runtime.access.Tokens;
import org.crier.sandbox.chats.Person;
import org.crier.sandbox.chats.Posted;
import org.crier.sandbox.rig.Child;
import org.crier.system.harness.LongRun;
import org.crier.system.harness.OutsideStores;
import org.crier.system.harness.Stack;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** The embedded stores on a disk that really fills up. */
@LongRun("the embedded stores on a full disk")
class FullDiskIT {
    @AutoClose
    private final Stack crier = new Stack().embedded().with(OutsideStores.KAFKA, "");

    private SmallDisk disk;
    private Child up;
    private Person ira;

    @Test
    void saysSoAndLosesNothingThatWasConfirmed() throws IOException {
        try (SmallDisk small = new SmallDisk(crier.rig().data())) {
            disk = small;
            up = up().awaitOutput("Crier is ready");
            ira = crier.subscriber("Ira");
            waitsWhileTheDiskIsNearlyFull();
            stopsWhenTheLastByteIsTaken();
        }
    }

    private void waitsWhileTheDiskIsNearlyFull() throws IOException {
        disk.fillUntil(16);

        assertThat(crier.as(Tokens.ADMIN)
                        .post("/api/tokens/revoke", Map.of("token", crier.token(Tokens.PUBLISHER)))
                        .expect(503)
                        .text())
                .contains("disk is full");
        Posted question = ira.say("/me 44105017");
        crier.publish("Accepted on a full disk", "");
        up.awaitOutput("The disk is full");
        assertThat(ira.inbox()).hasSize(1);

        disk.makeRoom();
        ira.answerTo(question, "saved");
        ira.awaitMessage("Accepted on a full disk");
        up.awaitOutput("The disk has room again");
    }

    private void stopsWhenTheLastByteIsTaken() throws IOException {
        disk.fillUntil(0);
        List<String> accepted = new ArrayList<>();
        assertThatThrownBy(() -> {
                    for (int number = 0; number < 200; number++) {
                        accepted.add(crier.publish(
                                        "Bulletin " + number + ".",
                                        Ids.of("" + number).repeat(20))
                                .title());
                    }
                })
                .isInstanceOfAny(AssertionError.class, CompletionException.class);
        assertThat(up.status()).isOne();
        assertThat(up.output()).contains("has stopped. The disk is full").doesNotContain("\"$db\"");

        Child refused = up();
        assertThat(refused.status()).isOne();
        assertThat(refused.output()).hasLineCount(1).contains("The disk is full");

        disk.makeRoom();
        up().awaitOutput("Crier is ready");
        accepted.forEach(ira::awaitMessage);
        assertThat(ira.ask("/status", "subscribed").text()).contains("44105017");
    }

    private Child up() {
        return crier.rig()
                .start(
                        "up",
                        disk.inside(Stack.ROOT.resolve("crier").toString(), "up"),
                        crier.rig().settings());
    }
}
