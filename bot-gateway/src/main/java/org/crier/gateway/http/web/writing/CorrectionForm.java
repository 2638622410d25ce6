package org.crier.gateway.http.web.writing;

import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.crier.gateway.admin.writing.NoticeMarkup;
import org.crier.gateway.admin.writing.ReadingFields;
import org.crier.gateway.http.web.forms.FormConflict;
import org.crier.gateway.http.web.parts.ViewOption;
import org.crier.model.Ids;
import org.crier.model.InvalidInput;
import org.crier.model.Json;
import org.crier.model.notice.Detail;
import org.crier.model.notice.FormatterApi;
import org.crier.model.notice.Notice;
import org.crier.model.notice.RawFile;
import org.jspecify.annotations.Nullable;

/**
 * The form that corrects a notice, as it is shown.
 *
 * @param id names this correction, so that sending the form twice corrects once
 * @param uploads the files that are to be added, which are stored already
 * @param dropped the ids of the files that are ticked for removal, or the names of those that have none
 */
public record CorrectionForm(
        String id,
        String version,
        String title,
        String text,
        String students,
        List<RawFile> uploads,
        List<String> dropped,
        ReadingChoices reading) {

    static CorrectionForm blank(String version, FormatterApi.Wording wording) {
        return new CorrectionForm(
                newId(),
                version,
                wording.title(),
                wording.markdown(),
                wording.students(),
                List.of(),
                List.of(),
                new ReadingChoices(ReadingFields.EMPTY));
    }

    /** The same entries as a further correction, in which whatever another admin changed meanwhile is merged. */
    CorrectionForm renewed(String otherVersion, FormatterApi.Wording wording, @Nullable FormConflict conflict) {
        return new CorrectionForm(
                newId(),
                otherVersion,
                conflict == null ? title : conflict.merged(CorrectionFields.TITLE, wording.title(), title),
                conflict == null ? text : conflict.merged(CorrectionFields.TEXT, wording.markdown(), text),
                conflict == null ? students : conflict.merged(CorrectionFields.STUDENTS, wording.students(), students),
                uploads,
                dropped,
                reading);
    }

    FormatterApi.CorrectionWish wish(
            String noticeId, String basedOn, FormatterApi.Wording wording, ZoneId zone, boolean dryRun) {
        InvalidInput.unless(!title.isBlank(), "A notice needs a title.");
        List<RawFile> added =
                uploads.stream().filter(file -> !dropped.contains(file.id())).toList();
        FormatterApi.Rewording edit = new FormatterApi.Rewording(
                title.strip(),
                NoticeMarkup.html(text),
                NoticeMarkup.html(wording.markdown()),
                students,
                RawFile.unvouched(added),
                dropped);
        return new FormatterApi.CorrectionWish(id, noticeId, reading.typed().correction(zone), edit, dryRun, basedOn);
    }

    public String listedFiles() {
        return Json.text(new NoticeForm.ListedFiles(uploads));
    }

    /** The notice's files and the uploads, each to be ticked for removal. */
    public List<ViewOption> files(Notice notice) {
        return Stream.concat(
                        notice.files().stream()
                                .map(file ->
                                        new Detail(file.name(), Objects.requireNonNullElse(file.id(), file.name()))),
                        uploads.stream().map(file -> new Detail(file.name(), Objects.requireNonNull(file.id()))))
                .distinct()
                .map(file -> new ViewOption(file.value(), file.label(), dropped.contains(file.value())))
                .toList();
    }

    private static String newId() {
        return Ids.of(UUID.randomUUID().toString());
    }
}
