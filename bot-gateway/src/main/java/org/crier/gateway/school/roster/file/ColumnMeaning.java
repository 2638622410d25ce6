package org.crier.gateway.school.roster.file;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** What an admin can say that a column holds. */
public enum ColumnMeaning {
    STUDENT("Student"),
    STUDENT_FIRST_NAME("Student first name"),
    STUDENT_SURNAME("Student surname"),
    STUDENT_ID("Student ID"),
    CLASS("Class"),
    GROUPS("Groups"),
    PARENT("Parent"),
    PARENT_FIRST_NAME("Parent first name"),
    PARENT_SURNAME("Parent surname"),
    PHONE("Phone"),
    TEACHER("Teacher"),
    STATUS("Student status"),
    HAS_CUSTODY("Has custody"),
    COURT_ORDER("Court order"),
    LEFT_OUT("Leave out");

    private final String label;

    ColumnMeaning(String label) {
        this.label = label;
    }

    /** Also the heading that the reader takes in place of the file's own. */
    public String label() {
        return label;
    }

    @JsonValue
    public String wireName() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Two such columns are of two people. */
    boolean numbered() {
        return this == PARENT || this == PARENT_FIRST_NAME || this == PARENT_SURNAME || this == TEACHER;
    }
}
