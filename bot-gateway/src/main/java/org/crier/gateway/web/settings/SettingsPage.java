package org.crier.gateway.web.settings;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.crier.gateway.bot.Access;
import org.crier.gateway.users.Users;
import org.crier.gateway.web.Pages;
import org.crier.gateway.web.Visitor;
import org.crier.gateway.web.Visits;
import org.crier.gateway.web.parts.Tag;
import org.crier.model.InvalidInput;
import org.crier.model.people.Profile;
import org.jboss.resteasy.reactive.RestQuery;

/** What /me and /settings keep, on one page. Parents and staff choose only their channels. */
@Path("/settings")
public class SettingsPage {
    private final Users users;
    private final Visits visits;
    private final Pages pages;

    SettingsPage(Users users, Visits visits, Pages pages) {
        this.users = users;
        this.visits = visits;
        this.pages = pages;
    }

    @GET
    public Response show(@RestQuery boolean saved) {
        Visitor visitor = visits.signedIn(Access.ANYONE);
        return pages.show(
                "settings",
                new SettingsView(
                        visitor,
                        SettingsView.saved(visitor.profile(), visitor.preferences()),
                        saved ? new Tag("Your settings are saved.", Tag.Tone.GOOD) : null));
    }

    @POST
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    public Response save(MultivaluedMap<String, String> fields) {
        SettingsForm form = new SettingsForm(InvalidInput.required(fields, "a form"));
        Visitor visitor = visits.submitting(Access.MEMBER, form.text("csrf"));
        try {
            if (visitor.student()) {
                Profile profile = form.profile();
                users.setPreferences(visitor.chatId(), form.preferences());
                users.setProfile(visitor.chatId(), profile);
            } else {
                SettingsForm kept = SettingsView.saved(visitor.profile(), visitor.preferences());
                kept.fields().put("channel", fields.getOrDefault("channel", List.of()));
                users.setPreferences(visitor.chatId(), kept.preferences());
            }
        } catch (InvalidInput invalid) {
            Tag refusal = new Tag("Nothing was saved. " + invalid.reason(), Tag.Tone.BAD);
            return Response.fromResponse(pages.show("settings", new SettingsView(visitor, form, refusal)))
                    .status(Response.Status.BAD_REQUEST)
                    .build();
        }
        return Pages.goTo("/settings?saved=true");
    }
}
