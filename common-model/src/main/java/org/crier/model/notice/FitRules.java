package org.crier.model.notice;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crier.model.notice.Eligibility.Course;
import org.crier.model.notice.Eligibility.Level;
import org.crier.model.notice.Eligibility.Minimum;
import org.crier.model.notice.Eligibility.Scale;
import org.crier.model.people.Branch;
import org.crier.model.people.Profile;
import org.crier.model.people.Programme;
import org.jspecify.annotations.Nullable;

/** A miss is only claimed when it is certain, because a student may have chosen not to hear of such jobs. */
final class FitRules {
    static final String UNREAD = "other conditions";

    private static final String BACKLOGS = "backlogs";
    private static final String PROGRAMME = "programme";
    private static final String BRANCH = "branch";
    private static final String BATCH = "batch";

    private final Profile profile;
    private final @Nullable Programme programme;
    private final List<String> misses = new ArrayList<>();
    private final Set<String> fitting = new LinkedHashSet<>();
    private final Set<String> lacking = new LinkedHashSet<>();
    private final Set<String> unjudged = new LinkedHashSet<>();

    private FitRules(Profile profile) {
        this.profile = profile;
        this.programme = Programme.named(profile.programme()).orElse(null);
    }

    static CriteriaVerdict judge(Eligibility eligibility, Profile profile) {
        return profile.lacksAcademics() ? new CriteriaVerdict.None() : new FitRules(profile).verdict(eligibility);
    }

    static Fit apartFromBacklogs(CriteriaVerdict verdict) {
        if (verdict instanceof CriteriaVerdict.Missed missed) {
            return new Fit.Misses(missed.reason());
        }
        boolean open = verdict instanceof CriteriaVerdict.Partial partial
                && !(partial.lacking().isEmpty() && partial.unjudged().equals(List.of(BACKLOGS)));
        return verdict.fitsAsFarAsKnown() && !open ? new Fit.Meets() : new Fit.Unsure();
    }

    private CriteriaVerdict verdict(Eligibility eligibility) {
        if (!eligibility.courses().isEmpty()) {
            checkCourse(eligibility.courses());
        }
        if (!eligibility.batches().isEmpty()) {
            checkBatch(eligibility.batches());
        }
        checkMarks(eligibility.minimums());
        if (eligibility.noBacklogs()) {
            unjudged.add(BACKLOGS);
        }
        if (eligibility.incomplete()) {
            unjudged.add(UNREAD);
        }
        if (!misses.isEmpty()) {
            return new CriteriaVerdict.Missed(misses.get(0));
        }
        if (lacking.isEmpty() && unjudged.isEmpty()) {
            return fitting.isEmpty() ? new CriteriaVerdict.None() : new CriteriaVerdict.Met();
        }
        return new CriteriaVerdict.Partial(List.copyOf(fitting), List.copyOf(lacking), List.copyOf(unjudged));
    }

    private void checkCourse(List<Course> courses) {
        Optional<Programme> ownProgramme = Optional.ofNullable(programme);
        Optional<Branch> branch = Branch.named(profile.branch());
        boolean programmeInDoubt = false;
        boolean branchInDoubt = false;
        for (Course course : courses) {
            boolean anyBranch = course.branch().equals(Course.ANY);
            Optional<Boolean> sameProgramme = course.programme().equals(Course.ANY)
                    ? Optional.of(true)
                    : same(ownProgramme, Programme.named(course.programme()));
            Optional<Boolean> sameBranch = anyBranch ? Optional.of(true) : same(branch, Branch.named(course.branch()));
            if (sameProgramme.orElse(false) && sameBranch.orElse(false)) {
                fitting.add(anyBranch ? PROGRAMME : BRANCH);
                return;
            }
            if (sameProgramme.orElse(true) && sameBranch.orElse(true)) {
                programmeInDoubt |= sameProgramme.isEmpty();
                branchInDoubt |= sameBranch.isEmpty();
            }
        }
        if (programmeInDoubt) {
            (profile.programme() == null ? lacking : unjudged).add(PROGRAMME);
        }
        if (branchInDoubt) {
            boolean canBeAdded = profile.branch() == null && (programme == null || programme.hasBranches());
            (canBeAdded ? lacking : unjudged).add(BRANCH);
        }
        if (!programmeInDoubt && !branchInDoubt) {
            misses.add(Stream.of(ownProgramme.map(Programme::label), branch.map(Branch::label))
                    .flatMap(Optional::stream)
                    .collect(Collectors.joining(" ", "not open to ", "")));
        }
    }

    private static <T> Optional<Boolean> same(Optional<T> own, Optional<T> wanted) {
        return own.flatMap(value -> wanted.map(value::equals));
    }

    private void checkBatch(List<Integer> batches) {
        Integer own = profile.batch();
        if (own == null) {
            lacking.add(BATCH);
        } else if (batches.contains(own)) {
            fitting.add(BATCH);
        } else {
            misses.add("not open to the " + own + " batch");
        }
    }

    private void checkMarks(List<Minimum> minimums) {
        boolean onlyForOthers = !minimums.isEmpty();
        for (Minimum minimum : minimums) {
            Programme meant = Programme.named(minimum.programme()).orElse(null);
            if (minimum.programme() == null || (meant != null && meant == programme)) {
                checkMark(minimum);
            } else if (meant != null && programme != null) {
                continue;
            } else if (meant != null && profile.programme() == null) {
                lacking.add(PROGRAMME);
            } else {
                unjudged.add("marks");
            }
            onlyForOthers = false;
        }
        // Where only other programmes have minimums, those of the student's programme are yet to be defined.
        if (onlyForOthers) {
            unjudged.add("marks");
        }
    }

    private void checkMark(Minimum minimum) {
        // The portal has entries such as "7.5 PERCENT", whose meaning is a guess.
        boolean percent = minimum.scale() == Scale.PERCENT && minimum.value() > 10;
        boolean cgpa = minimum.scale() == Scale.CGPA && minimum.value() <= 10;
        Level level = minimum.level();
        if (level == Level.CLASS_X && percent) {
            compare("class X score", profile.classX(), minimum.value(), "needs %s%% in class X, you have %s%%");
        } else if (level == Level.CLASS_XII && percent) {
            compare("class XII score", profile.classXii(), minimum.value(), "needs %s%% in class XII, you have %s%%");
        } else if (cgpa && level == (programme == null ? Level.UNDERGRADUATE : programme.level())) {
            compare("CGPA", profile.cgpa(), minimum.value(), "needs CGPA %s, you have %s");
        } else if (cgpa && profile.programme() == null && (level == Level.POSTGRADUATE || level == Level.DUAL_DEGREE)) {
            lacking.add(PROGRAMME);
        } else {
            unjudged.add(
                    switch (level) {
                        case CLASS_X -> "class X marks";
                        case CLASS_XII -> "class XII marks";
                        case UNDERGRADUATE -> "UG marks";
                        case POSTGRADUATE -> "PG marks";
                        case DUAL_DEGREE -> "dual degree marks";
                        case OTHER -> "other marks";
                    });
        }
    }

    private void compare(String name, @Nullable Double own, double needed, String wording) {
        if (own == null) {
            lacking.add(name);
        } else if (own >= needed) {
            fitting.add(name);
        } else {
            misses.add(wording.formatted(plain(needed), plain(own)));
        }
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
