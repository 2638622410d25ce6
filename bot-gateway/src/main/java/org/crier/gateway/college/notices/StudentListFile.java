package org.crier.gateway.college.notices;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crier.gateway.audit.ExportTable;
import org.crier.gateway.bot.screens.Words;
import org.crier.kit.StoredFileSender;
import org.crier.model.Ids;
import org.crier.model.notice.RawFile;
import org.crier.model.notice.Student;
import org.crier.telegram.api.Text;
import org.crier.telegram.text.Html;

/** A notice's long list as a CSV file. It is the same for every subscriber, so Telegram gets its bytes only once. */
final class StudentListFile {
    private static final int LONGEST_NAME = 60;

    private final String id;
    private final String name;
    private final byte[] content;
    private final String caption;

    private StudentListFile(String name, byte[] content, String caption) {
        this.id = Ids.of(name, RawFile.idOf(content));
        this.name = name;
        this.content = content;
        this.caption = caption;
    }

    static StudentListFile of(ShownNotice shown) {
        List<Student> students = shown.notice().students();
        StudentCells cells = StudentCells.of(students);
        ExportTable table = new ExportTable(
                Stream.concat(Stream.of("Name"), cells.columns().stream()).toList(),
                IntStream.range(0, students.size())
                        .mapToObj(at -> Stream.concat(Stream.of(students.get(at).name()), cells.rows().get(at).stream())
                                .toList())
                        .toList());
        String words = shown.notice()
                .headline()
                .replaceAll("[^\\p{L}\\p{M}\\p{N}]+", " ")
                .strip();
        return new StudentListFile(
                (words.isEmpty() ? "Students" : Html.shorten(words, LONGEST_NAME)) + ".csv",
                table.csv(),
                "👥 " + Html.bold("The file lists " + Words.count(students.size(), "student") + ".")
                        + (students.size() < shown.studentCount()
                                ? " Each of the others is told only their own result."
                                : ""));
    }

    /** What the file holds, in Telegram HTML. */
    String caption() {
        return caption;
    }

    StoredFileSender.Outgoing withCaption(Text text) {
        return new StoredFileSender.Outgoing(id, name, false, text, () -> content);
    }
}
