package org.crier.gateway.school;

import jakarta.inject.Singleton;
import java.util.Set;
import org.crier.gateway.bot.BotFeature;
import org.crier.gateway.bot.Routes;
import org.crier.runtime.settings.Env;
import org.crier.runtime.settings.Institution;

/** Keeps a college's commands out of a school's menus. */
@Singleton
public class SchoolMenu implements BotFeature {
    private final Institution institution;

    public SchoolMenu(Env env) {
        this.institution = Institution.from(env);
    }

    @Override
    public void register(Routes routes) {
        if (institution == Institution.SCHOOL) {
            routes.serveSchool(Set.of(
                    "me",
                    "mine",
                    "jobs",
                    "deadlines",
                    "policy",
                    "stats",
                    "noticestats",
                    "attendance",
                    "exams",
                    "webportal",
                    "students",
                    "numbers"));
        }
    }
}
