package org.crier.system.compatibility;

/** What the sample installation had handed out, which is in people's hands and not in its data. */
record Issued(
        String token,
        String revokedToken,
        String inviteLink,
        String calendarPath,
        String fullNoticeButton,
        String noticeKey,
        String pushKey) {
    static final String SECRET = "the-sample-installation-has-this-secret";
    static final String PUBLIC_URL = "https://crier.example";
    static final long STUDENT = 7001;
    /** Telegram did not answer for her, so her deliveries are parked. */
    static final long UNREACHED_PARENT = 7002;

    static final long TEACHER = 7003;
    /** From format 2 on. The roster of format 1 has Ada's family alone, without numbers. */
    static final String ROSTER = """
            Student,Class,Date of birth,Mother,Mother phone,Father,Father phone,Teacher,Court order
            Ada Holt,Maple,2019-02-03,Mira Holt,07700 900101,Jon Holt,07700 900102,Ms Okafor,
            Léa Roux,Maple,2019-06-11,Anaïs Roux,07700 900103,Paul Roux,07700 900104,Ms Okafor,Mother only
            """;

    static final String ENROLLMENT = "44105017";
}
