package org.crier.model.placement;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** An amount in rupees for each year or month. */
public record Pay(long rupees, boolean monthly) {
    private static final long LAKH = 100_000;

    /** {@code ₹8.5 LPA}, or {@code ₹1,20,000 a month}. */
    public String display() {
        if (monthly || rupees < LAKH) {
            return amount() + (monthly ? " a month" : "");
        }
        return lpa((double) rupees / LAKH);
    }

    /** {@code ₹1,50,000}, with no word of a period. */
    public String amount() {
        return "₹" + grouped(rupees);
    }

    public static String lpa(double lakhs) {
        return "₹"
                + BigDecimal.valueOf(lakhs)
                        .setScale(2, RoundingMode.HALF_UP)
                        .stripTrailingZeros()
                        .toPlainString() + " LPA";
    }

    /** Indian grouping: the last three digits, then pairs. */
    private static String grouped(long amount) {
        return Long.toString(amount).replaceAll("(\\d)(?=(\\d\\d)*\\d{3}$)", "$1,");
    }
}
