package org.crier.gateway.http.web.admin;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.UUID;
import org.crier.gateway.audit.Actor;
import org.crier.gateway.http.api.Paged;
import org.crier.gateway.http.api.PagingParams;
import org.crier.gateway.http.web.PageRenderer;
import org.crier.gateway.http.web.VisitorResolver;
import org.crier.gateway.http.web.parts.PageAddress;
import org.crier.gateway.http.web.parts.PageLinks;
import org.crier.gateway.http.web.parts.Tag;
import org.crier.gateway.people.Access;
import org.crier.gateway.school.roster.CustodyChoices;
import org.crier.gateway.school.roster.Ruling;
import org.crier.gateway.school.roster.edit.CustodyChoiceService;
import org.crier.model.InvalidInput;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** What roster files say about custody, with a pair of buttons for each contact who was held back. */
@Path(HeldContactsPage.ADDRESS)
public class HeldContactsPage {
    static final String ADDRESS = "/admin/roster/held";

    public record ContactRow(String key, String name, Tag state, boolean linked, boolean barred) {}

    /** @param alike how many waiting children have these words; 0 where they are too few to choose for at once */
    public record FamilyCard(
            String child,
            List<String> words,
            List<ContactRow> contacts,
            List<String> warnings,
            int alike,
            String wordsKey) {}

    /** @param warning empty unless the last choice came too late */
    public record HeldView(String warning, List<FamilyCard> families, PageLinks pager) {}

    private final CustodyChoiceService choices;
    private final VisitorResolver visitors;
    private final PageRenderer pages;

    HeldContactsPage(CustodyChoiceService choices, VisitorResolver visitors, PageRenderer pages) {
        this.choices = choices;
        this.visitors = visitors;
        this.pages = pages;
    }

    @GET
    public Response show(@RestQuery boolean outdated, @BeanParam PagingParams paging) {
        visitors.signedIn(Access.ADMIN);
        List<CustodyChoices> families = choices.families();
        Paged<CustodyChoices> page = paging.cut(families);
        return pages.show(
                "admin/held-contacts",
                new HeldView(
                        outdated ? CustodyChoiceService.OUTDATED : "",
                        page.items().stream()
                                .map(family -> card(family, families))
                                .toList(),
                        PageLinks.of(page, PageAddress.of(ADDRESS))));
    }

    @POST
    public Response choose(@RestForm @Nullable String csrf, @RestForm @Nullable String key, @RestForm boolean link) {
        Actor actor = visitors.submitting(Access.ADMIN, csrf).actor();
        boolean chosen = choices.choose(
                        InvalidInput.required(key, "key"),
                        link,
                        UUID.randomUUID().toString(),
                        actor)
                .isPresent();
        return PageRenderer.goTo(chosen ? ADDRESS : ADDRESS + "?outdated=true");
    }

    @POST
    @Path("alike")
    public Response linkAlike(@RestForm @Nullable String csrf, @RestForm @Nullable String key) {
        Actor actor = visitors.submitting(Access.ADMIN, csrf).actor();
        int children = choices.linkAlike(
                InvalidInput.required(key, "key"), UUID.randomUUID().toString(), actor);
        return PageRenderer.goTo(children > 0 ? ADDRESS : ADDRESS + "?outdated=true");
    }

    private static FamilyCard card(CustodyChoices family, List<CustodyChoices> families) {
        return new FamilyCard(
                family.child().label(),
                family.words(),
                family.contacts().stream().map(HeldContactsPage::row).toList(),
                family.warnings(),
                family.alikeAmong(families).size(),
                family.wordsKey());
    }

    private static ContactRow row(Ruling contact) {
        boolean linked = contact.kind() == Ruling.Kind.ALLOWED;
        boolean barred = contact.kind() == Ruling.Kind.BARRED;
        Tag.Tone tone = linked ? Tag.Tone.GOOD : barred ? Tag.Tone.BAD : Tag.Tone.WARN;
        return new ContactRow(contact.key(), contact.adult().name(), new Tag(contact.state(), tone), linked, barred);
    }
}
