package org.crier.system.students;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.mongodb.client.model.Filters;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.sandbox.chats.Key;
import org.crier.sandbox.chats.Person;
import org.crier.sandbox.chats.Posted;
import org.crier.system.harness.Http;
import org.crier.system.harness.Stack;

/** Collects all that one viewer is shown, by following whatever Crier itself lists. */
final class Walk {
    private static final Pattern LINK = Pattern.compile("href=\"(/(?!/)[^\"#]*)");
    private static final Set<String> ENDING = Set.of("start", "stop", "forget");
    /** An admin has more commands than a minute allows. These only change things, or ask the Webportal. */
    private static final Set<String> SHOWING_NOTHING = Set.of(
            "sendmsg done cancel ask later hours remove ban unban boo retry kill resume fu ownclasses attendance exams webportal"
                    .split(" "));

    private static final int MOST_PAGES = 150;
    private static final int MOST_PRESSES = 60;
    private static final int MOST_OF_A_KIND = 6;

    private Walk() {}

    /** Every route of the OpenAPI document, with each id in the place of its parameter. */
    static String routes(Stack crier, Http caller, List<String> ids) {
        return routes(crier, caller, ids, Set.of("get", "post", "put", "patch", "delete"));
    }

    /** For an admin, whose other calls would change what there is to see. */
    static String readingRoutes(Stack crier, Http caller, List<String> ids) {
        return routes(crier, caller, ids, Set.of("get"));
    }

    private static String routes(Stack crier, Http caller, List<String> ids, Set<String> methods) {
        StringBuilder seen = new StringBuilder();
        crier.http()
                .get("/q/openapi?format=json")
                .expect(200)
                .json()
                .get("paths")
                .properties()
                .forEach(route -> {
                    for (String path : ids.stream()
                            .map(id -> route.getKey().replaceAll("\\{[^/]*}", id))
                            .distinct()
                            .toList()) {
                        methods.stream()
                                .filter(route.getValue()::has)
                                .forEach(method -> seen.append(caller.send(
                                                method.toUpperCase(Locale.ROOT), path, method.equals("get") ? "" : "{}")
                                        .text()));
                    }
                });
        return seen.toString();
    }

    /** Every page that can be reached from the feed, and each notice's. */
    static String pages(Http browser, List<String> ids) {
        List<String> paths = new ArrayList<>(List.of("/"));
        ids.forEach(id -> paths.add("/notices/" + id));
        StringBuilder seen = new StringBuilder();
        for (int at = 0; at < Math.min(paths.size(), MOST_PAGES); at++) {
            String page =
                    browser.header("Accept", "text/html").get(paths.get(at)).text();
            seen.append(page);
            LINK.matcher(page)
                    .results()
                    .map(link -> link.group(1).replace("&amp;", "&"))
                    .distinct()
                    .filter(path -> !paths.contains(path))
                    .forEach(paths::add);
        }
        return seen.toString();
    }

    /** Every command of their menu, these searches, and the buttons under the answers. */
    static String chat(Stack crier, Person person, List<String> searches) {
        Stream.concat(
                        searches.stream().map(words -> "/search " + words),
                        person.menu().stream()
                                .map(entry -> entry.command())
                                .filter(name -> !ENDING.contains(name) && !SHOWING_NOTHING.contains(name))
                                .map(name -> "/" + name))
                .forEach(person::ask);
        Set<Posted> seen = new LinkedHashSet<>(person.inbox());
        List<String> pressed = new ArrayList<>();
        for (int at = 0; at < seen.size() && pressed.size() < MOST_PRESSES; at++) {
            Posted message = List.copyOf(seen).get(at);
            for (Key key : message.keys()) {
                if (key.data() != null
                        && !pressed.contains(key.data())
                        && pressed.stream()
                                        .filter(data -> kind(data).equals(kind(key.data())))
                                        .count()
                                < MOST_OF_A_KIND) {
                    pressed.add(key.data());
                    person.press(message, key).join();
                    // A copy of a notice gives way to other answers. Those come in order, so this one's shows that the
                    // button's has come.
                    await().until(() -> !copiesAreDue(crier));
                    person.ask("?");
                    seen.addAll(person.inbox());
                }
            }
        }
        return seen.stream().map(message -> message + " " + message.links()).collect(Collectors.joining("\n"));
    }

    static Http signedIn(Stack crier, Person person) {
        String link = Pattern.compile("/sign-in/[\\w-]+")
                .matcher(person.ask("/web", "Your link").text())
                .results()
                .findFirst()
                .orElseThrow()
                .group();
        String cookie = crier.http()
                .header("Origin", crier.url())
                .header("Content-Type", "application/x-www-form-urlencoded")
                .post(link, "a=b")
                .header("Set-Cookie");
        assertThat(cookie).isNotEmpty();
        return crier.http().header("Cookie", cookie.split(";", 2)[0]);
    }

    private static boolean copiesAreDue(Stack crier) {
        return crier.database().mongo().getCollection("NoticeCopies").countDocuments(Filters.exists("dueAt")) > 0;
    }

    private static String kind(String data) {
        return data.split(":", 2)[0];
    }
}
