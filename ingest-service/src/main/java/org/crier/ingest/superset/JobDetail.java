package org.crier.ingest.superset;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.List;
import org.crier.model.Json;
import org.jspecify.annotations.Nullable;

/** A job's own page. The portal may leave out any part. */
record JobDetail(
        @Nullable String positionType,
        @Nullable String jobProfileLocation,
        @Nullable Check eligibilityCheckResult,
        @Nullable Terms jobProfile) {
    static final JobDetail NONE = new JobDetail(null, null, null, null);

    record Check(
            @JsonSetter(contentNulls = Nulls.SKIP) List<Academic> academicResults,
            @Nullable Courses courseCheckResult) {}

    record Academic(@Nullable String level, @Nullable Double required) {}

    record Courses(@JsonSetter(contentNulls = Nulls.SKIP) List<Course> openedForCourses) {}

    record Course(@Nullable String name, @Nullable Program program) {}

    record Program(@Nullable String shortName) {}

    record Terms(
            boolean allowGenderFemale,
            boolean allowGenderMale,
            boolean allowGenderOther,
            @Nullable String jobDescription,
            @Nullable String invitationCustomText,
            @Nullable String location,
            @JsonProperty("package") double amount,
            double ctcMin,
            double ctcMax,
            @JsonProperty("effectiveCTC") double effectiveCtc,
            @Nullable String ctcInterval,
            @Nullable String ctcAdditionalInfo,
            List<String> requiredSkills,
            @JsonSetter(contentNulls = Nulls.SKIP) List<Stage> stages,
            @JsonSetter(contentNulls = Nulls.SKIP) List<Attachment> documents) {
        static final Terms NONE = Json.read("{}", Terms.class);
    }

    record Stage(int sequence, @Nullable String name) {}

    record Attachment(@Nullable String identifier, @Nullable String name) {}
}
