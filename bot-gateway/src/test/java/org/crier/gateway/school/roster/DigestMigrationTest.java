package org.crier.gateway.school.roster;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.runtime.StartupEvent;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.crier.gateway.school.roster.file.RosterFiles;
import org.crier.model.Ids;
import org.crier.model.Json;
import org.crier.model.people.Role;
import org.crier.runtime.access.MasterSecret;
import org.crier.testing.TestDatabase;
import org.junit.jupiter.api.Test;

@QuarkusTest
class DigestMigrationTest {
    private static final String PHONE = Ids.of("900101");
    private static final String MAIL = Ids.of("jon@holt.example");
    private static final String BIRTH = Ids.of("[2, 3, 19]");

    @Test
    void storedDigestsBecomeThoseThatTheSameFileNowGivesAndStaySo() {
        TestDatabase.ofService();
        RosterRepository rosters = new RosterRepository();
        Child ada = new Child("c", "Ada Holt", "", "", List.of(), List.of("m"), BIRTH, null);
        Ruling unlinked = Ruling.of(Ruling.Kind.UNLINKED, ada, new Adult("j", "Jon Holt", Role.PARENT, MAIL), "");
        rosters.persist(new Roster(
                "roster",
                4,
                List.of(ada),
                List.of(new Adult("m", "Mira Holt", Role.PARENT, PHONE)),
                List.of(unlinked)));
        Roster listed = RosterFiles.read(
                        "Student,DOB,Mother,Mother phone,Father,Father email\nAda Holt,2019-02-03,Mira Holt,900101,Jon Holt,jon@holt.example")
                .roster();

        new DigestMigration(rosters, RosterFiles.DIGESTS).onStart(new StartupEvent());
        Roster keyed = rosters.current();
        new DigestMigration(rosters, new ContactDigest(new MasterSecret("t".repeat(32)))).onStart(new StartupEvent());

        assertThat(Json.text(keyed)).doesNotContain(PHONE, MAIL, BIRTH);
        assertThat(keyed.version()).isEqualTo(4);
        assertThat(keyed.children().get(0).birth())
                .isEqualTo(listed.children().get(0).birth());
        assertThat(keyed.adults().get(0).mark())
                .isEqualTo(listed.adults().get(0).mark());
        assertThat(keyed.rulings().get(0).adult().mark())
                .isEqualTo(listed.adults().get(1).mark());
        assertThat(rosters.current()).isEqualTo(keyed);
    }

    @Test
    void anotherSecretGivesAnotherDigest() {
        String other = new ContactDigest(new MasterSecret("t".repeat(32))).of("900101");

        assertThat(RosterFiles.DIGESTS.of("900101")).doesNotEndWith(other.substring(other.length() - 20));
    }
}
