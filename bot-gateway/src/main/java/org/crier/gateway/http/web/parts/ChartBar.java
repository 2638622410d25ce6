package org.crier.gateway.http.web.parts;

/**
 * One bar of a chart. Its length is an SVG attribute, since the content security policy allows no inline style.
 *
 * @param percent of the full length
 */
public record ChartBar(String label, String value, String note, long percent) {
    /** What is more than nothing can always be seen, and what is less than all never looks complete. */
    public static long share(double part, double whole) {
        return part <= 0 || whole <= 0 ? 0 : Math.max(1, Math.min(100, (long) (100 * part / whole)));
    }

    public long rest() {
        return 100 - percent;
    }
}
