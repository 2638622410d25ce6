package org.crier.gateway.college.welcome;

/** What a student means by a message that is no command. */
sealed interface PlainWords {
    /** @param certain it stands alone, and does not look like a phone's */
    record EnrollmentNumber(String number, boolean certain) implements PlainWords {}

    record Command(String name, String argument) implements PlainWords {}

    /** Words that may be in a notice. */
    record Search(String words) implements PlainWords {}
}
