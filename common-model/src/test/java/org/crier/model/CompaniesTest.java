package org.crier.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.AlphaChars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompaniesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Halcyon Grid India Pvt. Ltd. | HALCYON GRID
            The Quill & Ink Company      | Quill and Ink
            Marigold Systems (MGS)       | marigold-systems
            Café Étoile                  | Cafe Etoile
            """)
    void spellingsOfOneCompanyAgree(String one, String other) {
        assertThat(Companies.key(one)).isEqualTo(Companies.key(other));
    }

    @ParameterizedTest
    @CsvSource({"Halcyon Grid, Halcyon Foods", "India, Limited", "(Stealth), (Other)", "नभ, नभा", "Studio 4, Studio 5"})
    void differentCompaniesDiffer(String one, String other) {
        assertThat(Companies.key(one)).isNotEmpty().isNotEqualTo(Companies.key(other));
    }

    @Property(seed = "12", tries = 200)
    void caseAndALegalFormChangeNothing(@ForAll @AlphaChars @StringLength(min = 4, max = 20) String name) {
        assertThat(Companies.key(" " + name.toUpperCase(Locale.ROOT) + ", Pvt Ltd"))
                .isEqualTo(Companies.key(name));
    }
}
