package org.crier.system.harness;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.crier.testing.programs.Program;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * The Chromium on the PATH, for a static {@code @RegisterExtension} field. It starts with the first page. Where there
 * is none, a test that asks for a page is skipped.
 */
public final class Chromium implements AfterEachCallback, AfterAllCallback {
    private final List<String> errors = new CopyOnWriteArrayList<>();
    private Playwright playwright;
    private Browser browser;

    /** Each page has cookies and storage of its own, and ends with its test. */
    public Page phone() {
        return page(new Browser.NewContextOptions()
                .setViewportSize(390, 844)
                .setIsMobile(true)
                .setHasTouch(true));
    }

    public Page desktop() {
        return page(new Browser.NewContextOptions().setViewportSize(1280, 800));
    }

    public Page page(Browser.NewContextOptions options) {
        BrowserContext context = browser().newContext(options);
        context.setDefaultTimeout(20_000);
        Page page = context.newPage();
        page.onPageError(errors::add);
        return page;
    }

    /** What the pages' scripts have thrown. */
    public List<String> errors() {
        return List.copyOf(errors);
    }

    /** Keeps a picture in {@code system-tests/target/screenshots}. */
    public static void screenshot(Page page, String name) {
        page.screenshot(new Page.ScreenshotOptions().setPath(Path.of("target/screenshots", name + ".png")));
    }

    @Override
    public void afterEach(ExtensionContext context) {
        if (browser != null) {
            browser.contexts().forEach(BrowserContext::close);
        }
    }

    @Override
    public void afterAll(ExtensionContext context) {
        if (playwright != null) {
            playwright.close();
        }
    }

    private Browser browser() {
        if (browser == null) {
            Path program = Path.of(Program.CHROMIUM.require());
            playwright = Playwright.create(
                    new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
            browser = playwright.chromium().launch(new BrowserType.LaunchOptions().setExecutablePath(program));
            com.microsoft.playwright.assertions.PlaywrightAssertions.setDefaultAssertionTimeout(20_000);
        }
        return browser;
    }
}
