package org.crier.gateway.college.calendar;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.inject.Singleton;
import java.util.List;
import org.crier.gateway.bot.BotFeature;
import org.crier.gateway.bot.Request;
import org.crier.gateway.bot.Routes;
import org.crier.gateway.college.profile.StudentService;
import org.crier.gateway.people.Access;
import org.crier.model.message.Button;
import org.crier.model.people.User;
import org.crier.telegram.text.Html;

/** /calendar: a file to import, and an address that keeps a calendar app up to date. */
@Singleton
public class CalendarCommand implements BotFeature {
    private static final String REVOKE = "unfeed";

    private final CalendarService calendars;
    private final CalendarFeedService feeds;
    private final StudentService students;

    public CalendarCommand(CalendarService calendars, CalendarFeedService feeds, StudentService students) {
        this.calendars = calendars;
        this.feeds = feeds;
        this.students = students;
    }

    @Override
    public void register(Routes routes) {
        routes.command("calendar", "Your deadlines, tests and interviews", Access.STUDENT, this::calendar);
        routes.action(REVOKE, Access.ANYONE, request -> {
            feeds.erase(request.chatId());
            request.show("Your feed address no longer works. /calendar gives you a new one.", List.of());
        });
    }

    private void calendar(Request request) {
        User user = students.known(request);
        CalendarService.Gathered calendar = calendars.of(user);
        String remarks = (calendar.complete()
                        ? ""
                        : "\n⚠️ A part of Crier is not answering, so entries may be missing. Try again in a minute.")
                + (user.profile().enrollment() == null
                        ? "\nWith your enrollment number in /me, your tests and interviews are in it too."
                        : "");
        if (calendar.entries() == 0) {
            request.reply("📅 Your calendar is empty just now." + remarks);
        } else {
            request.replyWithFile(
                    "crier.ics",
                    calendar.text().getBytes(UTF_8),
                    "📅 Your calendar has " + calendar.entries() + (calendar.entries() == 1 ? " entry" : " entries")
                            + ". Open the file to add it to your calendar app." + remarks);
        }
        feeds.address(user.id())
                .ifPresent(address -> request.reply(
                        "To keep it up to date by itself, add this address to your calendar app (“From URL” or “Subscribe”):\n"
                                + Html.code(address) + "\nAnyone who has it can see your calendar.",
                        List.of(List.of(Button.action("Revoke this address", REVOKE, "")))));
    }
}
