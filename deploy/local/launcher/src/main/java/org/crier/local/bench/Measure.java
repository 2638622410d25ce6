package org.crier.local.bench;

/** What the benchmark reports. */
enum Measure {
    RATE("rate", "Messages a second at the free limit of 30", "29.5 or more"),
    REFUSED_PERCENT("refusedPercent", "  refused with 429, %", "under 1"),
    PAID_RATE("paidRate", "Messages a second, paid, to 20,000", "950 or more"),
    FIRST_SEND_P95_MS("firstSendP95Ms", "Accepted to first send, 95th percentile, ms", "150 or less"),
    RESIDENT_MB("residentMb", "Resident memory of the whole stack, MB", "500 or less"),
    CROWD_RESIDENT_MB("residentMbAt100k", "  at 100,000 subscribers", "600 or less"),
    IDLE_PERCENT("idlePercent", "Processor time while idle, % of one core", "4 or less"),
    PRESSES_RESIDENT_MB("residentMbAtPresses", "1,000 press Full notice under 1,500: memory, MB", "500 or less"),
    PRESSES_SECONDS("pressesSeconds", "  until the last has the list, s", "40 or less"),
    HELP_AMID_PRESSES_MS("helpAmidPressesMs", "  somebody else's /help meanwhile, ms", "1,000 or less"),
    LISTED_MS("listedMsAt100k", "A list of 20 among 100,000, to the last, ms", "1,000 or less"),
    CHOOSING_SECONDS("choosingSeconds", "Choosing and ordering 100,000 recipients, s", "under 5"),
    LONG_LIST_SECONDS("longListSeconds", "Reading a list of 6,400 students, s", "2 or less"),
    READY_SECONDS("readySeconds", "Start to ready, s", "6 or less");

    final String key;
    final String label;
    final String target;

    Measure(String key, String label, String target) {
        this.key = key;
        this.label = label;
        this.target = target;
    }
}
