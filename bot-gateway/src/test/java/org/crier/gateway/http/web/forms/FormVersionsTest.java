package org.crier.gateway.http.web.forms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class FormVersionsTest {
    private final FormVersions versions = new FormVersions();
    private final String version = versions.open(talk("Hall A", "3 PM"));

    @Test
    void aFormConflictsOnlyWhereItWouldUndoANewerValue() {
        assertThat(versions.conflict(version, talk("Hall A", "3 PM"), talk("Hall B", "5 PM")))
                .isEmpty();
        assertThat(versions.conflict(version, talk("Hall B", "3 PM"), talk("Hall B", "5 PM")))
                .isEmpty();

        FormConflict conflict = versions.conflict(version, talk("Hall B", "4 PM"), talk("Hall A", "5 PM"))
                .orElseThrow();

        assertThat(conflict.differences())
                .extracting(FormConflict.Difference::label)
                .containsExactly("Venue", "Time");
        assertThat(conflict.merged("Venue", "Hall B", "Hall A")).isEqualTo("Hall B");
        assertThat(conflict.merged("Time", "4 PM", "5 PM")).isEqualTo("5 PM");
    }

    @Test
    void aPageMayReplaceWhatItSavedItselfAndNoOtherPageMay() {
        String other = versions.open(talk("Hall A", "3 PM"));
        versions.saved(version, talk("Hall B", "3 PM"));

        assertThat(versions.conflict(version, talk("Hall B", "3 PM"), talk("Hall C", "3 PM")))
                .isEmpty();
        assertThat(versions.conflict(other, talk("Hall B", "3 PM"), talk("Hall C", "3 PM")))
                .isPresent();
        assertThat(versions.conflict(version, talk("Hall A", "3 PM"), talk("Hall B", "3 PM")))
                .as("somebody has put the first value back")
                .isPresent();
    }

    @Test
    void withoutAReadableVersionEveryDifferenceIsConfirmed() {
        for (String unreadable : Arrays.asList(null, "", ":", "7", "<b>:x")) {
            assertThat(versions.conflict(unreadable, talk("Hall A", "3 PM"), talk("Hall A", "3 PM")))
                    .isEmpty();
            assertThat(versions.conflict(unreadable, talk("Hall A", "3 PM"), talk("Hall B", "3 PM")))
                    .hasValueSatisfying(
                            conflict -> assertThat(conflict.untouched()).isEmpty());
        }
    }

    @Test
    void ofALongTextOnlyTheLinesAroundTheDifferenceAreShown() {
        FormConflict.Difference difference = FormConflict.Difference.between(
                new FormField("Text", "a\nb\nc\nnew\nd\ne"), new FormField("Text", "a\nb\nc\nd\ne"));

        assertThat(difference.stored()).extracting(FormConflict.Line::text).containsExactly("…", "c", "new", "d", "…");
        assertThat(difference.stored()).filteredOn(FormConflict.Line::marked).hasSize(1);
        assertThat(difference.typed()).extracting(FormConflict.Line::text).containsExactly("…", "c", "d", "…");
    }

    private static List<FormField> talk(String venue, String time) {
        return List.of(new FormField("Venue", venue), new FormField("Time", time));
    }
}
