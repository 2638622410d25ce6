package org.crier.formatter.llm;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.crier.formatter.outcomes.NoticeOutline;
import org.crier.formatter.outcomes.Wording;
import org.crier.model.notice.Detail;
import org.crier.model.notice.StudentGroup;
import org.crier.model.notice.StudentOutcome;
import org.crier.telegram.text.Html;

/**
 * Decides which of the model's claims about groups stand. Good news needs sentences that exist and have no denial or condition,
 * and a second call that agrees. Where the model and the rules disagree, the group is left to the office.
 */
record GroupClaimChecker(NumberedOutline outline, List<NoticeClaims.GroupClaim> claims) {
    private static final int LONGEST_WORDS = 300;
    private static final Pattern OF_NO_RESULT = Pattern.compile("(?i)\\b(?:registered|absent|absentees|defaulters)\\b");

    boolean needsSecondOpinion() {
        return !groups(claims).equals(groups(List.of()));
    }

    List<StudentGroup> groups(List<NoticeClaims.GroupClaim> secondOpinion) {
        List<StudentGroup> byRules = outline.notice().reading().groups();
        return IntStream.range(0, byRules.size())
                .mapToObj(at -> about(at, claims)
                        .map(claim -> checked(byRules.get(at), claim, about(at, secondOpinion), wordsAbove(at)))
                        .orElse(byRules.get(at)))
                .toList();
    }

    private StudentGroup checked(
            StudentGroup group,
            NoticeClaims.GroupClaim claim,
            Optional<NoticeClaims.GroupClaim> second,
            String wordsAbove) {
        StudentOutcome news =
                NoticeClaims.named(StudentOutcome.values(), claim.news()).orElse(null);
        if (!group.unsettled()) {
            boolean stands =
                    news == group.outcome() || (news == null && !group.outcome().good());
            return stands ? group : group.reopened();
        }
        List<String> cited = claim.sentenceIds().stream()
                .distinct()
                .flatMap(id -> outline.sentence(id).stream())
                .toList();
        Detail status = group.status();
        boolean grounded =
                cited.size() == claim.sentenceIds().stream().distinct().count()
                        && (status != null || !cited.isEmpty() || news == StudentOutcome.LISTED);
        if (news == null || !grounded || !outline.whole()) {
            return group;
        }
        boolean asserted = status == null
                ? cited.stream().allMatch(sentence -> Wording.asserts(sentence) && !Wording.restricts(sentence))
                : Wording.asserts(status.value());
        boolean conditional = Wording.supposes(wordsAbove) || cited.stream().anyMatch(Wording::supposes);
        if (news.good()
                && !(asserted
                        && !conditional
                        && !OF_NO_RESULT
                                .matcher(outline.notice().outline().title())
                                .find()
                        && second.filter(other -> other.news() == claim.news()).isPresent())) {
            return group;
        }
        return group.settled(news, StudentGroup.Reader.MODEL)
                .restingOn(
                        status != null || cited.isEmpty() || cited.contains(group.words())
                                ? group.words()
                                : Html.shorten(cited.get(cited.size() - 1), LONGEST_WORDS));
    }

    /** The sentence that names a group or stands right above it, whose condition counts whether or not it is cited. */
    private String wordsAbove(int group) {
        NoticeOutline notice = outline.notice().outline();
        int place = notice.groups().get(group).places().get(0);
        String own = notice.statements().get(place).words();
        return own.isEmpty() && place > 0 ? notice.statements().get(place - 1).words() : own;
    }

    /** Two claims about one group count as none. */
    private static Optional<NoticeClaims.GroupClaim> about(int place, List<NoticeClaims.GroupClaim> claims) {
        List<NoticeClaims.GroupClaim> own = claims.stream()
                .filter(claim -> ("G" + (place + 1)).equalsIgnoreCase(claim.groupId()))
                .toList();
        return own.size() == 1 ? Optional.of(own.get(0)) : Optional.empty();
    }
}
