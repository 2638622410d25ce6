package org.crier.model.people;

import java.util.List;
import java.util.Optional;
import org.crier.model.notice.Eligibility;
import org.jspecify.annotations.Nullable;

/** The programmes that eligibility is judged for, however the portal spells them. */
public enum Programme {
    BTECH("B.Tech", Eligibility.Level.UNDERGRADUATE, "btech|be"),
    INTEGRATED(
            "Integrated M.Tech",
            Eligibility.Level.DUAL_DEGREE,
            "(integrated|intg)mtech|mtech(integrated|intg)|dualdegree"),
    MTECH("M.Tech", Eligibility.Level.POSTGRADUATE, "mtech"),
    BCA("BCA", Eligibility.Level.UNDERGRADUATE, "bca"),
    MCA("MCA", Eligibility.Level.POSTGRADUATE, "mca(years?)?"),
    BSC("B.Sc", Eligibility.Level.UNDERGRADUATE, "bsc"),
    MSC("M.Sc", Eligibility.Level.POSTGRADUATE, "msc"),
    BBA("BBA", Eligibility.Level.UNDERGRADUATE, "bba"),
    MBA("MBA", Eligibility.Level.POSTGRADUATE, "mba");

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

    public static Optional<Programme> named(@Nullable String name) {
        return SPELLINGS.find(name);
    }
}
