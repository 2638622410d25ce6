package org.crier.system.spine;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.crier.system.harness.Chromium;
import org.crier.system.harness.Stack;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The quick start: no token, {@code ./crier up}, and the chat page that it names. */
class SandboxIT {
    @RegisterExtension
    static final Stack crier = new Stack()
            .with("TELEGRAM_BOT_TOKEN", "")
            .with("TELEGRAM_RATE_PER_SECOND", "")
            .with("TELEGRAM_CHAT_INTERVAL_MS", "");

    @RegisterExtension
    static final Chromium chromium = new Chromium();

    private Page page;

    @AfterEach
    void noScriptFailed() {
        Assertions.assertThat(chromium.errors()).isEmpty();
    }

    @Test
    void aStudentSubscribesAndPressesAButtonOnAPhone() {
        open(chromium.phone());
        say("/start");
        assertThat(answers()).hasCount(1);
        tap("Things to try");
        tap("A long shortlist");
        assertThat(answers().last()).containsText("Halcyon Grid");
        Chromium.screenshot(page, "sandbox-phone");
        tap("Full");
        assertThat(answers().last()).containsText("Nikhil Joshi");
        tap("Menu");
        assertThat(page.locator("#menu")).containsText("/help");
    }

    @Test
    void aTeachersAlbumReachesOnlyTheChildsParent() throws IOException {
        open(chromium.desktop());
        tap("Send the sample roster");
        assertThat(answers().last()).containsText("4 students");
        tap("Show invite links");
        for (String name : List.of("Ngozi Okafor", "Lucía Ferrer", "Farah Iskandar")) {
            page.locator("#invites li")
                    .filter(new Locator.FilterOptions().setHasText(name))
                    .getByText("Open")
                    .click();
            assertThat(page.locator("#people [aria-pressed=true]")).containsText(name);
            assertThat(answers()).hasCount(1);
        }
        say("/sendmsg");
        assertThat(answers()).hasCount(2);
        page.setInputFiles("#files", new FilePayload[] {photo("one.png", 0x7fb8a4), photo("two.png", 0xe8b86d)});
        say("Sports day");
        assertThat(answers()).hasCount(3);
        say("mira okafor");
        assertThat(answers().last()).containsText("Mira Okafor");
        say("/done");
        become("Ngozi Okafor");
        assertThat(answers().locator("img")).hasCount(2);
        Chromium.screenshot(page, "sandbox-desktop");
        become("Lucía Ferrer");
        assertThat(answers()).hasCount(1);
    }

    private void open(Page fresh) {
        page = fresh;
        page.navigate(Pattern.compile("http://\\S+/chat/")
                .matcher(crier.log())
                .results()
                .findFirst()
                .orElseThrow()
                .group());
    }

    private void say(String text) {
        page.fill("#text", text);
        page.press("#text", "Enter");
    }

    private void tap(String label) {
        page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(label))
                .last()
                .click();
    }

    private void become(String name) {
        page.locator("#people").getByText(name).click();
        assertThat(page.locator("#people [aria-pressed=true]")).containsText(name);
    }

    private Locator answers() {
        return page.locator("#messages .theirs");
    }

    private static FilePayload photo(String name, int colour) throws IOException {
        java.awt.image.BufferedImage image =
                new java.awt.image.BufferedImage(1, 1, java.awt.image.BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, colour);
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        javax.imageio.ImageIO.write(image, "png", png);
        return new FilePayload(name, "image/png", png.toByteArray());
    }
}
