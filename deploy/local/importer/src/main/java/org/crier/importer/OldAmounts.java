package org.crier.importer;

import java.util.Map;
import java.util.Optional;
import org.crier.formatter.offers.PayReader;

/** Pay in the old documents: a number, a text such as "7.5 LPA", or an object with a total or with its parts. */
final class OldAmounts {
    private static final double LAKH = 100_000;
    /** No package has this many lakhs, or so few rupees. */
    private static final double LEAST_RUPEES = 1000;

    private OldAmounts() {}

    static Optional<Double> lakhs(OldDocument old, String... names) {
        return old.part(names)
                .flatMap(OldAmounts::lakhs)
                .filter(lakhs -> lakhs > 0)
                .map(lakhs -> Math.round(lakhs * LAKH) / LAKH);
    }

    static Optional<Long> rupees(OldDocument old, String... names) {
        return lakhs(old, names).map(lakhs -> Math.round(lakhs * LAKH));
    }

    private static Optional<Double> lakhs(OldDocument value) {
        if (!value.json().isObject()) {
            return value.number("")
                    .map(number -> number >= LEAST_RUPEES ? number / LAKH : number)
                    .or(() -> value.text("").flatMap(PayReader::lpa));
        }
        return lakhs(value, "total", "total_ctc", "ctc", "total_package", "package", "lpa", "amount", "value", "min")
                .or(() -> value.json()
                        .propertyStream()
                        .map(Map.Entry::getKey)
                        .filter(name -> name.matches("\\w*(base|fixed|salary|bonus|variable|stock)\\w*"))
                        .flatMap(name -> lakhs(value, name).stream())
                        .reduce(Double::sum));
    }
}
