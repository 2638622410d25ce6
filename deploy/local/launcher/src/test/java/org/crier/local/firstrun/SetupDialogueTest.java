package org.crier.local.firstrun;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crier.local.setup.DotEnv;
import org.crier.runtime.checkup.Finding;
import org.crier.sandbox.api.Rates;
import org.crier.sandbox.api.StandIn;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SetupDialogueTest {
    private static final String PASSWORD = "a\"b\\c ${HOME} #1";

    @AutoClose
    private final StandIn telegram = StandIn.start(0, Rates.UNLIMITED);

    private final ByteArrayOutputStream said = new ByteArrayOutputStream();

    @TempDir
    Path folder;

    @Test
    void itTriesEachAnswerAndWritesWhatWorks() throws IOException {
        telegram.person(41, "Asha Rao").say("hello");
        telegram.person(42, "A Stranger").say("/start");

        run(
                "1:wrong",
                StandIn.TOKEN,
                "no",
                "yes",
                "s",
                "Mars/Olympus",
                "Europe/London",
                "y",
                "office@example.org",
                "wrong",
                "",
                "@example.org",
                "",
                "office@example.org",
                PASSWORD,
                "",
                "@example.org");

        assertThat(DotEnv.merge(Files.readString(file()), Map.of()))
                .containsAllEntriesOf(Map.of(
                        "TELEGRAM_BOT_TOKEN",
                        StandIn.TOKEN,
                        "TELEGRAM_CHAT_ID",
                        "41",
                        "CRIER_ACCESS",
                        "invite",
                        "CRIER_TIME_ZONE",
                        "Europe/London",
                        "PLACEMENT_APP_PASSWORD",
                        PASSWORD));
        assertThat(said.toString(UTF_8))
                .contains("rejects the token", "refused")
                .doesNotContain(StandIn.TOKEN);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file())))
                .isEqualTo("rw-------");
    }

    @Test
    void anExistingFileIsChangedOnlyAfterAYesAndKeepsTheRest() throws IOException {
        String before = "# ours\nGOOGLE_API_KEY=k\nTELEGRAM_CHAT_ID=7\nexport TELEGRAM_BOT_TOKEN='1:old'\n";
        Files.writeString(file(), before);

        run("");
        assertThatThrownBy(() -> run("yes", StandIn.TOKEN)).hasMessageContaining("nothing was written");
        assertThat(file()).hasContent(before);

        run("yes", StandIn.TOKEN, "", "", "", "");
        assertThat(Files.readString(file()))
                .contains("# ours\nGOOGLE_API_KEY=k\n", "TELEGRAM_CHAT_ID=7", StandIn.TOKEN)
                .doesNotContain("1:old", "CRIER_ACCESS");
    }

    @Test
    void aModelIsWrittenOnlyOnceItHasAnswered() throws IOException {
        Files.writeString(file(), "TELEGRAM_CHAT_ID=7\n");

        run(
                "yes",
                StandIn.TOKEN,
                "",
                "college",
                "",
                "no",
                "yes",
                "server",
                "http://127.0.0.1:9/v1",
                "sgae",
                "k-9",
                "no",
                "yes",
                "server",
                "http://127.0.0.1:9/v1",
                "sage",
                "k-9",
                "yes");

        assertThat(DotEnv.merge(Files.readString(file()), Map.of()))
                .containsAllEntriesOf(Map.of(
                        "LLM_URL",
                        "http://127.0.0.1:9/v1",
                        "LLM_MODEL",
                        "sage",
                        "LLM_API_KEY",
                        "k-9",
                        "LLM_SEES_NAMES",
                        "true"));
        assertThat(said.toString(UTF_8))
                .contains("no such model", "sage answers")
                .doesNotContain("k-9");
    }

    private Path file() {
        return folder.resolve(".env");
    }

    private void run(String... answers) throws IOException {
        Prompter prompter = new Prompter(
                new BufferedReader(new StringReader(String.join("\n", answers) + "\n")),
                new PrintStream(said, true, UTF_8),
                null);
        new SetupDialogue(
                        prompter,
                        file(),
                        Map.of("TELEGRAM_API_URL", telegram.url()),
                        env -> List.of(
                                env.text("PLACEMENT_APP_PASSWORD").equals(Optional.of(PASSWORD))
                                        ? new Finding(Finding.Verdict.OK, "Mail", "signed in")
                                        : Finding.fault("Mail", "refused")),
                        env -> List.of(
                                env.text("LLM_MODEL").equals(Optional.of("sage"))
                                        ? new Finding(Finding.Verdict.OK, "Model", "sage answers")
                                        : Finding.fault("Model", "no such model")))
                .run();
    }
}
