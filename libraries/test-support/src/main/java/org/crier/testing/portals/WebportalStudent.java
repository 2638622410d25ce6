package org.crier.testing.portals;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.crier.model.InvalidInput;
import org.crier.model.Json;

/** What {@link FakeWebportal} knows of one student, and answers once they are signed in. */
public final class WebportalStudent {
    private static final String SEMESTERS = "[{\"registrationid\":\"R6\",\"registrationcode\":\"EVEN\"}]";

    private record ExamRow(String subjectdesc, String datetime, String datetimeupto, String roomcode, String seatno) {}

    private final Map<String, ExamRow> exams = new ConcurrentHashMap<>();
    private final String member;
    private volatile String password = FakeWebportal.PASSWORD;
    private volatile String attendance = "[]";

    WebportalStudent(String enrollment) {
        this.member = "M" + enrollment;
    }

    /** @param rows as the portal writes them */
    public void attends(String rows) {
        attendance = rows;
    }

    /** Schedules an exam, or moves it. */
    public void sits(String subject, LocalDate day, String room, String seat) {
        exams.put(
                subject,
                new ExamRow(
                        subject,
                        DateTimeFormatter.ofPattern("dd/MM/uuuu").format(day),
                        "09:30 am to 12:30 pm",
                        room,
                        seat));
    }

    public void drops(String subject) {
        exams.remove(subject);
    }

    boolean hasPassword(String given) {
        return password.equals(given);
    }

    String answer(String path, JsonNode body) {
        String fields = body.properties().stream()
                .map(field -> field.getKey() + "=" + field.getValue().asText())
                .sorted()
                .collect(Collectors.joining(" "));
        if (path.equals("/clxuser/changepassword")) {
            InvalidInput.unless(
                    hasPassword(body.path("oldpassword").asText())
                            && body.path("newpassword").equals(body.path("confirmpassword")),
                    "Old password is wrong");
            password = body.path("newpassword").asText();
            return "null";
        }
        return switch (path + " " + fields.replace(member, "own").replace("instituteid=I1", "I1")) {
            case "/StudentClassAttendance/getstudentInforegistrationforattendence clientid=LAKE I1 membertype=S" ->
                "{\"headerlist\":[{\"stynumber\":\"6\"}],\"semlist\":" + SEMESTERS + "}";
            case "/StudentClassAttendance/getstudentattendancedetail clientid=LAKE I1 registrationcode=EVEN registrationid=R6 stynumber=6" ->
                "{\"studentattendancelist\":" + attendance + "}";
            case "/reqsubfaculty/getregistrationList I1 studentid=own" -> "{\"registrations\":" + SEMESTERS + "}";
            case "/reqsubfaculty/getfaculties I1 registrationid=R6 studentid=own" ->
                "{\"totalcreditpoints\":21.5,\"registrations\":[{\"subjectdesc\":\"Optics\",\"credits\":4,\"employeename\":\"Dr Bose\"}]}";
            case "/studentcommonsontroller/getsemestercode-withstudentexamevents clientid=LAKE I1 memberid=own" ->
                "{\"semesterCodeinfo\":{\"semestercode\":" + SEMESTERS + "}}";
            case "/studentcommonsontroller/getstudentexamevents I1 registationid=R6" ->
                "{\"eventcode\":{\"examevent\":[{\"exameventid\":\"E1\",\"exameventdesc\":\"Mid-term\",\"eventfrom\":1770000000000},{\"exameventid\":\"E2\"}]}}";
            case "/studentsttattview/getstudent-examschedule exameventid=E1 I1 registrationid=R6" -> schedule();
            default -> throw new InvalidInput("No data found");
        };
    }

    private String schedule() {
        InvalidInput.unless(!exams.isEmpty(), "No data found");
        return Json.text(Map.of("subjectinfo", exams.values()));
    }
}
