package org.crier.gateway.college.settings;

import jakarta.inject.Singleton;
import java.util.stream.Stream;
import org.crier.gateway.bot.BotFeature;
import org.crier.gateway.bot.Request;
import org.crier.gateway.bot.Routes;
import org.crier.gateway.bot.screens.ButtonArguments;
import org.crier.gateway.bot.screens.Screen;
import org.crier.gateway.college.profile.StudentService;
import org.crier.gateway.people.Access;
import org.crier.model.message.Channel;
import org.crier.model.notice.Category;
import org.crier.model.people.Preferences;
import org.crier.model.people.QuietHours;

/** /settings: saves how a student wants to hear. The dispatcher enforces it. */
@Singleton
public class SettingsCommand implements BotFeature {
    private final StudentService students;

    public SettingsCommand(StudentService students) {
        this.students = students;
    }

    @Override
    public void register(Routes routes) {
        routes.command(
                "settings",
                "Choose what you get, and when",
                Access.STUDENT,
                request ->
                        overview(request, StudentService.preferences(request)).showTo(request));
        routes.action(
                SettingsScreens.ACTION,
                Access.STUDENT,
                request -> press(request).showTo(request));
    }

    private Screen press(Request request) {
        ButtonArguments arguments = ButtonArguments.of(request);
        Preferences before = StudentService.preferences(request);
        Preferences after = arguments.part(0).equals("defaults")
                ? Preferences.DEFAULT
                : PreferencesBuilder.changed(before, choices -> change(choices, arguments));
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

    private static void change(PreferencesBuilder choices, ButtonArguments arguments) {
        boolean on = arguments.text().endsWith(":on");
        switch (arguments.part(0)) {
            case "mine" -> choices.onlyMyShortlists = on;
            case "eligible" -> choices.onlyEligibleJobs = on;
            case "remind" -> choices.remindOnlyOnRequest = !on;
            case "category" ->
                Category.named(arguments.part(1))
                        .ifPresent(category -> PreferencesBuilder.mute(choices.mutedCategories, category, !on));
            case "channel" ->
                Stream.of(Channel.values())
                        .filter(channel -> channel.wireName().equals(arguments.part(1)))
                        .forEach(channel -> PreferencesBuilder.mute(choices.mutedChannels, channel, !on));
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
        return SettingsScreens.overview(chosen, StudentService.profile(request))
                .noting(StudentService.unsubscribedWarning(request));
    }
}
