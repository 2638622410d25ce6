package org.crier.ingest.official;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.crier.model.Ids;
import org.crier.model.InvalidInput;
import org.crier.model.Json;
import org.crier.model.placement.OfficialSnapshot;
import org.crier.model.placement.OfficialSnapshot.Batch;
import org.crier.model.placement.OfficialSnapshot.Logo;
import org.crier.model.placement.OfficialSnapshot.PackageRow;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Reads the placement section of the institute's page. The odd spellings in the selectors are the page's own. */
final class OfficialPageReader {
    private static final String HEADING = "Training & Placement";
    private static final String NAMES = "ul.tab-ul";
    private static final String PANELS = "div.tab-containerr";
    private static final String BODY = "div.scroll_sec";
    private static final int HEADER_ROWS = 2;

    private OfficialPageReader() {}

    /** @throws InvalidInput naming the selector that no longer finds anything */
    static OfficialSnapshot read(String html, String url, Instant now) {
        Document page = Jsoup.parse(html, url + "/");
        List<String> names =
                required(page, NAMES).select("li").stream().map(Element::text).toList();
        matching(!names.isEmpty(), NAMES + " li");
        List<Batch> batches = new ArrayList<>();
        for (Element panel : required(page, PANELS).select("> div.content")) {
            batches.add(batch(
                    panel,
                    batches.size() < names.size()
                            ? names.get(batches.size())
                            : "Unknown Batch " + (batches.size() + 1)));
        }
        matching(!batches.isEmpty(), PANELS + " > div.content");
        matching(
                batches.stream()
                        .anyMatch(batch ->
                                !batch.pointers().isEmpty() || !batch.packages().isEmpty()),
                BODY + " with figures");
        String heading = text(page, "div.annouc-heading.line-three")
                .map(text -> text.contains(HEADING) ? text : HEADING)
                .orElse(null);
        String introduction = text(page, "div.text").orElse(null);
        List<Logo> logos = page.select("div.training-placement-logo img").stream()
                .map(logo -> new Logo(
                        logo.hasAttr("src") ? logo.absUrl("src") : null, logo.hasAttr("alt") ? logo.attr("alt") : null))
                .toList();
        String hash = Ids.sha256(Json.bytes(Arrays.asList(heading, introduction, logos, batches)));
        return new OfficialSnapshot(Ids.of(hash, now.toString()), hash, now, heading, introduction, logos, batches);
    }

    private static Batch batch(Element panel, String name) {
        Element body = Objects.requireNonNullElse(panel.selectFirst(BODY), new Element("div"));
        List<PackageRow> packages = body.select("table").stream()
                .limit(1)
                .flatMap(table -> table.select("tr").stream().skip(HEADER_ROWS))
                .map(row -> row.select("> td, > th"))
                .filter(cells -> cells.size() >= 3)
                .map(cells -> new PackageRow(
                        cells.get(0).text(), cells.get(1).text(), cells.get(2).text()))
                .toList();
        return new Batch(
                name,
                panel.attr("style").replace(" ", "").contains("display:block"),
                body.select("li").eachText(),
                packages);
    }

    private static Optional<String> text(Document page, String selector) {
        return Optional.ofNullable(page.selectFirst(selector)).map(Element::text);
    }

    private static Element required(Document page, String selector) {
        Element found = page.selectFirst(selector);
        matching(found != null, selector);
        return Objects.requireNonNull(found);
    }

    private static void matching(boolean found, String selector) {
        InvalidInput.unless(found, "the page's layout has changed: it has no " + selector);
    }
}
