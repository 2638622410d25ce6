package org.crier.model.notice;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
    private static final Fit MEETS = new Fit.Meets();
    private static final Fit UNSURE = new Fit.Unsure();

    private FitRules() {}

    static Fit judge(Eligibility eligibility, Profile profile) {
        if (profile.lacksAcademics()) {
            return UNSURE;
        }
        List<Fit> findings = new ArrayList<>();
        if (!eligibility.courses().isEmpty()) {
            findings.add(course(eligibility.courses(), profile));
        }
        if (!eligibility.batches().isEmpty()) {
            findings.add(batch(eligibility.batches(), profile.batch()));
        }
        findings.addAll(marks(eligibility.minimums(), profile));
        return findings.stream()
                .filter(Fit.Misses.class::isInstance)
                .findFirst()
                .orElse(eligibility.incomplete() || findings.isEmpty() || findings.contains(UNSURE) ? UNSURE : MEETS);
    }

    private static Fit course(List<Course> courses, Profile profile) {
        Optional<Programme> programme = Programme.named(profile.programme());
        Optional<Branch> branch = Branch.named(profile.branch());
        boolean possible = false;
        for (Course course : courses) {
            Optional<Boolean> sameProgramme = course.programme().equals(Course.ANY)
                    ? Optional.of(true)
                    : same(programme, Programme.named(course.programme()));
            Optional<Boolean> sameBranch = course.branch().equals(Course.ANY)
                    ? Optional.of(true)
                    : same(branch, Branch.named(course.branch()));
            if (sameProgramme.orElse(false) && sameBranch.orElse(false)) {
                return MEETS;
            }
            possible |= sameProgramme.orElse(true) && sameBranch.orElse(true);
        }
        String own = Stream.of(programme.map(Programme::label), branch.map(Branch::label))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(" "));
        return possible ? UNSURE : new Fit.Misses("not open to " + own);
    }

    private static <T> Optional<Boolean> same(Optional<T> own, Optional<T> wanted) {
        return own.flatMap(value -> wanted.map(value::equals));
    }

    private static Fit batch(List<Integer> batches, @Nullable Integer own) {
        if (own == null) {
            return UNSURE;
        }
        return batches.contains(own) ? MEETS : new Fit.Misses("not open to the " + own + " batch");
    }

    private static List<Fit> marks(List<Minimum> minimums, Profile profile) {
        Programme programme = Programme.named(profile.programme()).orElse(null);
        List<Fit> findings = new ArrayList<>();
        for (Minimum minimum : minimums) {
            if (minimum.programme() == null) {
                findings.add(mark(minimum, programme, profile));
                continue;
            }
            Optional<Programme> meant = Programme.named(minimum.programme());
            if (programme == null || meant.isEmpty()) {
                findings.add(UNSURE);
            } else if (meant.get() == programme) {
                findings.add(mark(minimum, programme, profile));
            }
        }
        // Criteria for other programmes only: this one's are yet to be defined.
        return findings.isEmpty() && !minimums.isEmpty() ? List.of(UNSURE) : findings;
    }

    private static Fit mark(Minimum minimum, @Nullable Programme programme, Profile profile) {
        // The portal has entries such as "7.5 PERCENT", whose meaning is a guess.
        boolean percent = minimum.scale() == Scale.PERCENT && minimum.value() > 10;
        boolean cgpa = minimum.scale() == Scale.CGPA && minimum.value() <= 10;
        Level studying = programme == null ? Level.UNDERGRADUATE : programme.level();
        if (minimum.level() == Level.CLASS_X && percent) {
            return compare(profile.classX(), minimum.value(), "needs %s%% in class X, you have %s%%");
        }
        if (minimum.level() == Level.CLASS_XII && percent) {
            return compare(profile.classXii(), minimum.value(), "needs %s%% in class XII, you have %s%%");
        }
        if (minimum.level() == studying && cgpa) {
            return compare(profile.cgpa(), minimum.value(), "needs CGPA %s, you have %s");
        }
        return UNSURE;
    }

    private static Fit compare(@Nullable Double own, double needed, String wording) {
        if (own == null) {
            return UNSURE;
        }
        return own >= needed ? MEETS : new Fit.Misses(wording.formatted(plain(needed), plain(own)));
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
