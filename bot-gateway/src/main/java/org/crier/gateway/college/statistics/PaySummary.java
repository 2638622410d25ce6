package org.crier.gateway.college.statistics;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** Pay in lakhs a year. Unknown pay is left out, and none at all gives zeros. */
record PaySummary(double average, double median, double highest) {
    static PaySummary of(DoubleStream pay) {
        double[] known = pay.filter(lpa -> lpa > 0).sorted().toArray();
        int count = known.length;
        return count == 0
                ? new PaySummary(0, 0, 0)
                : new PaySummary(
                        Arrays.stream(known).sum() / count,
                        (known[(count - 1) / 2] + known[count / 2]) / 2,
                        known[count - 1]);
    }

    static double rounded(double value) {
        return Math.round(value * 100) / 100.0;
    }
}
