package org.crier.gateway.college.webportal;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.crier.gateway.bot.BotFeature;
import org.crier.gateway.bot.Request;
import org.crier.gateway.bot.Routes;
import org.crier.gateway.people.Access;
import org.crier.gateway.people.signin.SessionService;
import org.crier.model.InvalidInput;
import org.crier.model.Times;
import org.crier.model.ingest.WebportalApi.Account;
import org.crier.model.ingest.WebportalApi.Exam;
import org.crier.model.ingest.WebportalApi.Freshness;
import org.crier.model.message.Button;
import org.crier.runtime.settings.Env;
import org.crier.runtime.settings.NumberSetting;
import org.crier.telegram.text.Html;

/** /attendance, /exams and /webportal. They answer in private chats only, and never take a password. */
@Singleton
public class WebportalCommands implements BotFeature {
    private static final String UNLINK = "portalunlink";

    private final WebportalAccounts accounts;
    private final SessionService sessions;
    private final AttendanceThreshold threshold;
    private final Times times;
    private final Clock clock;

    WebportalCommands(WebportalAccounts accounts, SessionService sessions, Env env, Times times, Clock clock) {
        this.accounts = accounts;
        this.sessions = sessions;
        this.threshold = new AttendanceThreshold(NumberSetting.WEBPORTAL_ATTENDANCE_PERCENT.in(env));
        this.times = times;
        this.clock = clock;
    }

    @Override
    public void register(Routes routes) {
        command(routes, "attendance", "Your attendance, and what you can miss", this::attendance);
        command(routes, "exams", "Your exam dates, rooms and seats", this::exams);
        command(routes, "webportal", "Link or unlink your Webportal account", this::account);
        routes.action(UNLINK, Access.ANYONE, request -> {
            accounts.erase(request.chatId());
            request.show(
                    "Your Webportal account is unlinked. Its session, attendance and exams are erased.", List.of());
        });
    }

    private void command(Routes routes, String name, String description, Consumer<Request> handler) {
        routes.command(name, accounts.offered() ? description : "", Access.STUDENT, request -> {
            InvalidInput.unless(request.message().chat().oneToOne(), "Send /" + name + " to me in a private chat.");
            handler.accept(request);
        });
    }

    private void attendance(Request request) {
        AttendanceThreshold aim =
                request.argument().isEmpty() ? threshold : AttendanceThreshold.typed(request.argument());
        accounts.attendance(request.chatId())
                .ifPresentOrElse(
                        read -> answer(request, aim.report(read.subjects()), read.freshness()), () -> invite(request));
    }

    private void exams(Request request) {
        accounts.exams(request.chatId())
                .ifPresentOrElse(
                        read -> answer(request, schedule(read.exams()), read.freshness()), () -> invite(request));
    }

    private void account(Request request) {
        Account account = accounts.account(request.chatId());
        if (!request.argument().isEmpty()) {
            request.reply(
                    "I never take a password in the chat. If you sent yours, delete that message and change the password.");
        }
        if (account.enrollment() == null) {
            invite(request);
            return;
        }
        String session = account.signedInUntil() == null
                ? "The session has expired.\n" + signIn(request, "Sign in again")
                : "Signed in until " + times.dayAndTime(account.signedInUntil()) + ". Try /attendance and /exams.";
        request.reply(
                "🔗 " + Html.bold("Webportal: linked as " + account.enrollment()) + "\n" + session,
                List.of(List.of(Button.action("Unlink and erase", UNLINK, ""))));
    }

    private String schedule(List<Exam> exams) {
        Map<String, List<String>> byEvent = exams.stream()
                .filter(exam -> !exam.overBefore(LocalDate.now(clock)))
                .collect(Collectors.groupingBy(
                        Exam::event,
                        LinkedHashMap::new,
                        Collectors.mapping(
                                exam -> Html.bold(exam.subject()) + "\n" + Html.escape(exam.details(times)),
                                Collectors.toList())));
        return byEvent.isEmpty()
                ? "The Webportal shows no upcoming exams."
                : byEvent.entrySet().stream()
                        .map(event -> "📝 " + Html.bold(event.getKey()) + "\n" + String.join("\n\n", event.getValue()))
                        .collect(Collectors.joining("\n\n"));
    }

    private void answer(Request request, String data, Freshness freshness) {
        if (freshness.problem() == null) {
            request.reply(data);
            return;
        }
        Instant readAt = freshness.readAt();
        String known = readAt == null
                ? ""
                : "🕓 " + Html.italic("As of " + age(readAt) + " (" + times.dayAndTime(readAt) + ")") + "\n" + data
                        + "\n\n";
        request.reply(known + "⚠️ " + Html.escape(freshness.problem())
                + (freshness.signInNeeded() ? "\n" + signIn(request, "Your link") : ""));
    }

    private void invite(Request request) {
        request.reply("🔗 " + Html.bold("Link your Webportal account")
                + " to see attendance and exams here. You type the password on a web page, never in this chat.\n"
                + signIn(request, "Your link"));
    }

    /** Written out, since Telegram drops a button or a link that leads to a local address. */
    private String signIn(Request request, String label) {
        InvalidInput.unless(request.standing().may(Access.MEMBER), "Send /start first, then try again.");
        return label + " (for you alone, " + SessionService.LINK_LIFETIME.toMinutes() + " minutes): "
                + Html.escape(sessions.newLink(request.chatId()) + WebportalAccounts.PAGE);
    }

    private String age(Instant readAt) {
        Duration age = Duration.between(readAt, clock.instant());
        if (age.toMinutes() < 2) {
            return "a minute ago";
        }
        return (age.toHours() < 2
                        ? age.toMinutes() + " minutes"
                        : age.toDays() < 2 ? age.toHours() + " hours" : age.toDays() + " days")
                + " ago";
    }
}
