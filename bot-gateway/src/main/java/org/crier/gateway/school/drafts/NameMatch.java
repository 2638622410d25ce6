package org.crier.gateway.school.drafts;

import java.util.List;

/** What a typed name stands for. */
sealed interface NameMatch {
    String typed();

    record Sure(String typed, NameCandidate choice) implements NameMatch {}

    /** It is only close, or fits several: the writer has to choose. */
    record Unsure(String typed, List<NameCandidate> choices) implements NameMatch {}

    record Unknown(String typed) implements NameMatch {}
}
