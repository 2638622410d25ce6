package org.crier.ingest.webportal.client;

import org.crier.telegram.text.Html;
import org.jspecify.annotations.Nullable;

/** Every way in which a call to the portal can fail. The message is a sentence that tells the student what to do. */
public abstract sealed class WebportalException extends RuntimeException {
    /** The portal's own account of an answer. */
    public record Status(
            @Nullable String responseStatus,
            @Nullable String responseCode,
            @Nullable String responseMessage) {
        String quoted() {
            return responseMessage == null || responseMessage.isBlank()
                    ? ""
                    : " It says: “" + Html.shorten(responseMessage.strip(), 200) + "”";
        }
    }

    private WebportalException(String advice) {
        super(advice);
    }

    public String advice() {
        return String.valueOf(getMessage());
    }

    /** The portal answered, and said no. */
    public static sealed class ApiError extends WebportalException {
        private final Status status;

        ApiError(Status status) {
            this("The Webportal would not give that just now. Try again later.", status);
        }

        private ApiError(String advice, Status status) {
            super(advice + status.quoted());
            this.status = status;
        }

        public Status status() {
            return status;
        }
    }

    public static final class LoginError extends ApiError {
        private LoginError(String advice, Status status) {
            super(advice, status);
        }

        static LoginError ofCaptcha(Status status) {
            return new LoginError(
                    "The Webportal did not accept the captcha or the enrollment number. Check the number, and answer the new captcha.",
                    status);
        }

        static LoginError ofPassword(Status status) {
            return new LoginError(
                    "The Webportal did not accept the password. Try again, or reset it there if your account is blocked.",
                    status);
        }
    }

    public static final class AccountError extends ApiError {
        AccountError(Status status) {
            super("The Webportal did not change the password. Check the old one, or choose another new one.", status);
        }
    }

    /** Only signing in helps. */
    public abstract static sealed class SessionError extends WebportalException {
        private SessionError(String advice) {
            super(advice);
        }
    }

    public static final class NotLoggedIn extends SessionError {
        NotLoggedIn() {
            super("You are not signed in to the Webportal. Sign in again for fresh data.");
        }
    }

    public static final class SessionExpired extends SessionError {
        SessionExpired() {
            super("Your Webportal session has expired. Sign in again for fresh data.");
        }
    }

    /** No answer, or none that can be read. */
    public static final class Unreachable extends WebportalException {
        Unreachable(RuntimeException cause) {
            super("The Webportal is not answering. Try again in a few minutes.");
            initCause(cause);
        }
    }
}
