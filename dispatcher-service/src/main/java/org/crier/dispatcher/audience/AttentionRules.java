package org.crier.dispatcher.audience;

import java.util.Set;
import org.crier.model.delivery.Delivery.Sound;
import org.crier.model.delivery.Omission;
import org.crier.model.drive.Posting;
import org.crier.model.message.About;
import org.crier.model.message.About.Purpose;
import org.crier.model.notice.Category;
import org.crier.model.notice.CriteriaVerdict;
import org.crier.model.people.Preferences;
import org.crier.model.people.User;
import org.jspecify.annotations.Nullable;

/**
 * Whether a notice rings, arrives silently or is left out, for somebody whom it does not name. It is left out only on
 * evidence: a list, a criterion, or their own choice.
 *
 * @param hasNumbers it has a list, and everyone on it has a number
 */
record AttentionRules(About about, boolean revises, boolean hasNumbers, DriveStakes drive) {
    @Nullable
    Omission omission(User user, CriteriaVerdict verdict) {
        Preferences wishes = user.preferences();
        if (drive.dismissed().contains(user.id())) {
            return Omission.NOT_FOR_THEM;
        }
        if (wishes.follows(about.company())) {
            return null;
        }
        if (wishes.mutedCategories().contains(about.category())) {
            return Omission.CATEGORY;
        }
        if (wishes.mutes(about.company())) {
            return Omission.COMPANY;
        }
        if (wishes.onlyMyShortlists() && notOnItsList(user)) {
            return Omission.NOT_LISTED;
        }
        if (drive.applied().contains(user.id())) {
            return wishes.quiet() && about.purpose() == Purpose.EXTENDS_DEADLINE ? Omission.APPLIED : null;
        }
        return wishes.onlyEligibleJobs() && !among(drive.listed(), user) && ineligible(user, verdict)
                ? Omission.NOT_ELIGIBLE
                : null;
    }

    /** Null for somebody who has not chosen quiet. */
    @Nullable
    Sound sound(User user) {
        if (!user.preferences().quiet()) {
            return null;
        }
        return user.preferences().follows(about.company()) || concerns(user) ? Sound.RING : Sound.SILENT;
    }

    private boolean concerns(User user) {
        if (notOnItsList(user) || about.category() == Category.PLACEMENT_OFFER) {
            return false;
        }
        boolean asks = about.purpose() == Purpose.ASKS_ACTION;
        boolean applied = drive.applied().contains(user.id());
        if (about.category() == Category.JOB_POSTING) {
            return applied || (revises ? asks : about.change() == null);
        }
        if (about.driveId() == null) {
            return asks && (about.company() == null || about.category() != Category.SHORTLISTING);
        }
        if (drive.hasList() || among(drive.stillIn(), user)) {
            return among(drive.stillIn(), user) && about.purpose() != Purpose.EXTENDS_DEADLINE;
        }
        return applied
                || (asks
                        && about.deadline() != null
                        && about.change() == null
                        && !revises
                        && about.category() != Category.SHORTLISTING);
    }

    /** Changed criteria are news for whoever met the old ones or meets the new. Otherwise they count only against rounds and extensions. */
    private boolean ineligible(User user, CriteriaVerdict verdict) {
        Posting posting = drive.posting();
        boolean extension = about.purpose() == Purpose.EXTENDS_DEADLINE;
        if (about.eligibility() != null) {
            return verdict instanceof CriteriaVerdict.Missed
                    && (about.change() == null
                            || extension
                            || (posting != null
                                    && CriteriaVerdict.of(posting.formerEligibility(), user.profile())
                                            instanceof CriteriaVerdict.Missed));
        }
        boolean ofARound = about.category() == Category.SHORTLISTING
                ? notOnItsList(user)
                : about.startsAt() != null && about.deadline() == null;
        return (extension || ofARound)
                && posting != null
                && CriteriaVerdict.of(posting.eligibility(), user.profile()) instanceof CriteriaVerdict.Missed;
    }

    private boolean notOnItsList(User user) {
        return hasNumbers && user.profile().enrollment() != null;
    }

    private static boolean among(Set<String> numbers, User user) {
        return user.profile().enrollment() != null
                && numbers.contains(user.profile().enrollment());
    }
}
