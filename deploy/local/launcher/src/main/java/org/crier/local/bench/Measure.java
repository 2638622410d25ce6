package org.crier.local.bench;

/** What the benchmark reports. */
enum Measure {
    RATE("rate", "Messages a second at the free limit of 30", "29 or more"),
    REFUSED_PERCENT("refusedPercent", "  refused with 429, %", "under 1"),
    PAID_RATE("paidRate", "Messages a second, paid, to 20,000", "900 or more"),
    FIRST_SEND_P95_MS("firstSendP95Ms", "Accepted to first send, 95th percentile, ms", "250 or less"),
    RESIDENT_MB("residentMb", "Resident memory of the whole stack, MB", "1,000 or less"),
    CROWD_RESIDENT_MB("residentMbAt100k", "  at 100,000 subscribers", "within 10% of 1,000"),
    CHOOSING_SECONDS("choosingSeconds", "Choosing and ordering 100,000 recipients, s", "under 5"),
    READY_SECONDS("readySeconds", "Start to ready, s", "20 or less");

    final String key;
    final String label;
    final String target;

    Measure(String key, String label, String target) {
        this.key = key;
        this.label = label;
        this.target = target;
    }
}
