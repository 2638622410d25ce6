package org.crier.gateway.http.web.settings;

import jakarta.ws.rs.core.MultivaluedHashMap;
import jakarta.ws.rs.core.MultivaluedMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.gateway.college.profile.ProfileField;
import org.crier.model.Companies;
import org.crier.model.InvalidInput;
import org.crier.model.message.Channel;
import org.crier.model.notice.Category;
import org.crier.model.people.Preferences;
import org.crier.model.people.Profile;
import org.crier.model.people.QuietHours;
import org.jspecify.annotations.Nullable;

/** The fields of the settings page. A tick box that is off is not sent, so each form names all that is wanted. */
record SettingsForm(MultivaluedMap<String, String> fields) {
    private static final int MOST_COMPANIES = 40;
    private static final int LONGEST_NAME = 100;

    String text(String name) {
        return Objects.toString(fields.getFirst(name), "").strip();
    }

    SettingsForm withChannelsOf(SettingsForm other) {
        MultivaluedMap<String, String> combined = new MultivaluedHashMap<>();
        combined.putAll(fields);
        combined.put("channel", other.fields.getOrDefault("channel", List.of()));
        return new SettingsForm(combined);
    }

    Profile profile() {
        Profile profile = Profile.EMPTY;
        for (ProfileField field : ProfileField.values()) {
            String typed = text(field.name());
            profile = typed.isEmpty() ? profile : field.set(profile, typed);
        }
        return profile;
    }

    Preferences preferences() {
        List<String> followed = companies("followed");
        List<String> muted = companies("muted");
        InvalidInput.unless(
                followed.size() + muted.size() <= MOST_COMPANIES,
                "You can follow and mute " + MOST_COMPANIES + " companies in all.");
        for (String company : followed) {
            InvalidInput.unless(
                    muted.stream().map(Companies::key).noneMatch(Companies.key(company)::equals),
                    company + " cannot be both followed and muted.");
        }
        Integer from = hour("quietFrom");
        Integer until = hour("quietUntil");
        InvalidInput.unless((from == null) == (until == null), "Quiet hours need both a beginning and an end.");
        return new Preferences(
                unticked("category", Category.values(), Category::wireName),
                fields.containsKey("onlyMyShortlists"),
                fields.containsKey("onlyEligibleJobs"),
                muted,
                followed,
                from == null || until == null ? null : new QuietHours(from, until),
                hour("digest"),
                !fields.containsKey("remind"),
                unticked("channel", Channel.values(), Channel::wireName));
    }

    private <T> Set<T> unticked(String name, T[] all, Function<T, String> value) {
        List<String> ticked = fields.getOrDefault(name, List.of());
        return Stream.of(all)
                .filter(each -> !ticked.contains(value.apply(each)))
                .collect(Collectors.toSet());
    }

    private List<String> companies(String name) {
        Map<String, String> byKey = new LinkedHashMap<>();
        text(name)
                .lines()
                .map(String::strip)
                .filter(line -> !Companies.key(line).isEmpty())
                .forEach(line -> {
                    InvalidInput.unless(
                            line.length() <= LONGEST_NAME,
                            "A company's name has at most " + LONGEST_NAME + " characters.");
                    byKey.putIfAbsent(Companies.key(line), line);
                });
        return List.copyOf(byKey.values());
    }

    private @Nullable Integer hour(String name) {
        String hour = text(name);
        InvalidInput.unless(hour.matches("(1?\\d|2[0-3])?"), "Hours run from 0 to 23.");
        return hour.isEmpty() ? null : Integer.valueOf(hour);
    }
}
