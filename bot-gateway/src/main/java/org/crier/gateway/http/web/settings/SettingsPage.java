package org.crier.gateway.http.web.settings;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import org.crier.gateway.college.profile.StudentService;
import org.crier.gateway.http.web.PageRenderer;
import org.crier.gateway.http.web.Visitor;
import org.crier.gateway.http.web.VisitorResolver;
import org.crier.gateway.http.web.parts.Tag;
import org.crier.gateway.people.Access;
import org.crier.gateway.people.UserRepository;
import org.crier.model.InvalidInput;
import org.crier.model.people.Profile;
import org.jboss.resteasy.reactive.RestQuery;

/** What /me and /settings keep, on one page. Parents and staff choose only their channels. */
@Path("/settings")
public class SettingsPage {
    private final UserRepository users;
    private final StudentService students;
    private final VisitorResolver visitors;
    private final PageRenderer pages;

    SettingsPage(UserRepository users, StudentService students, VisitorResolver visitors, PageRenderer pages) {
        this.students = students;
        this.users = users;
        this.visitors = visitors;
        this.pages = pages;
    }

    @GET
    public Response show(@RestQuery boolean saved) {
        Visitor visitor = visitors.signedIn(Access.ANYONE);
        return pages.show(
                "settings",
                new SettingsView(
                        visitor,
                        SettingsView.saved(
                                StudentService.typedProfile(visitor.standing().user()), visitor.preferences()),
                        saved ? new Tag("Your settings are saved.", Tag.Tone.GOOD) : null));
    }

    @POST
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    public Response save(MultivaluedMap<String, String> fields) {
        SettingsForm form = new SettingsForm(InvalidInput.required(fields, "a form"));
        Visitor visitor = visitors.submitting(Access.MEMBER, form.text("csrf"));
        try {
            if (visitor.student()) {
                Profile profile = form.profile();
                users.setPreferences(visitor.chatId(), form.preferences());
                Optional<String> refusal = users.get(visitor.chatId()).flatMap(user -> students.save(user, profile));
                if (refusal.isPresent()) {
                    return pages.show(
                            "settings",
                            new SettingsView(
                                    visitor,
                                    form,
                                    new Tag("Your settings are saved. " + refusal.get(), Tag.Tone.INFO)));
                }
            } else {
                SettingsForm kept = SettingsView.saved(visitor.profile(), visitor.preferences());
                kept.fields().put("channel", fields.getOrDefault("channel", List.of()));
                users.setPreferences(visitor.chatId(), kept.preferences());
            }
        } catch (InvalidInput invalid) {
            Tag refusal = new Tag("Nothing was saved. " + invalid.reason(), Tag.Tone.BAD);
            return pages.refuse("settings", new SettingsView(visitor, form, refusal));
        }
        return PageRenderer.goTo("/settings?saved=true");
    }
}
