package org.crier.local.store;

import static org.assertj.core.api.Assertions.assertThat;

import de.bwaldvogel.mongo.bson.Document;
import java.util.List;
import org.junit.jupiter.api.Test;

class NeededFieldsTest {
    private static final Document IRA = new Document("name", "Ira").append("number", "44105017");
    private static final Document VED = new Document("name", "Ved");
    private static final Document NOTICE = new Document("_id", "n")
            .append("headline", "Shortlist")
            .append("students", List.of(IRA, VED))
            .append("facts", new Document("company", "Orrel").append("stage", 2))
            .append("text", "A long text");
    private static final Document HEADLINE = new Document("headline", 1);

    @Test
    void onlyWhatIsShownTestedOrSortedByIsDecoded() {
        Document filter = new Document("$or", List.of(new Document("students.number", "44105017")));

        assertThat(read(filter, new Document("facts.stage", -1), HEADLINE))
                .isEqualTo(new Document("_id", "n")
                        .append("headline", "Shortlist")
                        .append("students", List.of(new Document("number", "44105017"), new Document()))
                        .append("facts", new Document("stage", 2)));
    }

    @Test
    void anElementThatIsNamedByItsPositionIsWhole() {
        Document first = new Document("headline", 1).append("students", new Document("$slice", 1));

        assertThat(read(new Document(), null, first).get("students")).isEqualTo(List.of(IRA, new Document()));
        assertThat(read(new Document("students.1", new Document("$exists", true)), null, HEADLINE)
                        .get("students"))
                .isEqualTo(List.of(new Document(), VED));
    }

    @Test
    void aWholeFieldIsNotNarrowedByAPathIntoIt() {
        assertThat(read(new Document("facts.stage", 2), null, new Document("facts", 1))
                        .get("facts"))
                .isEqualTo(NOTICE.get("facts"));
        assertThat(read(new Document("facts", 2), null, new Document("facts.stage", 1))
                        .get("facts"))
                .isEqualTo(NOTICE.get("facts"));
    }

    @Test
    void whereTheQueryDoesNotNameItsFieldsAllAreDecoded() {
        assertThat(read(new Document(), null, null)).isEqualTo(NOTICE);
        assertThat(read(new Document(), null, new Document("text", 0))).isEqualTo(NOTICE);
        assertThat(read(new Document(), null, new Document("students", new Document("$slice", 1))))
                .isEqualTo(NOTICE);
        assertThat(read(new Document("$expr", new Document("$eq", List.of("$text", "a"))), null, HEADLINE))
                .isEqualTo(NOTICE);
    }

    private static Document read(Document filter, Document order, Document projection) {
        return NeededFields.of(filter, order, projection).decode(Keys.encode(NOTICE));
    }
}
