package org.crier.gateway.college.statistics;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crier.gateway.bot.BotFeature;
import org.crier.gateway.bot.Request;
import org.crier.gateway.bot.Routes;
import org.crier.gateway.people.Access;
import org.crier.model.InvalidInput;
import org.crier.model.message.Button;
import org.crier.model.people.User;
import org.jspecify.annotations.Nullable;

/** /stats, /noticestats and /userstats. */
@Singleton
class StatsCommands implements BotFeature {
    private static final String OVERVIEW = "stats";
    private static final String COMPANIES = "statsby";
    private static final String EXPORT = "statscsv";
    private static final Pattern PAGE = Pattern.compile("(\\d{4})-(\\d{1,5})");

    private final PlacementStats placements;
    private final UsageStats usage;

    StatsCommands(PlacementStats placements, UsageStats usage) {
        this.placements = placements;
        this.usage = usage;
    }

    @Override
    public void register(Routes routes) {
        routes.command("stats", "Placement statistics", Access.STUDENT, this::overview);
        routes.command(
                "noticestats",
                "Notices by category",
                Access.STUDENT,
                request -> request.reply(StatsMessages.notices(usage.notices())));
        routes.command(
                "userstats",
                "How many people use the bot",
                Access.ADMIN,
                request -> request.reply(StatsMessages.users(usage.users())));
        routes.action(OVERVIEW, Access.STUDENT, this::overview);
        routes.action(COMPANIES, Access.STUDENT, this::companies);
        routes.action(
                EXPORT,
                Access.ADMIN,
                request -> request.replyWithFile(
                        PlacementsCsv.FILE_NAME, placements.csv(batch(request.argument())), "Every offer, by student"));
    }

    private void overview(Request request) {
        Statistics statistics = placements.statistics(
                request.argument().isBlank() ? ownBatch(request.standing().user()) : batch(request.argument()));
        int year = statistics.batch();
        List<Button> buttons = new ArrayList<>();
        if (statistics.uniqueCompanies() > 0) {
            buttons.add(Button.action("By company", COMPANIES, year + "-0"));
        }
        if (statistics.overall().totalOffers() > 0 && request.standing().admin()) {
            buttons.add(Button.action("CSV", EXPORT, year));
        }
        statistics.availableFilters().batches().stream()
                .filter(other -> other != year)
                .limit(4)
                .forEach(other -> buttons.add(Button.action(String.valueOf(other), OVERVIEW, other)));
        request.show(
                StatsMessages.overview(statistics, placements.official(year)),
                buttons.isEmpty() ? List.of() : List.of(buttons));
    }

    private void companies(Request request) {
        Matcher asked = PAGE.matcher(request.argument());
        InvalidInput.unless(asked.matches(), "That button is out of date. /stats starts again.");
        Statistics statistics = placements.statistics(batch(asked.group(1)));
        int last = Math.max(0, statistics.uniqueCompanies() - 1) / StatsMessages.COMPANIES_PER_PAGE;
        int page = Math.min(Integer.parseInt(asked.group(2)), last);
        List<Button> buttons = new ArrayList<>();
        if (page > 0) {
            buttons.add(Button.action("‹ Back", COMPANIES, statistics.batch() + "-" + (page - 1)));
        }
        buttons.add(Button.action("Overview", OVERVIEW, statistics.batch()));
        if (page < last) {
            buttons.add(Button.action("More ›", COMPANIES, statistics.batch() + "-" + (page + 1)));
        }
        request.show(StatsMessages.companies(statistics, page), List.of(buttons));
    }

    private StatsFilter ownBatch(@Nullable User user) {
        Integer year = user == null ? null : user.profile().batch();
        return year != null && placements.batches().contains(year) ? StatsFilter.ofBatch(year) : StatsFilter.NONE;
    }

    private static StatsFilter batch(String argument) {
        InvalidInput.unless(
                argument.strip().matches("\\d{4}"), "Send /stats alone, or with a graduating year: /stats 2026");
        return StatsFilter.ofBatch(Integer.valueOf(argument.strip()));
    }
}
