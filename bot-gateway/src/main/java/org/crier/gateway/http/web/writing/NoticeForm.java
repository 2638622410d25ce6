package org.crier.gateway.http.web.writing;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.crier.gateway.admin.writing.NoticeDraftService;
import org.crier.gateway.admin.writing.ReadingFields;
import org.crier.gateway.admin.writing.WrittenNotice;
import org.crier.gateway.http.web.parts.UploadedFiles;
import org.crier.model.InvalidInput;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** The fields of the forms that write and correct a notice. */
public class NoticeForm {
    @RestForm
    @Nullable
    String csrf;

    @RestForm
    @Nullable
    String id;

    @RestForm
    @Nullable
    String action;

    @RestForm
    @Nullable
    String title;

    @RestForm
    @Nullable
    String text;

    @RestForm
    @Nullable
    String author;

    @RestForm
    @Nullable
    String category;

    @RestForm
    @Nullable
    String company;

    @RestForm
    @Nullable
    String noCompany;

    @RestForm
    @Nullable
    String deadlineDay;

    @RestForm
    @Nullable
    String deadlineTime;

    @RestForm
    @Nullable
    String noDeadline;

    @RestForm
    @Nullable
    String list;

    @RestForm
    @Nullable
    String sendAt;

    @RestForm
    List<String> drop = List.of();

    @RestForm("file")
    List<FileUpload> files = List.of();

    String id() {
        InvalidInput.unless(given(id).matches("[0-9a-f]{20}"), "This form is not one of Crier's. Open the page again.");
        return given(id);
    }

    String title() {
        return given(title);
    }

    /** A browser sends its own line ends. */
    String text() {
        return given(text).replace("\r\n", "\n");
    }

    boolean asks(String wanted) {
        return wanted.equals(action);
    }

    ReadingFields reading() {
        return new ReadingFields(
                given(category),
                given(company),
                noCompany != null,
                given(deadlineDay),
                given(deadlineTime),
                noDeadline != null,
                given(list));
    }

    WrittenNotice written(Instant now) {
        return new WrittenNotice(id(), title(), text(), given(author), reading(), given(sendAt), List.of(), now, null);
    }

    List<NoticeDraftService.NewFile> newFiles() {
        return files.stream()
                .filter(UploadedFiles::chosen)
                .map(file -> new NoticeDraftService.NewFile(file.fileName(), () -> UploadedFiles.bytes(file)))
                .toList();
    }

    private static String given(@Nullable String field) {
        return Objects.toString(field, "");
    }
}
