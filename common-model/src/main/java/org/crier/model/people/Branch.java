package org.crier.model.people;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The branches that eligibility is judged for, however the portal spells them. */
public enum Branch {
    CSE("CSE", "cse?|computerscience((and)?engineering)?"),
    IT("IT", "it|informationtechnology"),
    ECE("ECE", "ece|electronics(and)?communications?(engineering)?"),
    BIOTECHNOLOGY("Biotechnology", "bt|biotech(nology)?"),
    VLSI("VLSI", "vlsi"),
    ELECTRICAL("Electrical", "eee?|electrical(engineering)?"),
    MECHANICAL("Mechanical", "me|mechanical(engineering)?"),
    CIVIL("Civil", "civil(engineering)?");

    private static final Spellings<Branch> SPELLINGS = new Spellings<>(List.of(values()), each -> each.spellings);

    private final String label;
    private final String spellings;

    Branch(String label, String spellings) {
        this.label = label;
        this.spellings = spellings;
    }

    public String label() {
        return label;
    }

    public static Optional<Branch> named(@Nullable String name) {
        return SPELLINGS.find(name);
    }
}
