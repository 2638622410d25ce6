package org.crier.ingest.webportal.client;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.crier.ingest.webportal.client.WebportalException.AccountError;
import org.crier.ingest.webportal.client.WebportalException.ApiError;
import org.crier.ingest.webportal.client.WebportalException.NotLoggedIn;
import org.crier.ingest.webportal.client.WebportalException.SessionExpired;
import org.crier.ingest.webportal.client.WebportalException.Status;
import org.crier.ingest.webportal.client.WebportalResponses.AttendanceMeta;
import org.crier.ingest.webportal.client.WebportalResponses.AttendanceRow;
import org.crier.ingest.webportal.client.WebportalResponses.Event;
import org.crier.ingest.webportal.client.WebportalResponses.ExamRow;
import org.crier.ingest.webportal.client.WebportalResponses.Header;
import org.crier.ingest.webportal.client.WebportalResponses.Semester;
import org.crier.ingest.webportal.client.WebportalResponses.Subjects;
import org.crier.model.Json;
import org.jspecify.annotations.Nullable;

/** The portal as one signed-in student sees it. Every method throws {@link WebportalException}. */
public final class StudentPortal {
    private static final String ATTENDANCE = "StudentClassAttendance";
    private static final String SUBJECTS = "reqsubfaculty";
    private static final String EXAMS = "studentcommonsontroller";

    private final WebportalTransport transport;
    private final @Nullable PortalSession session;

    StudentPortal(WebportalTransport transport, @Nullable PortalSession session) {
        this.transport = transport;
        this.session = session;
    }

    public AttendanceMeta attendanceMeta() {
        ObjectNode payload = institute().put("clientid", live().clientId()).put("membertype", live().memberType());
        return WebportalTransport.as(
                transport.repeatable(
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
        return WebportalTransport.as(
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
        transport.once(request("clxuser", "changepassword", payload, false), refusal(AccountError::new));
    }

    private JsonNode ask(String area, String call, ObjectNode payload) {
        return transport.repeatable(
                request(area, call, payload, transport.protocol() == WebportalProtocol.NEWER), refusal(ApiError::new));
    }

    private Function<PortalCipher, InputStream> request(
            String area, String call, ObjectNode payload, boolean encrypted) {
        String bearer = "Bearer " + live().token();
        return cipher -> transport
                .routes()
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
        if (!session.expiresAt().isAfter(transport.clock().instant())) {
            throw new SessionExpired();
        }
        return session;
    }

    private static Function<Status, WebportalException> refusal(Function<Status, ApiError> otherwise) {
        return status -> WebportalTransport.unauthorized(status) ? new SessionExpired() : otherwise.apply(status);
    }

    private static <T> List<T> list(JsonNode items, Class<T[]> type) {
        return Arrays.stream(WebportalTransport.as(items, type))
                .filter(Objects::nonNull)
                .toList();
    }
}
