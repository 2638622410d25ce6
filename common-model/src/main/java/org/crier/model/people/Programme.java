package org.crier.model.people;

import java.util.List;
import java.util.Optional;
import org.crier.model.notice.Eligibility;
import org.jspecify.annotations.Nullable;

/** The programmes that eligibility is judged for, however the portal spells them. */
public enum Programme {
    BTECH("B.Tech", Eligibility.Level.UNDERGRADUATE, "btech|be|bachelorof(technology|engineering)"),
    INTEGRATED(
            "Integrated M.Tech",
            Eligibility.Level.DUAL_DEGREE,
            "(integrated|intg)mtech|mtech(integrated|intg)|dualdegree"),
    MTECH("M.Tech", Eligibility.Level.POSTGRADUATE, "mtech|masteroftechnology"),
    BCA("BCA", Eligibility.Level.UNDERGRADUATE, "bca|bachelorofcomputerapplications?"),
    MCA("MCA", Eligibility.Level.POSTGRADUATE, "(mca|masterofcomputerapplications?)(years?)?"),
    BSC("B.Sc", Eligibility.Level.UNDERGRADUATE, "bsc|bachelorofscience"),
    MSC("M.Sc", Eligibility.Level.POSTGRADUATE, "msc|masterofscience"),
    BBA("BBA", Eligibility.Level.UNDERGRADUATE, "bba|bachelorofbusinessadministration"),
    MBA("MBA", Eligibility.Level.POSTGRADUATE, "(mba|masterofbusinessadministration)(years?)?");

    private static final Spellings<Programme> SPELLINGS = new Spellings<>(List.of(values()), each -> each.spellings);

    private final String label;
    private final Eligibility.Level level;
    private final String spellings;

    Programme(String label, Eligibility.Level level, String spellings) {
        this.label = label;
        this.level = level;
        this.spellings = spellings;
    }

    public String label() {
        return label;
    }

    /** The level that a student's current CGPA belongs to. */
    public Eligibility.Level level() {
        return level;
    }

    /** Whether its students are in a {@link Branch}. */
    public boolean hasBranches() {
        return this != BCA && this != MCA && this != BBA && this != MBA;
    }

    public static Optional<Programme> named(@Nullable String name) {
        return SPELLINGS.find(name);
    }
}
