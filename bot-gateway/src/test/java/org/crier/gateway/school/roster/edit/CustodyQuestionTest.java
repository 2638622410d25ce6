package org.crier.gateway.school.roster.edit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.gateway.audit.Actor;
import org.crier.gateway.audit.AuditEntryRepository;
import org.crier.gateway.audit.AuditLog;
import org.crier.gateway.bot.BotFixture;
import org.crier.gateway.school.roster.Adult;
import org.crier.gateway.school.roster.Child;
import org.crier.gateway.school.roster.InviteStateRepository;
import org.crier.gateway.school.roster.MembershipService;
import org.crier.gateway.school.roster.RosterRepository;
import org.crier.gateway.school.roster.file.RosterFiles;
import org.crier.gateway.school.roster.upload.HeadingRepository;
import org.crier.gateway.school.roster.upload.RosterImport;
import org.crier.model.people.Role;
import org.crier.telegram.api.Account;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class CustodyQuestionTest {
    private static final long MIRA = 20;
    private static final long JON = 21;
    private static final String WORDS =
            "Mother has sole custody <order 7>, which is kept in the office safe. No contact with father at any time.";

    private final BotFixture bot = new BotFixture();
    private final RosterRepository rosters = new RosterRepository();
    private final InviteStateRepository inviteStates = new InviteStateRepository(bot.clock);
    private final AuditLog audit = new AuditLog(new AuditEntryRepository(), bot.clock);
    private final MembershipService membership =
            new MembershipService(rosters, inviteStates, bot.users, bot.permissions, bot.menus);
    private final RosterImport imports = new RosterImport(
            rosters, membership, inviteStates, new HeadingRepository(), RosterFiles.DIGESTS, audit, bot.clock);
    private final CustodyQuestion question = new CustodyQuestion(new CustodyChoiceService(rosters, membership, audit));
    private final BotFixture.Talk admin = bot.with(
                    question, new RosterMemoryCommands(rosters, membership, new HeadingRepository(), question, audit))
            .chat(BotFixture.ADMIN);

    @BeforeEach
    void bothParentsJoinAndAreThenHeld() {
        upload("");
        membership.join(rosters.current().adults().get(0), 0, MIRA, new Account(MIRA, "Mira", null, null));
        membership.join(rosters.current().adults().get(1), 0, JON, new Account(JON, "Jon", null, null));
        upload(WORDS);
        admin.sends("rheld:1");
    }

    @Test
    void aJoinedParentIsShutOutUntilLinkedAndNeedNotJoinAgain() {
        assertThat(membership.childrenOf(MIRA)).isEmpty();
        assertThat(bot.chat(MIRA).user().active()).isFalse();

        assertThat(admin.presses("1")).contains(WORDS, "Mira Holt: waiting", "Jon Holt: waiting");
        admin.presses("Link Mira");
        assertThat(admin.presses("Bar Jon")).contains("Mira Holt: linked", "Jon Holt: barred");

        assertThat(membership.childrenOf(MIRA)).extracting(Child::name).containsExactly("Ada Holt");
        assertThat(bot.chat(MIRA).user().active()).isTrue();
        assertThat(bot.chat(MIRA).user().roles()).containsExactly(Role.PARENT);
        assertThat(bot.chat(JON).user().roles()).isEmpty();
        assertThat(inviteStates.chats().values()).containsExactly(MIRA);
        assertThat(audit.page(0, 9).entries())
                .extracting(AuditLog.Entry::action)
                .contains("allowed", "barred");
    }

    @Test
    void aButtonUnderEarlierWordsChoosesNothing() {
        admin.presses("1");
        upload("The order was reversed.");

        assertThat(admin.presses("Link Mira")).contains("Nothing was changed", "was reversed", "Mira Holt: waiting");
        assertThat(membership.childrenOf(MIRA)).isEmpty();
    }

    @Test
    void aParentWhoHadStoppedTheBotStaysStopped() {
        admin.presses("1");
        admin.presses("Link Mira");
        bot.users.stop(MIRA);
        upload("The order was renewed.");
        admin.sends("rheld:1");
        admin.presses("1");
        admin.presses("Link Mira");

        assertThat(membership.childrenOf(MIRA)).hasSize(1);
        assertThat(bot.chat(MIRA).user().active()).isFalse();
    }

    @Test
    void oneButtonLinksAllFamiliesWithTheSameWordsAndNoOther() {
        String file = Stream.of("Ash", "Beech", "Cole", "Dunn", "Egan")
                .map(name -> "Kit %s,Una %s,,Both parents\n".formatted(name, name))
                .collect(Collectors.joining("", "Student,Mother,Father,Custody\n", "Bo Frost,Eve Frost,,Mother only"));
        imports.apply(imports.read(file.getBytes(UTF_8)), false, summary -> {}, "five", Actor.client("test"));
        Child kit = rosters.current().children().stream()
                .filter(child -> child.name().equals("Kit Ash"))
                .findFirst()
                .orElseThrow();
        admin.sends("rcustody:" + kit.id());

        assertThat(admin.presses("Link all: 5 children")).contains("5 children are linked", "Una Ash: linked");

        assertThat(rosters.current().adults())
                .extracting(Adult::name)
                .containsExactlyInAnyOrder("Una Ash", "Una Beech", "Una Cole", "Una Dunn", "Una Egan");
    }

    private void upload(String order) {
        String file = "Student,Mother,Father,Court order\nAda Holt,Mira Holt,Jon Holt,\"" + order + "\"";
        imports.apply(imports.read(file.getBytes(UTF_8)), false, summary -> {}, order, Actor.client("test"));
    }
}
