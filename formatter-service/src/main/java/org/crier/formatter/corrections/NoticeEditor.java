package org.crier.formatter.corrections;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.formatter.files.NoticeFiles;
import org.crier.formatter.holding.HeldContent;
import org.crier.formatter.holding.PartChoices;
import org.crier.formatter.markup.WordMatcher;
import org.crier.formatter.outcomes.ListNews;
import org.crier.formatter.outcomes.StoredListReader;
import org.crier.formatter.reading.NoticeOrigin;
import org.crier.formatter.reading.NoticeReader;
import org.crier.formatter.reading.NoticeReading;
import org.crier.formatter.students.StudentListText;
import org.crier.model.InvalidInput;
import org.crier.model.Json;
import org.crier.model.Times;
import org.crier.model.notice.Evidence;
import org.crier.model.notice.Facts;
import org.crier.model.notice.FormatterApi;
import org.crier.model.notice.HeldPart;
import org.crier.model.notice.NoticeAttachment;
import org.crier.model.notice.RawFile;
import org.crier.model.notice.RawNotice;
import org.crier.model.notice.Student;
import org.crier.model.notice.StudentGroup;
import org.jspecify.annotations.Nullable;

/**
 * Applies an admin's edit of a notice's words, list and files. The rules read the words before and after the edit, and only
 * what they read differently changes. So whatever a file, the model or the office had added stays.
 */
public record NoticeEditor(NoticeReading stored, NoticeFiles.Source storedFiles, Times times) {

    /** Both texts have been through the editor's Markdown, so they differ only by the edits. */
    public record Versions(NoticeReading before, NoticeReading after) {}

    public Versions apply(FormatterApi.@Nullable Rewording edit) {
        if (edit == null) {
            return new Versions(stored, stored);
        }
        NoticeReading unedited = byRules(stored.origin().title(), edit.unedited(), List.of());
        NoticeReading edited = byRules(edit.title(), edit.content(), edit.addedFiles());
        boolean sameWords =
                edit.content().equals(edit.unedited()) && edit.addedFiles().isEmpty() && edited.form() == stored.form();
        NoticeReading worded = sameWords ? stored : edited;
        List<NoticeAttachment> files = Stream.concat(
                        stored.origin().files().stream()
                                .filter(file -> !edit.droppedFiles()
                                        .contains(Objects.requireNonNullElse(file.id(), file.name()))),
                        edited.origin().files().stream())
                .distinct()
                .toList();
        InvalidInput.unless(files.size() <= RawNotice.MOST_FILES, "A notice has at most 20 files.");
        List<Student> students = students(edit.students(), unedited, edited);
        NoticeReading after = new NoticeReading(
                stored.origin()
                        .worded(edit.title(), worded.origin().templateText())
                        .with(files)
                        .holding(held(unedited, edited, edit.droppedFiles())),
                edited.form(),
                edited.freeText() ? stored.category() : edited.category(),
                facts(unedited.facts(), edited.facts()),
                worded.body(),
                students,
                stored.reader(),
                stored.terms(),
                evidence(unedited.evidence(), edited.evidence()),
                stored.concernsOthers(),
                groups(students));
        return new Versions(
                sameWords ? stored : stored.withText(stored.origin(), unedited.body()),
                after.freeText() ? ListNews.following(stored, after) : after);
    }

    /** A shared table that was edited or deleted is no longer a part, and a shared file that was removed is private again. */
    private List<HeldContent> held(NoticeReading unedited, NoticeReading edited, List<String> droppedFiles) {
        Set<String> gone =
                unedited.origin().heldParts().stream().map(HeldPart::id).collect(Collectors.toCollection(HashSet::new));
        edited.origin().heldParts().stream().map(HeldPart::id).forEach(gone::remove);
        return Stream.concat(
                        edited.origin().held().stream(),
                        stored.origin().held().stream()
                                .filter(each -> !gone.contains(each.part().id()))
                                .map(each -> droppedFiles.contains(
                                                String.valueOf(each.part().fileId()))
                                        ? each.answered(HeldPart.Choice.KEEP)
                                        : each))
                .toList();
    }

