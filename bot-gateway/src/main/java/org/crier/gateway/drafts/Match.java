package org.crier.gateway.drafts;

import java.util.List;

/** What a typed name stands for. */
sealed interface Match {
    String typed();

    record Sure(String typed, Choice choice) implements Match {}

    /** It is only close, or fits several: the writer has to choose. */
    record Unsure(String typed, List<Choice> choices) implements Match {}

    record Unknown(String typed) implements Match {}
}
