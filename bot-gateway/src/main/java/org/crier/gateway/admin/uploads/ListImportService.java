package org.crier.gateway.admin.uploads;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Stream;
import org.crier.gateway.admin.students.ListedStudent;
import org.crier.gateway.admin.students.StudentColumns;
import org.crier.gateway.admin.students.StudentListService;
import org.crier.gateway.admin.uploads.ListReview.Section;
import org.crier.gateway.audit.Actor;
import org.crier.gateway.audit.AuditLog;
import org.crier.gateway.bot.screens.Words;
import org.crier.gateway.school.roster.file.ColumnMeaning;
import org.crier.gateway.school.roster.file.ParsedRoster;
import org.crier.gateway.school.roster.upload.HeadingRepository;
import org.crier.gateway.school.roster.upload.ImportSummary;
import org.crier.gateway.school.roster.upload.RosterImport;
import org.crier.model.InvalidInput;
import org.crier.model.notice.Detail;
import org.crier.runtime.files.Spreadsheet;

/** Takes an uploaded roster or student list through its steps: columns, review, confirmation. */
@Singleton
public class ListImportService {
    private final ListUploadRepository uploads;
    private final RosterImport rosters;
    private final HeadingRepository headings;
    private final StudentListService students;
    private final AuditLog audit;

    ListImportService(
            ListUploadRepository uploads,
            RosterImport rosters,
            HeadingRepository headings,
            StudentListService students,
            AuditLog audit) {
        this.uploads = uploads;
        this.rosters = rosters;
        this.headings = headings;
        this.students = students;
        this.audit = audit;
    }

    /** @throws InvalidInput if it is no spreadsheet */
    public ListUpload begin(boolean roster, String name, byte[] content, Actor actor) {
        InvalidInput.unless(!Spreadsheet.read(content).sheets().isEmpty(), "the file is empty");
        ListUpload upload = uploads.begin(roster, name, content);
        audit.record(upload.id(), actor, "uploaded", upload.name());
        return upload;
    }

    public ListReview review(ListUpload upload) {
        List<ListReview.Column> columns = List.of();
        try {
            byte[] file = uploads.content(upload);
            if (upload.roster()) {
                ParsedRoster listing = rosters.read(file);
                List<String> choices = Stream.of(ColumnMeaning.values())
                        .map(ColumnMeaning::label)
                        .toList();
                columns = listing.unreadColumns().stream()
                        .map(column -> new ListReview.Column(column.heading(), column.samples(), "", choices))
                        .toList();
                return review(columns, rosters.preview(listing, false));
            }
            StudentColumns named = new StudentColumns(Spreadsheet.read(file), upload.columns());
            columns = named.all().stream()
                    .map(column -> new ListReview.Column(
                            column.heading(), column.samples(), column.holds(), StudentColumns.CHOICES))
                    .toList();
            StudentListService.Changes changes = students.changesBy(named.renamed());
            return new ListReview(
                    columns,
                    Words.count(changes.read(), "student") + " in the file",
                    shown(
                            new Section("Please check", changes.notes(), true),
                            new Section(
                                    "Added",
                                    changes.added().stream()
                                            .map(ListedStudent::label)
                                            .toList(),
                                    false),
                            new Section(
                                    "Changed",
                                    changes.changed().stream()
                                            .map(ListedStudent::label)
                                            .toList(),
                                    false)),
                    0,
                    null);
        } catch (InvalidInput invalid) {
            return new ListReview(columns, "", List.of(), 0, invalid.reason());
        }
    }

    /** @param said headings, each with the label of what its column holds */
    public void nameColumns(ListUpload upload, List<Detail> said, Actor actor) {
        if (upload.roster()) {
            said.forEach(column -> Stream.of(ColumnMeaning.values())
                    .filter(meaning -> meaning.label().equals(column.value()))
                    .forEach(meaning -> headings.remember(column.label(), meaning)));
        } else {
            uploads.setColumns(upload, said);
        }
        audit.record(upload.id() + said, actor, "named", "the columns of " + upload.name());
    }

    /** @throws InvalidInput if it would no longer do what the admin has reviewed */
    public void confirm(ListUpload upload, String reviewed, boolean remove, Actor actor) {
        ListReview review = review(upload);
        InvalidInput.unless(
                review.refusal() == null && review.digest().equals(reviewed),
                "Something has changed since you looked. Please review it again.");
        byte[] file = uploads.content(upload);
        if (upload.roster()) {
            ParsedRoster listing = rosters.read(file);
            List<String> ties = rosters.preview(listing, false).newForJoined();
            rosters.apply(
                    listing,
                    remove,
                    summary -> InvalidInput.unless(
                            summary.newForJoined().equals(ties),
                            "The roster has changed meanwhile. Please review it again."),
                    upload.id(),
                    actor);
        } else {
            students.load(new StudentColumns(Spreadsheet.read(file), upload.columns()).renamed(), upload.id(), actor);
        }
        uploads.remove(upload);
    }

    private static ListReview review(List<ListReview.Column> columns, ImportSummary summary) {
        return new ListReview(
                columns,
                "Afterwards: " + summary.totals(),
                shown(
                        new Section("Are these their own children?", summary.newForJoined(), true),
                        new Section("Please check", summary.notes(), true),
                        new Section("Removed", summary.removed(), true),
                        new Section("Not in the file", summary.notInFile(), true),
                        new Section("Added", summary.added(), false),
                        new Section("Changed", summary.changed(), false)),
                summary.notInFile().size(),
                null);
    }

    private static List<Section> shown(Section... sections) {
        return Stream.of(sections).filter(section -> !section.lines().isEmpty()).toList();
    }
}
