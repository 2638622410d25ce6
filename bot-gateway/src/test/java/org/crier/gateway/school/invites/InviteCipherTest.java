package org.crier.gateway.school.invites;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.crier.model.Ids;
import org.crier.model.people.Role;
import org.crier.runtime.access.MasterSecret;
import org.junit.jupiter.api.Test;

class InviteCipherTest {
    private static final MasterSecret SECRET = new MasterSecret("a-secret-that-only-this-test-knows");
    private static final String ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

    private final InviteCipher seal = new InviteCipher(SECRET, "");
    private final Invite invite = new Invite(Role.PARENT, Ids.of("Mira Holt"), 0);

    @Property(tries = 200, seed = "1")
    void aPayloadFitsAStartLinkAndOpensAsWhatWasSealed(
            @ForAll Role role, @ForAll String seed, @ForAll @IntRange(max = 1000) int issue) {
        Invite any = new Invite(role, Ids.of(seed), issue);

        assertThat(seal.seal(any)).matches("[A-Za-z0-9_-]{1,64}");
        assertThat(seal.open(seal.seal(any))).contains(any);
    }

    @Test
    void noChangeOfOneCharacterOpens() {
        String payload = seal.seal(invite);

        Stream<String> changed = IntStream.range(0, payload.length())
                .boxed()
                .flatMap(at -> ALPHABET.chars()
                        .mapToObj(letter -> payload.substring(0, at) + (char) letter + payload.substring(at + 1)));

        assertThat(changed.filter(candidate -> seal.open(candidate).isPresent()))
                .containsOnly(payload);
        assertThat(Stream.of("", payload.substring(1), payload + "A", payload + "=")
                        .map(seal::open))
                .allMatch(Optional::isEmpty);
    }

    @Test
    void rotatingVoidsAPayload() {
        assertThat(new InviteCipher(SECRET, "next").open(seal.seal(invite))).isEmpty();
    }

    @Test
    void aReissuedLinkHasNothingInCommonWithTheOldOne() {
        String old = seal.seal(invite);
        String next = seal.seal(new Invite(invite.role(), invite.recordId(), 1));

        assertThat(IntStream.range(0, old.length())
                        .filter(at -> old.charAt(at) == next.charAt(at))
                        .count())
                .isLessThan(5);
    }
}
