package org.crier.formatter.policies;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.time.Instant;
import java.time.ZoneId;
import org.crier.formatter.reading.NoticeOrigin;
import org.crier.formatter.reading.NoticeReader;
import org.crier.model.Times;
import org.crier.model.notice.RawNotice;
import org.crier.model.placement.Policy;
import org.crier.runtime.store.Database;
import org.crier.runtime.store.Store;
import org.crier.testing.TestDatabase;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class PolicyMailHandlerTest {
    private static final Times TIMES = new Times(ZoneId.of("Asia/Kolkata"));
    private static final Instant MAY = Instant.parse("2026-05-04T20:00:00Z");
    private static final Instant JUNE = Instant.parse("2026-06-10T05:00:00Z");
    private static final String RULES = """
            <p><b>Who may sit</b></p><ol><li>No backlogs<ul><li>a_b * 2 &lt;3</li></ul></li><li>See <a href="ftp://x">the <b>cell </b></a>first</li></ol>
            <h3>Offers</h3><p>One offer each.</p><p>OFFERS</p><table><tr><td>Dream</td><td>12 LPA</td></tr></table>""";

    private final Database database = TestDatabase.ofService();
    private final PolicyMailHandler mails = new PolicyMailHandler(new PolicyRepository(), TIMES);

    @Test
    void aPolicyMailBecomesItsBatchsDocument() {
        assertThat(take("Fwd: Placement Policy for the 2023-27 batch", RULES, MAY))
                .isTrue();

        Policy policy = database.policies().get(2027).orElseThrow();
        assertThat(policy.slug()).isEqualTo("placement-policy-2027");
        assertThat(policy.badge()).isEqualTo("PLACEMENT POLICY 2027");
        assertThat(policy.toc())
                .extracting(heading -> heading.level() + heading.id())
                .containsExactly("2who-may-sit", "3offers", "2offers-1");
        assertThat(policy.content())
                .contains("1. No backlogs\n    - a\\_b \\* 2 \\<3\n2. See the **cell** first", "- Dream · 12 LPA");
    }

    @Test
    void aLaterMailReplacesTheContentAndAReplayOfTheFirstDoesNot() {
        take("Placement Policy 2027", RULES, MAY);
        take(
                "Revised placement policy",
                "<p>For students graduating in 2027.</p>" + RULES.replace("One offer", "Two offers"),
                JUNE);
        take("Placement Policy 2027", RULES, MAY);

        Policy policy = database.policies().get(2027).orElseThrow();
        assertThat(policy.title()).isEqualTo("Placement Policy");
        assertThat(policy.content()).contains("Two offers");
        assertThat(policy.updatedDates()).containsExactly("2026-05-05", "2026-06-10");
    }

    @ParameterizedTest
    @CsvSource({
        "Reminder: placement policy 2027,",
        "Placement policy,",
        "Policy Analyst at Quillon for the 2027 batch,",
        "Placement policy 2027,'Dear students, please find attached the policy for your batch. Read it with care.'"
    })
    void aMailThatIsNotThePolicyItselfChangesNothing(String subject, @Nullable String body) {
        assertThat(take(subject, body == null ? RULES : body, MAY)).isFalse();
        assertThat(database.policies().count(Store.ALL)).isZero();
    }

    private boolean take(String subject, String html, Instant at) {
        RawNotice raw = new RawNotice("m", "email", subject, html, null, at, null, null, false);
        return mails.take(raw, new NoticeReader(TIMES).read(raw, NoticeOrigin.of(raw, at)));
    }
}
