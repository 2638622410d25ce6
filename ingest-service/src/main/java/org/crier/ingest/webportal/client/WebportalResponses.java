package org.crier.ingest.webportal.client;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the portal's calls answer. Odd spellings are its own, and any field may be missing. */
public final class WebportalResponses {
    private WebportalResponses() {}

    public record Semester(
            @JsonProperty("registrationid") String id,
            @JsonProperty("registrationcode") String code) {}

    /** The first of each list is the latest. */
    public record AttendanceMeta(
            @JsonProperty("headerlist") List<Header> headers,
            @JsonProperty("semlist") List<Semester> semesters) {}

    public record Header(
            @Nullable String name,
            @JsonProperty("programdesc") @Nullable String programme,
            @JsonProperty("branchdesc") @Nullable String branch,
            @JsonProperty("stynumber") String term) {}

    /** @param percent the portal's own figure */
    public record Classes(int attended, int held, @Nullable Double percent) {}

    /** @param theory lectures and tutorials, which the portal counts together */
    public record AttendanceRow(String subject, Classes theory, Classes practical) {
        /** Numbers come as numbers, as text, or not at all. */
        @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
        static AttendanceRow of(JsonNode row) {
            return new AttendanceRow(
                    row.path("subjectcode").asText("Unnamed subject"),
                    new Classes(
                            count(row, "Ltotalpres") + count(row, "Ttotalpres"),
                            count(row, "Ltotalclass") + count(row, "Ttotalclass"),
                            percent(row, "LTpercantage", "Lpercentage", "Tpercentage")),
                    new Classes(count(row, "Ptotalpres"), count(row, "Ptotalclass"), percent(row, "Ppercentage")));
        }

        private static int count(JsonNode row, String field) {
            return (int) row.path(field).asDouble();
        }

        private static @Nullable Double percent(JsonNode row, String... fields) {
            return Arrays.stream(fields)
                    .map(row::path)
                    .filter(JsonNode::isValueNode)
                    .map(JsonNode::asText)
                    .filter(text -> text.matches("\\d+(\\.\\d+)?"))
                    .map(Double::valueOf)
                    .findFirst()
                    .orElse(null);
        }
    }

    public record Subjects(
            @JsonProperty("totalcreditpoints") double credits,
            @JsonProperty("registrations") List<Subject> subjects) {}

    /** @param component L, T or P: lecture, tutorial or practical */
    public record Subject(
            @JsonProperty("subjectid") @Nullable String id,
            @JsonProperty("subjectcode") @Nullable String code,
            @JsonProperty("subjectdesc") @Nullable String name,
            @JsonProperty("subjectcomponentcode") @Nullable String component,
            double credits,
            @JsonProperty("employeename") @Nullable String teacher,
            @JsonProperty("employeecode") @Nullable String teacherCode,
            @JsonProperty("minorsubject") @Nullable String minor,
            @JsonProperty("audtsubject") @Nullable String audited,
            @JsonProperty("stytype") @Nullable String type,
            @Nullable String remarks) {}

    public record Event(
            @JsonProperty("exameventid") String id,
            @JsonProperty("exameventcode") @Nullable String code,
            @JsonProperty("exameventdesc") @Nullable String name,
            @JsonProperty("registrationid") @Nullable String semesterId,
            @JsonProperty("eventfrom") @Nullable Instant from) {}

    /** @param until often the whole range, such as {@code 10:00 am to 11:00 am} */
    public record ExamRow(
            @JsonProperty("subjectdesc") @Nullable String subject,
            @JsonProperty("datetime") @Nullable String date,
            @JsonProperty("datetimefrom") @Nullable String from,
            @JsonProperty("datetimeupto") @Nullable String until,
            @JsonProperty("roomcode") @Nullable String room,
            @JsonProperty("seatno") @Nullable String seat) {}
}
