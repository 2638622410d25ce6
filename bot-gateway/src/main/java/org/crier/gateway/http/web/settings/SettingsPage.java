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
import org.crier.gateway.http.web.forms.FormConflict;
import org.crier.gateway.http.web.forms.FormField;
import org.crier.gateway.http.web.forms.FormVersions;
import org.crier.gateway.http.web.parts.Tag;
import org.crier.gateway.people.Access;
import org.crier.gateway.people.UserChoicesRepository;
import org.crier.gateway.people.UserRepository;
import org.crier.model.InvalidInput;
import org.crier.model.people.Preferences;
import org.crier.model.people.Profile;
import org.crier.model.people.User;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** What /me and /settings keep, on one page. Parents and staff choose only their channels. */
@Path("/settings")
public class SettingsPage {
    private static final Tag CHANGED_MEANWHILE = new Tag(
            "Nothing was saved, since your settings were changed elsewhere after this page was opened. Your changes are in the form below. Check it, and save again.",
            Tag.Tone.WARN);

    private final UserRepository users;
    private final UserChoicesRepository choices;
    private final StudentService students;
    private final FormVersions versions;
    private final VisitorResolver visitors;
    private final PageRenderer pages;

    SettingsPage(
            UserRepository users,
            UserChoicesRepository choices,
            StudentService students,
            FormVersions versions,
            VisitorResolver visitors,
            PageRenderer pages) {
        this.students = students;
        this.users = users;
        this.choices = choices;
        this.versions = versions;
        this.visitors = visitors;
        this.pages = pages;
    }

    @GET
    public Response show(@RestQuery boolean saved) {
        Visitor visitor = visitors.signedIn(Access.ANYONE);
        return pages.show(
                "settings",
                view(
                        visitor,
                        StudentService.typedProfile(visitor.standing().user()),
                        visitor.preferences(),
                        saved ? new Tag("Your settings are saved.", Tag.Tone.GOOD) : null));
    }

    @POST
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    public Response save(MultivaluedMap<String, String> fields) {
        SettingsForm form = new SettingsForm(InvalidInput.required(fields, "a form"));
        Visitor visitor = visitors.submitting(Access.MEMBER, form.text("csrf"));
        try {
            Optional<Response> answer = Optional.empty();
            while (answer.isEmpty()) {
                answer = trySaving(visitor, form);
            }
            return answer.get();
        } catch (InvalidInput invalid) {
            Tag refusal = new Tag("Nothing was saved. " + invalid.reason(), Tag.Tone.BAD);
            return pages.refuse("settings", new SettingsView(visitor, form, form.text("version"), refusal, null));
        }
    }

    /** Empty if another change came between reading the settings and writing them. */
    private Optional<Response> trySaving(Visitor visitor, SettingsForm form) {
        User user = users.get(visitor.chatId()).orElseThrow(() -> new InvalidInput("Send /start to the bot first."));
        Profile storedProfile = StudentService.typedProfile(user);
        SettingsForm stored = SettingsView.saved(storedProfile, user.preferences());
        SettingsForm typed = visitor.student() ? form : stored.withChannelsOf(form);
        Profile profile = visitor.student() ? form.profile() : storedProfile;
        Preferences preferences = typed.preferences();

        List<FormField> storedFields = SettingsFields.of(storedProfile, user.preferences());
        List<FormField> typedFields = SettingsFields.of(profile, preferences);
        FormConflict conflict = versions.conflict(form.text("version"), storedFields, typedFields)
                .orElse(null);
        if (conflict != null) {
            SettingsForm merged = SettingsFields.merged(conflict, stored, typed);
            return Optional.of(pages.conflict(
                    "settings",
                    new SettingsView(visitor, merged, versions.open(storedFields), CHANGED_MEANWHILE, conflict)));
        }
        if (!choices.replaceChoices(user, profile, preferences)) {
            return Optional.empty();
        }
        versions.saved(form.text("version"), typedFields);
        Optional<String> withoutNumber = visitor.student() ? students.settleClaim(user.id()) : Optional.empty();
        return Optional.of(withoutNumber
                .map(reason -> new Tag("Your settings are saved. " + reason, Tag.Tone.INFO))
                .map(note -> pages.show("settings", view(visitor, profile, preferences, note)))
                .orElseGet(() -> PageRenderer.goTo("/settings?saved=true")));
    }

    private SettingsView view(Visitor visitor, Profile profile, Preferences preferences, @Nullable Tag note) {
        return new SettingsView(
                visitor,
                SettingsView.saved(profile, preferences),
                versions.open(SettingsFields.of(profile, preferences)),
                note,
                null);
    }
}
