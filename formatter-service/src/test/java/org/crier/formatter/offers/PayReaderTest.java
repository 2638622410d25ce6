package org.crier.formatter.offers;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PayReaderTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CTC: 7.5 LPA | 7.5
            at a package of INR 7,50,000 per annum | 7.5
            Salary Rs.650000/- | 6.5
            ₹1.2 Cr | 120
            CTC 6-8 LPA | 6
            between 6.5 LPA to 9 LPA | 6.5
            9 LPA for metros, 7 lakhs elsewhere | 7
            12 LPA (10 LPA fixed + 2 LPA variable) | 12
            10 LPA fixed + 2 LPA variable + Rs 50,000 joining bonus | 12.5
            Base: 10 LPA; Bonus: 1.5 lakh | 11.5
            Base 10 LPA, stocks 4 lakhs, total CTC 15 LPA | 15
            CTC of 12 LPA including a bonus of 2 lakhs | 12
            CTC 8 LPA joining in July 2026 | 8
            INR 19.75 Lakhs (Fixed 13 Lakhs, Bonus 1.75 Lakhs) | 19.75
            9 LPA (fixed), 1 LPA (variable) | 10
            Stipend: 30,000 | 3.6
            Rs 45k per month | 5.4
            stipend of 1.1 lakh a month | 13.2
            Stipend ₹25,000 pm, and on conversion a CTC of 9 LPA | 9
            CTC 5 LPA, with a bond of Rs 2,00,000 | 5
            Package for the 2026 batch: 4.25 Lacs | 4.25
            """)
    void payIsOneYearlyFigure(String text, double lpa) {
        assertThat(PayReader.lpa(text)).contains(lpa);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Report at 5 PM in LT 2",
                "Package to be told to 22103001",
                "CTC for the batch of 2026 follows",
                "Call 9811100000"
            })
    void otherNumbersAreNotPay(String text) {
        assertThat(PayReader.lpa(text)).isEmpty();
    }

    @Property(seed = "7", tries = 200)
    void anyTextGivesAPositiveFigureOrNone(
            @ForAll
                    @net.jqwik.api.constraints.CharRange(from = '+', to = '9')
                    @net.jqwik.api.constraints.Chars({' ', 'L', 'k', '₹'})
                    String text) {
        assertThat(PayReader.lpa("CTC " + text).orElse(1.0)).isPositive();
    }
}
