package org.crier.gateway.people.signin;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import org.crier.gateway.people.Erasure;
import org.crier.runtime.settings.Installation;

/**
 * One-time links, and the sessions that they open. A session holds nothing but whose it is: what that person may do is
 * looked up for every request, on whichever replica.
 */
@Singleton
public class SessionService implements Erasure {
    public static final Duration LINK_LIFETIME = Duration.ofMinutes(15);
    public static final Duration LIFETIME = Duration.ofDays(30);

    private final SignInLinkRepository links;
    private final SessionRepository sessions;
    private final String publicUrl;

    public SessionService(SignInLinkRepository links, SessionRepository sessions, Installation installation) {
        this.links = links;
        this.sessions = sessions;
        this.publicUrl = installation.publicUrl();
    }

    public String newLink(long chatId) {
        return publicUrl + "/sign-in/" + links.issue(chatId);
    }

    /** Whom a link would sign in. Looking does not use it up. */
    public Optional<Long> invited(String link) {
        return links.holder(link);
    }

    /** Uses the link up, and returns the new session's secret. */
    public Optional<String> open(String link) {
        return links.holder(link).filter(chatId -> links.withdraw(link)).map(sessions::issue);
    }

    public Optional<Long> holder(String session) {
        return sessions.holder(session);
    }

    public void close(String session) {
        sessions.withdraw(session);
    }

    @Override
    public void erase(long chatId) {
        links.withdrawAll(chatId);
        sessions.withdrawAll(chatId);
    }
}
