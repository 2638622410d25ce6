package org.crier.system.spine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.Map;
import org.crier.model.delivery.DispatcherApi;
import org.crier.runtime.settings.Service;
import org.crier.sandbox.api.StandIn;
import org.crier.sandbox.chats.Group;
import org.crier.sandbox.chats.Person;
import org.crier.sandbox.chats.Posted;
import org.crier.sandbox.rig.Rig;
import org.crier.system.harness.Http;
import org.crier.system.harness.Stack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Groups, forums and the webhook, as Telegram changes them under the bot. */
class ChatsIT {
    private static final int PORT = Rig.freePort();

    @RegisterExtension
    static final Stack crier = new Stack()
            .with("TELEGRAM_CHAT_ID", Rig.ADMIN_CHAT + ",-50,-10051")
            .with("TELEGRAM_CHANNELS", "-60,-10061")
            .with("WEBHOOK_PORT", PORT)
            .with("BOT_MODE", "webhook")
            .with("BOT_WEBHOOK", "http://127.0.0.1:" + PORT + "/hook");

    static final Group office = crier.telegram().group(-50, "Office");
    static final Group forum = crier.telegram().group(-10051, "Deans");
    static final Group club = crier.telegram().group(-60, "Club");
    static final Group board = crier.telegram().channel(-10061, "Board");

    @Test
    void theAdminsGroupKeepsItsRightsAndButtonsAsASupergroup() {
        Person asha = crier.admin();
        office.say(asha, "/settings");
        Posted card = office.awaitMessage("Your settings");

        Group supergroup = office.upgrade(asha, -10050);
        supergroup.say(asha, "/userstats");
        supergroup.awaitMessage("ctive");
        asha.press(card, "Categories").join();

        supergroup.awaitMessage("You get the ticked ones");
        assertThat(supergroup.inbox()).noneMatch(Posted::edited);
    }

    @Test
    void anUpgradedGroupThatAddsTheBotAgainGetsNoticesAgain() {
        Group supergroup = club.upgrade(crier.admin(), -10060);
        crier.publish("Chess on Friday", "");
        supergroup.awaitMessage("Chess on Friday");
        supergroup.removeBot(crier.admin());
        crier.publish("Sent while away", "");
        crier.admin().awaitMessage("-10060 gets no notices");

        supergroup.addBot(crier.admin(), "restricted");
        await().until(() -> !problems().contains("-10060"));
        crier.publish("Sent once back", "");

        supergroup.awaitMessage("Sent once back");
    }

    @Test
    void aChannelThatRefusesShowsInDoctorTheOverviewAndAMetric() {
        board.forbidPosting();
        crier.publish("Library hours", "");

        assertThat(crier.admin().awaitMessage("-10061 gets no notices").text()).contains("make it an admin");
        assertThat(crier.run("doctor").output()).contains("-10061 gets no notices");
        assertThat(crier.browserOf(crier.admin()).get("/admin").text()).contains("-10061 gets no notices");
        await().untilAsserted(() -> assertThat(
                        crier.inside(Service.GATEWAY).get("/q/metrics").text())
                .containsPattern("crier_problems\\{subject=\"chat\"} [1-9]"));

        board.refuseWith(null);
        await().atMost(Duration.ofSeconds(90))
                .until(() -> !board.inbox("Library hours").isEmpty());
        await().until(() -> !problems().contains("-10061"));
    }

    @Test
    void aCommandIsAnsweredInItsTopic() {
        forum.openTopic(41);
        forum.say(crier.admin(), "/userstats", 41L);

        Posted answer = forum.awaitMessage("active");
        await().untilAsserted(() -> assertThat(forum.topicOf(answer)).contains(41L));
    }

    @Test
    void aPinGetsNoAnswer() {
        Person ira = crier.subscriber("Ira");
        ira.pin(ira.inbox().get(0));
        ira.ask("/help", "/status");

        assertThat(ira.inbox("understand")).isEmpty();
    }

    @Test
    void aWebhookThatAnotherProgramSetIsTakenBack() {
        new Http(crier.telegram().url(), Map.of())
                .post(
                        "/bot" + StandIn.TOKEN + "/setWebhook",
                        Map.of("url", crier.telegram().url() + "/their-secret-path"))
                .expect(200);

        assertThat(crier.admin()
                        .awaitMessage("Another program has set a webhook")
                        .text())
                .doesNotContain("their-secret-path");
        crier.admin().ask("/userstats", "ctive");
    }

    private static String problems() {
        return crier.inside(Service.DISPATCHER)
                .post(DispatcherApi.PROBLEMS, Map.of())
                .text();
    }
}
