package org.crier.gateway.http.web.admin;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.crier.gateway.admin.students.ListedStudentRepository;
import org.crier.gateway.college.notices.NoticeRepository;
import org.crier.gateway.people.PermissionService;
import org.crier.gateway.people.UserSearchRepository;
import org.crier.gateway.school.roster.MembershipService;
import org.crier.gateway.school.roster.RosterMember;
import org.crier.kit.BotName;
import org.crier.runtime.settings.AccessMode;
import org.crier.runtime.settings.Env;
import org.crier.runtime.settings.Installation;
import org.crier.runtime.settings.Institution;
import org.jspecify.annotations.Nullable;

/** What an installation needs before it is of use, and how to do each step. */
@Singleton
public class SetupChecklist {
    /** @param href the page on which it is done */
    public record Step(
            String title,
            boolean done,
            boolean optional,
            String how,
            @Nullable String href) {}

    private final boolean school;
    private final boolean inviteOnly;
    private final Installation installation;
    private final PermissionService permissions;
    private final UserSearchRepository userSearch;
    private final NoticeRepository notices;
    private final ListedStudentRepository students;
    private final MembershipService membership;
    private final BotName botName;

    SetupChecklist(
            Env env,
            Installation installation,
            PermissionService permissions,
            UserSearchRepository userSearch,
            NoticeRepository notices,
            ListedStudentRepository students,
            MembershipService membership,
            BotName botName) {
        this.school = Institution.from(env) == Institution.SCHOOL;
        this.inviteOnly = AccessMode.from(env) == AccessMode.INVITE;
        this.installation = installation;
        this.permissions = permissions;
        this.userSearch = userSearch;
        this.notices = notices;
        this.students = students;
        this.membership = membership;
        this.botName = botName;
    }

    /** Empty once nothing but optional steps are left. */
    List<Step> steps() {
        List<Step> steps = new ArrayList<>(school ? ofSchool() : ofCollege());
        steps.add(new Step(
                "Give Crier a public address",
                installation.publicUrl().startsWith("https:"),
                true,
                "Put a proxy with TLS before it and set CRIER_PUBLIC_URL, so that these pages open on other devices.",
                null));
        return steps.stream().allMatch(step -> step.done() || step.optional()) ? List.of() : steps;
    }

    private List<Step> ofSchool() {
        List<RosterMember> members = membership.members();
        return List.of(
                new Step(
                        "Upload the roster",
                        !members.isEmpty(),
                        false,
                        "Export students, parents and staff from your school system, and upload the file.",
                        "/admin/roster"),
                new Step(
                        "Hand out the invitations",
                        members.stream().anyMatch(RosterMember::joined),
                        false,
                        "Print the slips, and give each parent and teacher their own. Teachers then write with /sendmsg.",
                        "/admin/roster"));
    }

    private List<Step> ofCollege() {
        String link = botName.lookUp()
                .orTimeout(2, TimeUnit.SECONDS)
                .handle((name, away) -> away == null ? "https://t.me/" + name : "the bot's link")
                .join();
        return List.of(
                new Step(
                        "Get students to subscribe",
                        userSearch.estimatedCount() > permissions.adminChats().size(),
                        false,
                        inviteOnly
                                ? "Send the bot /invites shared, and pass that link on."
                                : "Pass on " + link + ". A student opens it and presses Start.",
                        null),
                new Step(
                        "Send the first notice",
                        notices.count() > 0,
                        false,
                        "Write one here, or connect a mailbox or the portal as the cards below say.",
                        "/admin/write"),
                new Step(
                        "Upload the list of students",
                        students.count() > 0,
                        true,
                        "Each then gets a link that proves their number, so that nobody can claim another's results.",
                        "/admin/students"));
    }
}
