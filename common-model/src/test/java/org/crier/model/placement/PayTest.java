package org.crier.model.placement;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PayTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            850000   | false | ₹8.5 LPA
            1000000  | false | ₹10 LPA
            1234567  | false | ₹12.35 LPA
            60000    | false | ₹60,000
            120000   | true  | ₹1,20,000 a month
            12345678 | true  | ₹1,23,45,678 a month
            900      | true  | ₹900 a month
            """)
    void readsAsInIndia(long rupees, boolean monthly, String shown) {
        assertThat(new Pay(rupees, monthly).display()).isEqualTo(shown);
    }
}
