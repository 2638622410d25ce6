package org.crier.gateway.school.messages;

import jakarta.inject.Singleton;
import java.util.List;
import org.crier.gateway.audit.AuditLog;
import org.crier.gateway.bot.BotFeature;
import org.crier.gateway.bot.Request;
import org.crier.gateway.bot.Routes;
import org.crier.gateway.bot.screens.Words;
import org.crier.gateway.people.Access;
import org.crier.gateway.school.roster.Adult;
import org.crier.gateway.school.roster.RosterRepository;
import org.crier.model.message.Button;
import org.crier.model.people.Role;
import org.crier.telegram.text.Html;

/** /ownclasses: whether staff may write only to the families of the classes that they teach. */
@Singleton
public class OwnClassesCommand implements BotFeature {
    private static final String NAME = SchoolSettingRepository.OWN_CLASSES;
    private static final int MOST_NAMED = 30;

    private final SchoolSettingRepository settings;
    private final RosterRepository rosters;
    private final AuditLog audit;

    public OwnClassesCommand(SchoolSettingRepository settings, RosterRepository rosters, AuditLog audit) {
        this.settings = settings;
        this.rosters = rosters;
        this.audit = audit;
    }

    @Override
    public void register(Routes routes) {
        routes.command(NAME, "Keep teachers to their own classes", Access.ADMIN, this::configure);
        routes.action(NAME, Access.ADMIN, this::configure);
    }

    private void configure(Request request) {
        boolean changed = settings.set(NAME, request.argument());
        boolean on = settings.ownClassesOnly();
        if (changed) {
            audit.record(request, on ? "turned on" : "turned off", "keeping staff to their own classes");
        }
        List<String> classless = rosters.current().adults().stream()
                .filter(adult -> adult.role() == Role.STAFF && adult.classes().isEmpty())
                .map(Adult::name)
                .toList();
        request.show(
                (on
                                ? Html.bold("Staff write only to their own classes.") + " Admins can write to anyone."
                                : Html.bold("Staff can write to any family."))
                        + (on && !classless.isEmpty()
                                ? "\n⚠️ Without a class, and so unable to write: "
                                        + Html.escape(Words.some(classless, MOST_NAMED))
                                        + ". /roster teach NAME; CLASS gives them one."
                                : ""),
                List.of(List.of(Button.action(on ? "Turn off" : "Turn on", NAME, on ? "off" : "on"))));
    }
}