    private Facts facts(Facts unedited, Facts edited) {
        ObjectNode facts = Json.MAPPER.valueToTree(stored.facts());
        JsonNode was = Json.MAPPER.valueToTree(unedited);
        JsonNode is = Json.MAPPER.valueToTree(edited);
        Stream.concat(was.propertyStream(), is.propertyStream())
                .map(Map.Entry::getKey)
                .filter(fact -> !was.path(fact).equals(is.path(fact)))
                .forEach(fact -> facts.set(fact, is.get(fact)));
        return Json.MAPPER.convertValue(facts, Facts.class);
    }

    private List<Evidence> evidence(List<Evidence> unedited, List<Evidence> edited) {
        return Stream.concat(
                        stored.evidence().stream().filter(each -> !unedited.contains(each) || edited.contains(each)),
                        edited.stream().filter(each -> !unedited.contains(each)))
                .toList();
    }

    /**
     * Makes the corrected list in three steps. The edited words may give the students other news, the admin's edits of the list
     * are applied, and students who were typed into the text or are in a new file are added.
     */
    private List<Student> students(@Nullable String listText, NoticeReading unedited, NoticeReading edited) {
        List<Student> list = stored.students();
        if (stored.freeText() && !list.isEmpty()) {
            NoticeReading before = stored.withText(stored.origin(), unedited.body());
            Map<String, Student> was =
                    byKey(StoredListReader.read(before, stored.origin().title(), unedited.body()));
            Map<String, Student> is =
                    byKey(StoredListReader.read(before, edited.origin().title(), edited.body()));
            Set<String> statedByOffice = membersOf(group -> group.reader() == StudentGroup.Reader.OFFICE);
            // The rules may not understand the words that the model read, so an edit of those leaves the news unknown.
            Set<String> lostTheirWords = membersOf(group -> group.reader() == StudentGroup.Reader.MODEL
                    && WordMatcher.contain(unedited.wording(), group.words())
                    && !WordMatcher.contain(edited.wording(), group.words()));
            list = list.stream()
                    .map(student -> {
                        Student read = is.getOrDefault(student.key(), student);
                        boolean otherNews = read.outcome()
                                        != was.getOrDefault(student.key(), student)
                                                .outcome()
                                || lostTheirWords.contains(student.key());
                        return !statedByOffice.contains(student.key())
                                        && (otherNews || read.outcome() == student.outcome())
                                ? student.with(read.outcome(), read.evidence())
                                : student;
                    })
                    .toList();
        }
        Map<String, Student> students =
                byKey(listText == null ? list : StudentListText.read(listText, stored.students(), list));
        Map<String, Student> inText = byKey(edited.students());
        unedited.students().stream()
                .map(Student::key)
                .filter(key -> !inText.containsKey(key))
                .forEach(students::remove);
        edited.students().stream()
                .filter(student -> !unedited.students().contains(student))
                .forEach(student -> students.put(student.key(), student));
        return List.copyOf(students.values());
    }

    /** A student who was removed, or who now has other news than before, is no longer in their group. */
    private List<StudentGroup> groups(List<Student> students) {
        Map<String, Student> was = byKey(stored.students());
        Set<String> unchanged = students.stream()
                .filter(student -> student.outcome()
                        == was.getOrDefault(student.key(), student).outcome())
                .map(Student::key)
                .collect(Collectors.toSet());
        return stored.groups().stream()
                .map(group -> group.keeping(unchanged::contains))
                .filter(group -> !group.students().isEmpty())
                .toList();
    }

    private static Map<String, Student> byKey(List<Student> students) {
        return students.stream()
                .collect(Collectors.toMap(
                        Student::key, student -> student, (first, again) -> first, LinkedHashMap::new));
    }

    private NoticeReading byRules(String title, String content, List<RawFile> added) {
        NoticeOrigin origin = stored.origin();
        RawNotice raw = new RawNotice(
                origin.sourceId(),
                origin.source(),
                title,
                content,
                origin.author(),
                origin.publishedAt(),
                null,
                stored.category().wireName(),
                false,
                added,
                origin.writtenAt());
        NoticeFiles files = NoticeFiles.read(raw, storedFiles, times);
        return PartChoices.asBefore(
                origin.heldParts(),
                stored.students(),
                files.complete(new NoticeReader(times)
                        .read(
                                files.notice(),
                                NoticeOrigin.of(raw, origin.publishedAt()).with(files.attachments()))));
    }

    private Set<String> membersOf(Predicate<StudentGroup> wanted) {
        return stored.groups().stream()
                .filter(wanted)
                .flatMap(group -> group.students().stream())
                .collect(Collectors.toSet());
    }
}
