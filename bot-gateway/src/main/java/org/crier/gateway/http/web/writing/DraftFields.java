package org.crier.gateway.http.web.writing;

import java.util.List;
import java.util.stream.Collectors;
import org.crier.gateway.admin.writing.WrittenNotice;
import org.crier.gateway.http.web.forms.FormConflict;
import org.crier.gateway.http.web.forms.FormField;
import org.crier.model.Json;
import org.crier.model.notice.RawFile;

/** A draft as the fields of its form. */
final class DraftFields {
    private static final String TITLE = "Title";
    private static final String TEXT = "Text";
    private static final String AUTHOR = "Signed";
    private static final String READING = "How it is read";
    private static final String SEND_AT = "Time to send it";

    private DraftFields() {}

    static List<FormField> of(WrittenNotice draft) {
        return List.of(
                new FormField(TITLE, draft.title()),
                new FormField(TEXT, draft.text()),
                new FormField(AUTHOR, draft.author()),
                new FormField(
                        "Files",
                        draft.files().stream().map(RawFile::id).sorted().collect(Collectors.joining(" ")),
                        draft.files().stream().map(RawFile::name).collect(Collectors.joining("\n"))),
                new FormField(READING, Json.text(draft.reading()), new ReadingChoices(draft.reading()).inWords()),
                new FormField(SEND_AT, draft.sendAt(), draft.sendAt().replace('T', ' ')));
    }

    /** What was typed, with the stored value of each field that the admin did not touch. */
    static WrittenNotice merged(FormConflict conflict, WrittenNotice stored, WrittenNotice typed) {
        return new WrittenNotice(
                stored.id(),
                conflict.merged(TITLE, stored, typed).title(),
                conflict.merged(TEXT, stored, typed).text(),
                conflict.merged(AUTHOR, stored, typed).author(),
                conflict.merged(READING, stored, typed).reading(),
                conflict.merged(SEND_AT, stored, typed).sendAt(),
                typed.files(),
                stored.savedAt(),
                null);
    }
}
