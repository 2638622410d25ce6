package org.crier.gateway.bot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.mongodb.MongoException;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crier.gateway.people.Access;
import org.crier.kit.Outages;
import org.crier.model.InvalidInput;
import org.crier.model.message.Button;
import org.crier.model.people.Role;
import org.crier.telegram.api.Account;
import org.crier.telegram.api.BotApi;
import org.crier.telegram.text.Html;
import org.junit.jupiter.api.Test;

@QuarkusTest
class UpdateRouterTest {
    private final BotFixture bot = new BotFixture().with(routes -> {
        routes.command(
                "echo",
                "Repeats",
                Access.ANYONE,
                request -> request.reply(Html.escape("[" + request.argument() + "]")),
                "say");
        routes.action("echo", Access.ANYONE, request -> request.toast("[" + request.argument() + "]"));
        routes.action(Button.FULL_NOTICE, Access.STUDENT, request -> request.reply("notice " + request.argument()));
        for (Access access : Access.values()) {
            String name = access.name().toLowerCase(Locale.ROOT);
            routes.command(name, name, access, request -> request.reply("ran"));
            routes.action(name, access, request -> request.reply("ran"));
        }
    });
    private final BotFixture.Talk mira = bot.chat(20);

    @Test
    void readsCommandsInAnyCaseWithAliasesAndLongArguments() {
        assertThat(mira.says("/echo")).isEqualTo("[]");
        assertThat(mira.says(" /ECHO  two\nlines ")).isEqualTo("[two\nlines]");
        assertThat(mira.says("/say\u00a0<it>")).isEqualTo("[<it>]");
        assertThat(mira.sends("echo:a:b")).isEqualTo("[a:b]");
    }

    @Test
    void obeysOnlyItsOwnName() {
        assertThat(mira.says("/echo@crierbot hi")).isEqualTo("[hi]");
        assertThat(mira.says("/echo@OtherBot hi")).isEmpty();
    }

    @Test
    void whatItDoesNotKnowStillGetsAnAnswer() {
        assertThat(mira.says("/nothing")).contains("/nothing", "/help");
        assertThat(mira.says("hello")).contains("/help");
        assertThat(mira.sends("gone:1")).contains("no longer works");
    }

    @Test
    void inAGroupItIgnoresChatterAndRunsNothing() {
        assertThat(bot.chat(-500).says("hello")).isEmpty();
        assertThat(bot.chat(-500).says("/anyone")).contains("private chat", "-500");
        assertThat(bot.chat(-500).sends("anyone:")).contains("private chat");
    }

    @Test
    void aStrangersGroupGetsThreeAnswersAMinute() {
        assertThat(IntStream.range(0, 26)
                        .mapToObj(number -> bot.chat(-500).says("/anyone"))
                        .filter(answer -> !answer.isEmpty()))
                .hasSize(3);
    }

    @Test
    void commandsAndButtonsAreGuardedAlike() {
        bot.chat(21).says("/start");
        for (long chatId : List.of(22L, 23L)) {
            bot.users.welcome(chatId, new Account(chatId, "Guest", null, null));
            bot.users.grant(chatId, chatId == 22 ? Role.PARENT : Role.STAFF);
        }
        assertThat(allowed(20)).containsExactly("anyone", "student");
        assertThat(allowed(21)).containsExactly("anyone", "member", "student");
        assertThat(allowed(22)).containsExactly("anyone", "member");
        assertThat(allowed(23)).containsExactly("anyone", "member", "staff");
        assertThat(allowed(BotFixture.ADMIN)).hasSize(Access.values().length);
    }

    @Test
    void takesThirtyCommandsAMinuteFromEachPersonAndWarnsOnce() {
        for (int i = 0; i < 30; i++) {
            assertThat(mira.says("/echo")).isEqualTo("[]");
        }
        assertThat(mira.says("/echo")).contains("30 commands a minute");
        assertThat(mira.says("/echo")).isEmpty();
        assertThat(mira.sends("echo:press")).isEqualTo("[press]");
        assertThat(bot.chat(21).says("/echo")).isEqualTo("[]");

        bot.clock.advance(Duration.ofMinutes(1));
        assertThat(mira.says("/echo")).isEqualTo("[]");
    }

    @Test
    void aLinkRunsOnlyTheButtonsOfAPublicNotice() {
        assertThat(mira.says("/start do_full_a1_b2")).isEqualTo("notice a1_b2");
        assertThat(bot.chat(BotFixture.ADMIN).says("/start do_admin_x"))
                .contains("Welcome")
                .doesNotContain("ran");
    }

    @Test
    void aFailingHandlerIsAnsweredWithoutItsInternals() {
        bot.with(routes -> routes.command("fail", "", Access.ANYONE, request -> {
            throw switch (request.argument()) {
                case "input" -> new InvalidInput("a <number> is needed");
                case "peer" -> new Outages.Unavailable("internal detail", null);
                case "database" -> new MongoException("away");
                default -> new IllegalStateException("internal detail");
            };
        }));
        assertThat(mira.says("/fail input")).isEqualTo("a <number> is needed");
        assertThat(mira.says("/fail peer")).contains("try again").doesNotContain("internal");
        assertThat(mira.says("/fail bug")).contains("/logs").doesNotContain("internal");
        assertThatThrownBy(() -> mira.says("/fail database")).isInstanceOf(MongoException.class);
    }

    private List<String> allowed(long chatId) {
        List<String> names = Stream.of(Access.values())
                .map(access -> access.name().toLowerCase(Locale.ROOT))
                .toList();
        List<String> commands = names.stream()
                .filter(name -> bot.chat(chatId).says("/" + name).equals("ran"))
                .toList();
        assertThat(names.stream()
                        .filter(name -> bot.chat(chatId).sends(name + ":").equals("ran"))
                        .toList())
                .isEqualTo(commands);
        return commands;
    }

    @Test
    void aNewCommandNeedsNoPlaceInTheMenu() {
        bot.with(routes -> {
            routes.command("forget", "Erase", Access.ANYONE, request -> {});
            routes.command("canteen", "The menu", Access.ANYONE, request -> {});
        });

        assertThat(bot.routes.menuFor(bot.permissions.newcomer()))
                .extracting(BotApi.MenuEntry::command)
                .startsWith("start", "help", "status", "stop")
                .contains("canteen")
                .endsWith("forget");
    }
}
