package org.crier.gateway.college.policies;

import jakarta.inject.Singleton;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crier.gateway.bot.BotFeature;
import org.crier.gateway.bot.Request;
import org.crier.gateway.bot.Routes;
import org.crier.gateway.people.Access;
import org.crier.model.InvalidInput;
import org.crier.model.message.Button;
import org.crier.model.people.User;
import org.crier.model.placement.Policy;
import org.crier.runtime.settings.Installation;
import org.jspecify.annotations.Nullable;

/** /policy: the placement policy of the year that is asked for, else of the student's own batch, else the latest. */
@Singleton
class PolicyCommand implements BotFeature {
    private static final String NAME = "policy";
    private static final Pattern ASKED = Pattern.compile("(?:(\\d{4})(?:-(\\d{1,3}))?)?");

    private final PolicyRepository policies;
    private final ZoneId zone;

    PolicyCommand(PolicyRepository policies, Installation installation) {
        this.policies = policies;
        this.zone = installation.zone();
    }

    @Override
    public void register(Routes routes) {
        routes.command(NAME, "The placement policy", Access.STUDENT, this::show, "policies");
        routes.action(NAME, Access.STUDENT, this::show);
    }

    private void show(Request request) {
        Matcher asked = ASKED.matcher(request.argument().strip());
        InvalidInput.unless(asked.matches(), "Send /policy alone, or with a graduating year: /policy 2026");
        List<Policy> all = policies.latestFirst();
        if (all.isEmpty()) {
            request.reply("No placement policy has arrived yet.");
            return;
        }
        User user = request.standing().user();
        Optional<Policy> found = asked.group(1) == null
                ? ofYear(all, user == null ? null : user.profile().batch())
                        .or(() -> all.stream().findFirst())
                : ofYear(all, Integer.valueOf(asked.group(1)));
        found.ifPresentOrElse(
                policy -> showPage(request, policy, asked.group(2) == null ? 0 : Integer.parseInt(asked.group(2)), all),
                () -> request.reply(
                        "There is no policy for the batch of " + asked.group(1) + ", only for these:",
                        List.of(years(all.stream()))));
    }

    private void showPage(Request request, Policy policy, int wanted, List<Policy> all) {
        List<String> pages = PolicyPages.of(policy, zone);
        int page = Math.min(wanted, pages.size() - 1);
        List<Button> paging = new ArrayList<>();
        if (page > 0) {
            paging.add(Button.action("‹ Back", NAME, policy.id() + "-" + (page - 1)));
        }
        if (page < pages.size() - 1) {
            paging.add(Button.action("Next ›", NAME, policy.id() + "-" + (page + 1)));
        }
        List<Button> others = years(all.stream().filter(other -> other.id() != policy.id()));
        request.show(
                pages.get(page),
                Stream.of(paging, others).filter(row -> !row.isEmpty()).toList());
    }

    private static Optional<Policy> ofYear(List<Policy> all, @Nullable Integer year) {
        return all.stream()
                .filter(policy -> year != null && policy.id() == year)
                .findFirst();
    }

    private static List<Button> years(Stream<Policy> policies) {
        return policies.limit(5)
                .map(policy -> Button.action(String.valueOf(policy.id()), NAME, policy.id()))
                .toList();
    }
}
