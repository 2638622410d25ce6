package org.crier.gateway.http.limits;

/** Why a request's body was not taken. */
final class BodyRefusal extends RuntimeException {
    enum Reason {
        TOO_LARGE(413, "The body is larger than 10 MB", "That is larger than 10 MB. Go back, and choose fewer files."),
        NO_ROOM(
                429,
                "Crier is busy with other uploads, and did not take this request; try again in 5 s",
                "Crier is busy with other uploads. Nothing is lost: reload this page in a few seconds, and your browser"
                        + " sends the same again, with all that you typed and chose."),
        STALLED(
                408,
                "The body stopped arriving, or came at less than 1 KB a second",
                "The upload stopped on its way. Reload this page, and your browser sends the same again.");

        private final int status;
        private final String forProgram;
        private final String forBrowser;

        Reason(int status, String forProgram, String forBrowser) {
            this.status = status;
            this.forProgram = forProgram;
            this.forBrowser = forBrowser;
        }

        int status() {
            return status;
        }

        String message(String path) {
            return RequestFilter.isApi(path) ? forProgram : forBrowser;
        }
    }

    static final int RETRY_AFTER_SECONDS = 5;

    private final Reason reason;

    BodyRefusal(Reason reason) {
        super(reason.name(), null, false, false);
        this.reason = reason;
    }

    Reason reason() {
        return reason;
    }
}
