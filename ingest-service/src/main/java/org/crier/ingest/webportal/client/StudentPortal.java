package org.crier.ingest.webportal.client;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.crier.ingest.webportal.client.Answers.AttendanceMeta;
import org.crier.ingest.webportal.client.Answers.AttendanceRow;
import org.crier.ingest.webportal.client.Answers.Event;
import org.crier.ingest.webportal.client.Answers.ExamRow;
import org.crier.ingest.webportal.client.Answers.Header;
import org.crier.ingest.webportal.client.Answers.Semester;
import org.crier.ingest.webportal.client.Answers.Subjects;
import org.crier.ingest.webportal.client.WebportalException.AccountError;
import org.crier.ingest.webportal.client.WebportalException.ApiError;
import org.crier.ingest.webportal.client.WebportalException.NotLoggedIn;
import org.crier.ingest.webportal.client.WebportalException.SessionExpired;
import org.crier.ingest.webportal.client.WebportalException.Status;
import org.crier.model.Json;
import org.jspecify.annotations.Nullable;

/** The portal as one signed-in student sees it. Every method throws {@link WebportalException}. */
public final class StudentPortal {
    private static final String ATTENDANCE = "StudentClassAttendance";
    private static final String SUBJECTS = "reqsubfaculty";
    private static final String EXAMS = "studentcommonsontroller";

    private final Wire wire;
    private final @Nullable PortalSession session;

    StudentPortal(Wire wire, @Nullable PortalSession session) {
        this.wire = wire;
        this.session = session;
    }

    public AttendanceMeta attendanceMeta() {
        ObjectNode payload = institute().put("clientid", live().clientId()).put("membertype", live().memberType());
        return Wire.as(
                wire.repeatable(
                        request(ATTENDANCE, "getstudentInforegistrationforattendence", payload, false),
                        refusal(ApiError::new)),
                AttendanceMeta.class);
    }

    public List<AttendanceRow> attendance(Header header, Semester semester) {
        ObjectNode payload = institute()
                .put("clientid", live().clientId())
                .put("registrationcode", semester.code())
                .put("registrationid", semester.id())
                .put("stynumber", header.term());
        return list(
                ask(ATTENDANCE, "getstudentattendancedetail", payload).path("studentattendancelist"),
                AttendanceRow[].class);
    }

    /** Latest first. */
    public List<Semester> registeredSemesters() {
        return list(
                ask(SUBJECTS, "getregistrationList", institute().put("studentid", live().memberId()))
                        .path("registrations"),
                Semester[].class);
    }

    public Subjects registeredSubjects(Semester semester) {
        return Wire.as(
                ask(
                        SUBJECTS,
                        "getfaculties",
                        institute().put("studentid", live().memberId()).put("registrationid", semester.id())),
                Subjects.class);
    }

    public List<Semester> examSemesters() {
        ObjectNode payload = institute().put("clientid", live().clientId()).put("memberid", live().memberId());
        return list(
                ask(EXAMS, "getsemestercode-withstudentexamevents", payload).at("/semesterCodeinfo/semestercode"),
                Semester[].class);
    }

    public List<Event> examEvents(Semester semester) {
        return list(
                ask(EXAMS, "getstudentexamevents", institute().put("registationid", semester.id()))
                        .at("/eventcode/examevent"),
                Event[].class);
    }

    public List<ExamRow> examSchedule(Semester semester, Event event) {
        ObjectNode payload = institute()
                .put("registrationid", Objects.requireNonNullElse(event.semesterId(), semester.id()))
                .put("exameventid", event.id());
        return list(ask("studentsttattview", "getstudent-examschedule", payload).path("subjectinfo"), ExamRow[].class);
    }

    /** Never repeated: the first try may have worked. */
    public void changePassword(String oldPassword, String newPassword) {
        ObjectNode payload = Json.MAPPER
                .createObjectNode()
                .put("membertype", live().memberType())
                .put("oldpassword", oldPassword)
                .put("newpassword", newPassword)
                .put("confirmpassword", newPassword);
        wire.once(request("clxuser", "changepassword", payload, false), refusal(AccountError::new));
    }

    private JsonNode ask(String area, String call, ObjectNode payload) {
        return wire.repeatable(request(area, call, payload, wire.protocol() == Protocol.NEWER), refusal(ApiError::new));
    }

    private Function<PortalCipher, InputStream> request(
            String area, String call, ObjectNode payload, boolean encrypted) {
        String bearer = "Bearer " + live().token();
        return cipher -> wire.routes()
                .post(
                        area,
                        call,
                        cipher.localName(),
                        bearer,
                        encrypted ? Json.text(cipher.encrypt(payload.toString())) : payload.toString());
    }

    private ObjectNode institute() {
        return Json.MAPPER.createObjectNode().put("instituteid", live().instituteId());
    }

    private PortalSession live() {
        if (session == null) {
            throw new NotLoggedIn();
        }
        if (!session.expiresAt().isAfter(wire.clock().instant())) {
            throw new SessionExpired();
        }
        return session;
    }

    private static Function<Status, WebportalException> refusal(Function<Status, ApiError> otherwise) {
        return status -> Wire.unauthorized(status) ? new SessionExpired() : otherwise.apply(status);
    }

    private static <T> List<T> list(JsonNode items, Class<T[]> type) {
        return Arrays.stream(Wire.as(items, type)).filter(Objects::nonNull).toList();
    }
}
