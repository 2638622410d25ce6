package org.crier.gateway.http.web.settings;

import jakarta.ws.rs.core.MultivaluedHashMap;
import jakarta.ws.rs.core.MultivaluedMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crier.gateway.college.profile.ProfileField;
import org.crier.gateway.http.web.Visitor;
import org.crier.gateway.http.web.forms.FormConflict;
import org.crier.gateway.http.web.parts.Tag;
import org.crier.gateway.http.web.parts.ViewOption;
import org.crier.model.message.Channel;
import org.crier.model.notice.Category;
import org.crier.model.people.Preferences;
import org.crier.model.people.Profile;
import org.crier.model.people.QuietHours;
import org.crier.model.people.User;
import org.jspecify.annotations.Nullable;

/** The settings page, filled from what is saved or, after a refusal, from what was typed. */
public final class SettingsView {
    public record Field(String name, String label, String value) {}

    public record Hours(String name, String label, List<ViewOption> options) {}

    private final Visitor visitor;
    private final SettingsForm form;
    private final String version;
    private final @Nullable Tag notice;
    private final @Nullable FormConflict conflict;

    SettingsView(
            Visitor visitor, SettingsForm form, String version, @Nullable Tag notice, @Nullable FormConflict conflict) {
        this.visitor = visitor;
        this.form = form;
        this.version = version;
        this.notice = notice;
        this.conflict = conflict;
    }

    /** The form that would save what is saved. */
    static SettingsForm saved(Profile profile, Preferences chosen) {
        MultivaluedMap<String, String> fields = new MultivaluedHashMap<>();
        Stream.of(ProfileField.values())
                .forEach(field -> field.shown(profile).ifPresent(value -> fields.add(field.name(), value)));
        Stream.of(Category.values())
                .filter(each -> !chosen.mutedCategories().contains(each))
                .forEach(each -> fields.add("category", each.wireName()));
        Stream.of(Channel.values())
                .filter(each -> !chosen.mutedChannels().contains(each))
                .forEach(each -> fields.add("channel", each.wireName()));
        Map.of(
                        "onlyMyShortlists",
                        chosen.onlyMyShortlists(),
                        "onlyEligibleJobs",
                        chosen.onlyEligibleJobs(),
                        "remind",
                        !chosen.remindOnlyOnRequest())
                .entrySet()
                .stream()
                .filter(Map.Entry::getValue)
                .forEach(box -> fields.add(box.getKey(), "on"));
        fields.add("followed", String.join("\n", chosen.followedCompanies()));
        fields.add("muted", String.join("\n", chosen.mutedCompanies()));
        fields.add("digest", Objects.toString(chosen.digestHour(), ""));
        QuietHours quiet = chosen.quietHours();
        if (quiet != null) {
            fields.add("quietFrom", String.valueOf(quiet.from()));
            fields.add("quietUntil", String.valueOf(quiet.until()));
        }
        return new SettingsForm(fields);
    }

    public @Nullable Tag notice() {
        return notice;
    }

    public String version() {
        return version;
    }

    public @Nullable FormConflict conflict() {
        return conflict;
    }

    public boolean student() {
        return visitor.student();
    }

    /** Whether the bot knows them, so that there is something to save to. */
    public boolean known() {
        return visitor.standing().user() != null;
    }

    public String name() {
        User user = visitor.standing().user();
        return user == null || user.name().isBlank() ? "chat " + visitor.chatId() : user.name();
    }

    /** Why nothing reaches them, if that is so. */
    public @Nullable String warning() {
        User user = visitor.standing().user();
        if (user == null || !user.active()) {
            return "You are not getting messages. Send /start to the bot to turn them on.";
        }
        return user.preferences().mutedChannels().size() == Channel.values().length
                ? "Every channel is off, so nothing reaches you."
                : null;
    }

    public List<Field> profile() {
        return Stream.of(ProfileField.values())
                .map(field -> new Field(field.name(), field.label(), form.text(field.name())))
                .toList();
    }

    public List<ViewOption> channels() {
        return Stream.of(Channel.values())
                .map(channel -> box("channel", channel.wireName(), SettingsFields.label(channel)))
                .toList();
    }

    public List<ViewOption> categories() {
        return Stream.of(Category.values())
                .map(category -> box("category", category.wireName(), category.label()))
                .toList();
    }

    public List<ViewOption> switches() {
        return SettingsFields.SWITCHES.stream()
                .map(each -> flag(each.getKey(), each.getValue()))
                .toList();
    }

    public List<Field> companies() {
        return List.of(
                new Field("followed", "Companies to follow", form.text("followed")),
                new Field("muted", "Companies to mute", form.text("muted")));
    }

    public List<Hours> hours() {
        return List.of(
                selector("quietFrom", "Quiet from"),
                selector("quietUntil", "Quiet until"),
                selector("digest", "Daily digest at"));
    }

    private ViewOption box(String name, String value, String label) {
        return new ViewOption(
                value, label, form.fields().getOrDefault(name, List.of()).contains(value));
    }

    private ViewOption flag(String name, String label) {
        return new ViewOption(name, label, form.fields().containsKey(name));
    }

    private Hours selector(String name, String label) {
        return new Hours(
                name,
                label,
                IntStream.range(0, 24)
                        .mapToObj(hour -> new ViewOption(
                                String.valueOf(hour),
                                SettingsFields.spoken(hour),
                                form.text(name).equals(String.valueOf(hour))))
                        .toList());
    }
}
