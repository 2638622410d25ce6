package org.crier.gateway.bot;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.telegram.api.BotApi;
import org.crier.telegram.text.Html;

/** The groups of /help, in the order of the menu too. A command that is not named here comes after these, and /forget always last. */
final class MenuOrder {
    /** @param explained each of its commands has a line of its own */
    private record Group(String heading, boolean explained, List<String> names) {
        Group(String heading, boolean explained, String names) {
            this(heading, explained, List.of(names.split(" ")));
        }
    }

    private static final List<Group> GROUPS = List.of(
            new Group("Your messages", false, "start help status stop"),
            new Group("Writing to parents", true, "sendmsg"),
            new Group("With a draft, and after", false, "done cancel ask later sent hours"),
            new Group("For you", true, "me mine jobs deadlines settings"),
            new Group("Look up", false, "recent search calendar policy web stats noticestats userstats"),
            new Group("Webportal", false, "attendance exams webportal"),
            new Group("People", false, "users remove ban unban students numbers"),
            new Group("Sending", false, "boo report retry recall"),
            new Group("School", false, "roster invites approval ownclasses"),
            new Group("Running Crier", false, "logs fu sources kill resume audit mail"));

    private static final List<String> FIRST =
            GROUPS.stream().flatMap(group -> group.names().stream()).toList();

    static final Comparator<String> COMMANDS = Comparator.comparing((String name) -> name.equals("forget"))
            .thenComparing(name -> FIRST.contains(name) ? FIRST.indexOf(name) : FIRST.size())
            .thenComparing(Comparator.naturalOrder());

    private MenuOrder() {}

    /** In Telegram HTML, with the explained groups on top. */
    static String help(List<BotApi.MenuEntry> menu) {
        Group others = new Group(
                "Also",
                false,
                menu.stream()
                        .map(BotApi.MenuEntry::command)
                        .filter(name -> !FIRST.contains(name))
                        .toList());
        return Stream.concat(
                        GROUPS.stream().sorted(Comparator.comparing(group -> !group.explained())), Stream.of(others))
                .map(group -> help(
                        group,
                        menu.stream()
                                .filter(entry -> group.names().contains(entry.command()))
                                .toList()))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    private static String help(Group group, List<BotApi.MenuEntry> entries) {
        if (entries.isEmpty()) {
            return "";
        }
        return group.explained()
                ? entries.stream()
                        .map(entry -> "/" + entry.command() + " · " + Html.escape(entry.description()))
                        .collect(Collectors.joining("\n", Html.bold(group.heading()) + "\n", "\n"))
                : entries.stream()
                        .map(entry -> "/" + entry.command())
                        .collect(Collectors.joining(" ", Html.bold(group.heading() + ":") + " ", ""));
    }
}
