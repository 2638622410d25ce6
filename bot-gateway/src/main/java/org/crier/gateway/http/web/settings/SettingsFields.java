package org.crier.gateway.http.web.settings;

import jakarta.ws.rs.core.MultivaluedHashMap;
import jakarta.ws.rs.core.MultivaluedMap;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.gateway.college.profile.ProfileField;
import org.crier.gateway.http.web.forms.FormConflict;
import org.crier.gateway.http.web.forms.FormField;
import org.crier.model.message.Channel;
import org.crier.model.notice.Category;
import org.crier.model.people.Preferences;
import org.crier.model.people.Profile;

/** The settings as a person tells them apart: each input, tick box and list is one, and so are the quiet hours. */
final class SettingsFields {
    private static final DateTimeFormatter SPOKEN_HOUR = DateTimeFormatter.ofPattern("h a", Locale.ENGLISH);

    /** The labels of the tick boxes that have a name to themselves, by that name. */
    static final List<Map.Entry<String, String>> SWITCHES = List.of(
            Map.entry("onlyMyShortlists", "Only shortlists that I am on"),
            Map.entry("onlyEligibleJobs", "Only jobs that I am eligible for"),
            Map.entry("remind", "Remind me of jobs that I am eligible for"));

    /**
     * @param sentAs whether a name and value of the form belong to this setting
     * @param shown its state in a form, in words
     */
    private record Setting(String label, BiPredicate<String, String> sentAs, Function<SettingsForm, String> shown) {}

    private static final List<Setting> ALL = Stream.of(
                    Stream.of(Channel.values()).map(channel -> box(label(channel), "channel", channel.wireName())),
                    Stream.of(ProfileField.values()).map(field -> text(field.label(), field.name())),
                    SWITCHES.stream().map(each -> box(each.getValue(), each.getKey(), "on")),
                    Stream.of(Category.values())
                            .map(category -> box(category.label(), "category", category.wireName())),
                    Stream.of(
                            text("Companies to follow", "followed"),
                            text("Companies to mute", "muted"),
                            hours("Quiet hours", List.of("quietFrom", "quietUntil")),
                            hours("Daily digest", List.of("digest"))))
            .flatMap(settings -> settings)
            .toList();

    private SettingsFields() {}

    /** Fields of the same meaning are equal, however they were typed. */
    static List<FormField> of(Profile profile, Preferences preferences) {
        SettingsForm form = SettingsView.saved(profile, preferences);
        return ALL.stream()
                .map(setting -> new FormField(setting.label(), setting.shown().apply(form)))
                .toList();
    }

    /** The typed form, with the stored value of each setting that the person did not touch. */
    static SettingsForm merged(FormConflict conflict, SettingsForm stored, SettingsForm typed) {
        MultivaluedMap<String, String> merged = new MultivaluedHashMap<>();
        for (Setting setting : ALL) {
            conflict.merged(setting.label(), stored, typed)
                    .fields()
                    .forEach((name, values) -> values.stream()
                            .filter(value -> setting.sentAs().test(name, value))
                            .forEach(value -> merged.add(name, value)));
        }
        return new SettingsForm(merged);
    }

    static String label(Channel channel) {
        return channel == Channel.WEB_PUSH ? "Browser notifications" : channel.label();
    }

    static String spoken(int hour) {
        return SPOKEN_HOUR.format(LocalTime.of(hour, 0));
    }

    private static Setting text(String label, String field) {
        return new Setting(label, (name, value) -> name.equals(field), form -> form.text(field));
    }

    private static Setting box(String label, String field, String ticked) {
        return new Setting(
                label,
                (name, value) -> name.equals(field) && value.equals(ticked),
                form -> form.fields().getOrDefault(field, List.of()).contains(ticked) ? "On" : "Off");
    }

    private static Setting hours(String label, List<String> fields) {
        return new Setting(
                label,
                (name, value) -> fields.contains(name),
                form -> form.text(fields.get(0)).isEmpty()
                        ? "Off"
                        : fields.stream()
                                .map(field -> spoken(Integer.parseInt(form.text(field))))
                                .collect(Collectors.joining(" to ")));
    }
}
