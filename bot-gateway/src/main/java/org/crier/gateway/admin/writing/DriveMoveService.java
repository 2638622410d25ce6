package org.crier.gateway.admin.writing;

import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.crier.clients.FormatterRestClient;
import org.crier.gateway.audit.Actor;
import org.crier.gateway.audit.AuditLog;
import org.crier.gateway.bot.BotFeature;
import org.crier.gateway.bot.Routes;
import org.crier.gateway.bot.screens.ButtonArguments;
import org.crier.gateway.college.drives.DriveRepository;
import org.crier.gateway.college.notices.NoticeRepository;
import org.crier.gateway.college.notices.Viewer;
import org.crier.gateway.people.Access;
import org.crier.model.Companies;
import org.crier.model.InvalidInput;
import org.crier.model.drive.Drive;
import org.crier.model.notice.FormatterApi;
import org.crier.model.notice.Notice;
import org.crier.telegram.text.Html;
import org.eclipse.microprofile.rest.client.inject.RestClient;

/** Moves a notice to another drive, or merges two drives, from an admin's page or from their answer to "which drive?". */
@Singleton
public class DriveMoveService implements BotFeature {
    private final FormatterRestClient formatter;
    private final NoticeRepository notices;
    private final DriveRepository drives;
    private final AuditLog audit;

    DriveMoveService(
            @RestClient FormatterRestClient formatter,
            NoticeRepository notices,
            DriveRepository drives,
            AuditLog audit) {
        this.formatter = formatter;
        this.notices = notices;
        this.drives = drives;
        this.audit = audit;
    }

    @Override
    public void register(Routes routes) {
        routes.action(FormatterApi.MOVE_ACTION, Access.ADMIN, request -> {
            ButtonArguments arguments = ButtonArguments.of(request);
            String done = move(new FormatterApi.Move(arguments.part(0), arguments.part(1), false), Actor.of(request));
            request.show(
                    "✅ " + Html.escape(done) + "\nIts page, under “Correct or recall”, can move it again.", List.of());
        });
    }

    /** The drives that this notice can be moved to: its company's first, and then the latest. */
    public List<Drive> choicesFor(Notice notice) {
        String company = Companies.key(Objects.toString(notice.facts().company(), ""));
        return drives.recent().stream()
                .sorted(Comparator.comparing(drive ->
                        !Companies.key(Objects.toString(drive.company(), "")).equals(company)))
                .toList();
    }

    /** @return what was done, in plain text */
    public String move(FormatterApi.Move move, Actor actor) {
        Notice notice = formatter
                .move(move)
                .flatMap(moved -> notices.get(move.noticeId(), Viewer.ADMIN))
                .orElseThrow(() -> new InvalidInput("That notice is no longer kept."))
                .notice();
        String done = "“" + notice.headline() + "” " + (move.wholeDrive() ? "and the rest of its drive are" : "is")
                + " now in "
                + drives.outlines(List.of(move.driveId())).stream()
                        .map(drive -> "the drive " + drive.name())
                        .findFirst()
                        .orElse("a separate drive")
                + ".";
        audit.record(actor, move.wholeDrive() ? "merged" : "moved", done);
        return done;
    }
}
