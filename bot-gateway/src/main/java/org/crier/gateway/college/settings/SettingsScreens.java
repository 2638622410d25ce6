package org.crier.gateway.college.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crier.gateway.bot.screens.Screen;
import org.crier.model.message.Button;
import org.crier.model.message.Channel;
import org.crier.model.notice.Category;
import org.crier.model.people.Preferences;
import org.crier.model.people.Profile;
import org.crier.model.people.QuietHours;
import org.crier.telegram.text.Html;

/** What /settings shows. A button carries the value that it sets, so a double tap or a replay does not undo it. */
final class SettingsScreens {
    static final String ACTION = "settings";
    static final Button BACK = button("‹ Back", "");

    private static final String BREAKS_THROUGH =
            "Your own shortlists, and deadlines that would pass in the meantime, still come at once.";

    private SettingsScreens() {}

    static Screen overview(Preferences chosen, Profile profile) {
        QuietHours quiet = chosen.quietHours();
        Integer digest = chosen.digestHour();
        int categories = Category.values().length;
        List<Button> buttons = List.of(
                toggle("Only shortlists that I am on", chosen.onlyMyShortlists(), "mine"),
                toggle("Only jobs that I am eligible for", chosen.onlyEligibleJobs(), "eligible"),
                toggle("Remind me of jobs that I am eligible for", !chosen.remindOnlyOnRequest(), "remind"),
                button(
                        "Categories: " + (categories - chosen.mutedCategories().size()) + " of " + categories,
                        "categories"),
                Button.action(
                        "Companies: %d followed, %d muted"
                                .formatted(
                                        chosen.followedCompanies().size(),
                                        chosen.mutedCompanies().size()),
                        CompanySettings.ACTION,
                        ""),
                button("Quiet hours: " + (quiet == null ? "off" : span(quiet)), "quiet"),
                button("Daily digest: " + (digest == null ? "off" : hour(digest)), "digest"),
                button("Channels: " + channelsOn(chosen), "channels"));
        boolean untouched = chosen.equals(Preferences.DEFAULT);
        String summary = untouched
                ? "You get every notice as soon as it is out. Tap to change that."
                : "Tap to change. A list that has your number always reaches you."
                        + (chosen.quiet() ? " What only may concern you arrives without a sound." : "");
        return Screen.grid(
                        Html.bold("Your settings") + "\n" + summary,
                        buttons,
                        1,
                        untouched ? List.of() : List.of(button("Reset all", "reset")))
                .noting(String.join("\n", warnings(chosen, profile)));
    }

    static Screen categories(Preferences chosen) {
        List<Button> buttons = Stream.of(Category.values())
                .map(category -> toggle(
                        category.label(),
                        !chosen.mutedCategories().contains(category),
                        "category:" + category.wireName()))
                .toList();
        return Screen.grid(Html.bold("Categories") + "\nYou get the ticked ones.", buttons, 2, List.of(BACK));
    }

    static Screen channels(Preferences chosen) {
        List<Button> buttons = Stream.of(Channel.values())
                .map(channel -> toggle(
                        channel.label(), !chosen.mutedChannels().contains(channel), "channel:" + channel.wireName()))
                .toList();
        return Screen.grid(
                Html.bold("Channels")
                        + "\nNotices come by the ticked ones. A browser gets them once you allow that in the web app: /web.",
                buttons,
                2,
                List.of(BACK));
    }

    static Screen quietFrom() {
        return Screen.grid(
                Html.bold("Quiet hours") + "\nMessages are kept until they end. " + BREAKS_THROUGH
                        + "\n\nWhen do they begin?",
                hours(IntStream.range(0, 24), "quietfrom:"),
                4,
                List.of(BACK, button("No quiet hours", "quietoff")));
    }

    static Screen quietUntil(int from) {
        return Screen.grid(
                Html.bold("Quiet hours") + "\nFrom " + hour(from) + " until when?",
                hours(IntStream.range(from + 1, from + 24).map(hour -> hour % 24), "quietspan:" + from + ":"),
                4,
                List.of(button("‹ Back", "quiet")));
    }

    static Screen digest() {
        return Screen.grid(
                Html.bold("Daily digest") + "\nOne message a day in place of single ones. " + BREAKS_THROUGH
                        + "\n\nWhen should it come?",
                hours(IntStream.range(0, 24), "digestat:"),
                4,
                List.of(BACK, button("No digest", "digestoff")));
    }

    static Screen confirmReset() {
        return new Screen(
                "Go back to getting every notice at once? Your followed and muted companies go too.",
                List.of(List.of(BACK, button("Yes, reset", "defaults"))));
    }

    private static List<String> warnings(Preferences chosen, Profile profile) {
        List<String> warnings = new ArrayList<>();
        if (chosen.onlyMyShortlists() && profile.enrollment() == null) {
            warnings.add("⚠️ I cannot tell which shortlists are yours until /me has your enrollment number.");
        }
        if (chosen.onlyEligibleJobs() && profile.lacksAcademics()) {
            warnings.add("⚠️ You get every job until /me has your programme or marks.");
        }
        if (chosen.mutedChannels().size() == Channel.values().length) {
            warnings.add("⚠️ Every channel is off, so no notice reaches you, not even your own shortlists.");
        }
        return warnings;
    }

    private static String channelsOn(Preferences chosen) {
        List<String> on = Stream.of(Channel.values())
                .filter(channel -> !chosen.mutedChannels().contains(channel))
                .map(Channel::label)
                .toList();
        return on.isEmpty() ? "none" : String.join(", ", on);
    }

    private static List<Button> hours(IntStream hours, String prefix) {
        return hours.mapToObj(hour -> button(hour(hour), prefix + hour)).toList();
    }

    private static String span(QuietHours quiet) {
        return hour(quiet.from()) + " to " + hour(quiet.until());
    }

    private static String hour(int hour) {
        return ((hour + 11) % 12 + 1) + (hour < 12 ? " AM" : " PM");
    }

    private static Button toggle(String label, boolean on, String setting) {
        return button((on ? "✅ " : "⬜ ") + label, setting + (on ? ":off" : ":on"));
    }

    private static Button button(String label, String argument) {
        return Button.action(label, ACTION, argument);
    }
}
