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
    static final String ENROLLMENT = "44105017";
}
