package org.crier.gateway.school.invites;

import io.quarkus.mongodb.panache.common.MongoEntity;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.crier.gateway.school.roster.MembershipService;
import org.crier.gateway.school.roster.RosterMember;
import org.crier.kit.BotName;
import org.crier.model.Ids;
import org.crier.runtime.access.MasterSecret;

/** Makes and checks invite links. */
@Singleton
public class InviteService {
    private static final String EPOCH = "epoch";
    private static final String SHARED = "shared";

    /** A value that is replaced to void the links made from it. */
    @MongoEntity(collection = "InviteSalts")
    record Salt(String id, String value) {}

    public record Issued(RosterMember member, String link) {}

    private final InviteSaltRepository salts;
    private final MasterSecret secret;
    private final MembershipService membership;
    private final BotName botName;

    public InviteService(
            InviteSaltRepository salts, MasterSecret secret, MembershipService membership, BotName botName) {
        this.salts = salts;
        this.secret = secret;
        this.membership = membership;
        this.botName = botName;
    }

    public List<Issued> all() {
        InviteCipher seal = seal();
        return membership.members().stream()
                .map(member -> new Issued(member, link(member, seal)))
                .toList();
    }

    public String link(RosterMember member) {
        return link(member, seal());
    }

    /** Voids every link that has not been used, the shared one too. Whoever has joined stays. */
    void rotate() {
        salts.persistOrUpdate(new Salt(EPOCH, fresh()));
    }

    /** The link for any number of subscribers, the same until it is revoked. */
    String sharedLink() {
        salts.insertIfAbsent(new Salt(SHARED, fresh()));
        return botName.startLink(seal().seal(new Invite(
                null, salts.findByIdOptional(SHARED).orElseThrow().value(), 0)));
    }

    boolean revokeShared() {
        return salts.deleteById(SHARED);
    }

    boolean isShared(Invite invite) {
        return salts.findByIdOptional(SHARED)
                .filter(salt -> salt.value().equals(invite.recordId()))
                .isPresent();
    }

    /** For many links at once. */
    public Function<Invite, String> linkMaker() {
        InviteCipher seal = seal();
        return invite -> botName.startLink(seal.seal(invite));
    }

    public Optional<Invite> open(String payload) {
        return seal().open(payload);
    }

    private String link(RosterMember member, InviteCipher seal) {
        return botName.startLink(seal.seal(new Invite(
                member.adult().role(), member.adult().id(), member.inviteState().issue())));
    }

    private InviteCipher seal() {
        return new InviteCipher(
                secret, salts.findByIdOptional(EPOCH).map(Salt::value).orElse(""));
    }

    private static String fresh() {
        return Ids.of(UUID.randomUUID().toString());
    }
}
