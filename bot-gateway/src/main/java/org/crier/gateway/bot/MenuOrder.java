package org.crier.gateway.bot;

import java.util.Comparator;
import java.util.List;

/** The order of the menu and of /help. A command that is not named here comes after these, and /forget always last. */
final class MenuOrder {
    private static final List<String> FIRST = List.of("""
        start help status stop
        sendmsg done cancel ask later sent hours
        me mine jobs recent search calendar settings policy web stats noticestats userstats attendance exams webportal
        users remove ban unban students numbers boo report retry recall roster invites approval ownclasses logs fu sources kill resume audit mail""".split("\\s+"));

    static final Comparator<String> COMMANDS = Comparator.comparing((String name) -> name.equals("forget"))
            .thenComparing(name -> FIRST.contains(name) ? FIRST.indexOf(name) : FIRST.size())
            .thenComparing(Comparator.naturalOrder());

    private MenuOrder() {}
}
