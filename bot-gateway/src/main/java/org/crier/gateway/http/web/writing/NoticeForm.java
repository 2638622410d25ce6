package org.crier.gateway.http.web.writing;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.crier.gateway.admin.writing.NoticeDraftService;
import org.crier.gateway.admin.writing.ReadingFields;
import org.crier.gateway.admin.writing.WrittenNotice;
import org.crier.gateway.http.web.parts.UploadedFiles;
import org.crier.model.InvalidInput;
import org.crier.model.Json;
import org.crier.model.notice.Correction;
import org.crier.model.notice.RawFile;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** The fields of the forms that write and correct a notice. */
public class NoticeForm {
    /** The stored files that the page showed. */
    record ListedFiles(List<RawFile> files) {
        ListedFiles {
            InvalidInput.unless(files.stream().allMatch(file -> file != null && file.id() != null), NOT_OURS);
        }
    }

    private static final String NOT_OURS = "This form is not one of Crier's. Open the page again.";

    @RestForm
    @Nullable
    String csrf;

    @RestForm
    @Nullable
    String id;

    @RestForm
    @Nullable
    String version;

    /** {@link ListedFiles} as JSON. */
    @RestForm
    @Nullable
    String listedFiles;

    @RestForm
    @Nullable
    String action;

    @RestForm
    @Nullable
    String title;

    @RestForm
    @Nullable
    String text;

    /** A correction's list. A form without it leaves the list as it is. */
    @RestForm
    @Nullable
    String students;

    /** Names the changes to the list that the page has shown. */
    @RestForm
    @Nullable
    String seenChanges;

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

    /** Each is a group's id, a colon and its news, or is empty where none has been chosen. */
    @RestForm
    List<String> group = List.of();

    /** Each is a held part's id, a colon and the choice, or is empty where none has been made. */
    @RestForm
    List<String> part = List.of();

    @RestForm
    List<String> drop = List.of();

    @RestForm("file")
    List<FileUpload> files = List.of();

    String id() {
        InvalidInput.unless(given(id).matches("[0-9a-f]{20}"), NOT_OURS);
        return given(id);
    }

    String version() {
        return given(version);
    }

    /** Empty for a page from a release that did not list them. */
    Optional<List<RawFile>> listedFiles() {
        return Optional.ofNullable(listedFiles)
                .map(json -> Json.read(json, ListedFiles.class).files());
    }

    String title() {
        return given(title);
    }

    /** A browser sends its own line ends. */
    String text() {
        return given(text).replace("\r\n", "\n");
    }

    String students(String stored) {
        return students == null ? stored : students.replace("\r\n", "\n").strip();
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
                given(list),
                group.stream()
                        .map(chosen -> chosen.split(":", 2))
                        .filter(parts -> parts.length == 2)
                        .map(parts -> new Correction.GroupNews(parts[0], ReadingFields.outcome(parts[1])))
                        .toList(),
                part.stream()
                        .map(chosen -> chosen.split(":", 2))
                        .filter(halves -> halves.length == 2)
                        .map(halves -> new Correction.PartChoice(halves[0], ReadingFields.choice(halves[1])))
                        .toList());
    }

    WrittenNotice written(Instant now) {
        return new WrittenNotice(id(), title(), text(), given(author), reading(), given(sendAt), List.of(), now, null);
    }

    /** The ids of the files that are ticked for removal, unless the same file was uploaded again. */
    Set<String> dropped(List<RawFile> uploaded) {
        return drop.stream()
                .filter(fileId -> uploaded.stream().noneMatch(file -> fileId.equals(file.id())))
                .collect(Collectors.toSet());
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
