package org.crier.gateway.preferences;

import jakarta.inject.Singleton;
import java.util.stream.Stream;
import org.crier.gateway.bot.Access;
import org.crier.gateway.bot.BotFeature;
import org.crier.gateway.bot.Request;
import org.crier.gateway.bot.Routes;
import org.crier.gateway.profile.Students;
import org.crier.gateway.screens.Arguments;
import org.crier.gateway.screens.Screen;
import org.crier.model.message.Channel;
import org.crier.model.notice.Category;
import org.crier.model.people.Preferences;
import org.crier.model.people.QuietHours;

/** /settings: saves how a student wants to hear. The dispatcher enforces it. */
@Singleton
public class SettingsCommand implements BotFeature {
    private final Students students;

    public SettingsCommand(Students students) {
        this.students = students;
    }

    @Override
    public void register(Routes routes) {
        routes.command(
                "settings",
                "Choose what you get, and when",
                Access.STUDENT,
                request -> overview(request, Students.preferences(request)).showTo(request));
        routes.action(
                SettingsScreens.ACTION,
                Access.STUDENT,
                request -> press(request).showTo(request));
    }

    private Screen press(Request request) {
        Arguments arguments = Arguments.of(request);
        Preferences before = Students.preferences(request);
        Preferences after = arguments.part(0).equals("defaults")
                ? Preferences.DEFAULT
                : Choices.changed(before, choices -> change(choices, arguments));
        if (!after.equals(before)) {
            students.save(request, after);
            request.toast("Saved");
        }
        return switch (arguments.part(0)) {
            case "categories", "category" -> SettingsScreens.categories(after);
            case "channels", "channel" -> SettingsScreens.channels(after);
            case "quiet" -> SettingsScreens.quietFrom();
            case "quietfrom" -> SettingsScreens.quietUntil(arguments.number(1, 24));
            case "digest" -> SettingsScreens.digest();
            case "reset" -> SettingsScreens.confirmReset();
            default -> overview(request, after);
        };
    }

    private static void change(Choices choices, Arguments arguments) {
        boolean on = arguments.text().endsWith(":on");
        switch (arguments.part(0)) {
            case "mine" -> choices.onlyMyShortlists = on;
            case "eligible" -> choices.onlyEligibleJobs = on;
            case "remind" -> choices.remindOnlyOnRequest = !on;
            case "category" ->
                Category.named(arguments.part(1))
                        .ifPresent(category -> Choices.mute(choices.mutedCategories, category, !on));
            case "channel" ->
                Stream.of(Channel.values())
                        .filter(channel -> channel.wireName().equals(arguments.part(1)))
                        .forEach(channel -> Choices.mute(choices.mutedChannels, channel, !on));
            case "quietspan" -> choices.quietHours = new QuietHours(arguments.number(1, 24), arguments.number(2, 24));
            case "quietoff" -> choices.quietHours = null;
            case "digestat" -> choices.digestHour = arguments.number(1, 24);
            case "digestoff" -> choices.digestHour = null;
            default -> {
                // The other buttons only lead to a screen.
            }
        }
    }

    private static Screen overview(Request request, Preferences chosen) {
        return SettingsScreens.overview(chosen, Students.profile(request))
                .noting(Students.unsubscribedWarning(request));
    }
}
