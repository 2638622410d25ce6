package org.crier.gateway.school.conversations;

import jakarta.inject.Singleton;
import org.crier.gateway.bot.BotFeature;
import org.crier.gateway.bot.Request;
import org.crier.gateway.bot.Routes;
import org.crier.gateway.people.Access;
import org.crier.telegram.text.Html;

/** /hours: when parents' messages may make a sound. */
@Singleton
public class HoursCommand implements BotFeature {
    private final StaffHoursRepository hours;

    public HoursCommand(StaffHoursRepository hours) {
        this.hours = hours;
    }

    @Override
    public void register(Routes routes) {
        routes.command("hours", "When parents' messages may ring", Access.STAFF, this::configure);
    }

    private void configure(Request request) {
        if (request.argument().equalsIgnoreCase("off")) {
            hours.erase(request.chatId());
        } else if (!request.argument().isEmpty()) {
            hours.persistOrUpdate(StaffHours.parse(request.chatId(), request.argument()));
        }
        request.reply(hours.findByIdOptional(request.chatId())
                        .map(own -> Html.bold("Your hours: " + own.label() + ".")
                                + " At other times parents' messages arrive silently.")
                        .orElse(Html.bold("You have set no hours.") + " Parents' messages ring at any time.")
                + "\n" + StaffHours.HOW);
    }
}
