package org.crier.ingest.superset;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.InputStream;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.crier.ingest.polling.LoginGuard;
import org.crier.ingest.remote.RemoteCalls;
import org.crier.ingest.remote.RemoteFailure;
import org.crier.ingest.remote.RemoteSite;
import org.crier.ingest.remote.RestClientFactory;
import org.crier.model.Json;
import org.crier.model.ingest.IngestApi;
import org.jspecify.annotations.Nullable;

/** The portal as one account sees it. It logs in when first needed, and again only when the session has ended. */
final class PortalAccount {
    static final int PAGE_SIZE = 50;
    private static final int UNAUTHORIZED = 401;
    private static final int FORBIDDEN = 403;
    private static final Set<Integer> REFUSALS = Set.of(400, UNAUTHORIZED, FORBIDDEN, 412, 422, 423);

    record Credentials(String username, String password) {}

    record LoginAnswer(@Nullable String uuid, @Nullable String sessionKey, boolean enableMfa) {}

    record SignedLink(@Nullable String url) {}

    private record Session(String student, String authorization) {}

    private final RemoteCalls calls;
    private final SupersetSettings settings;
    private final SupersetSettings.Account account;
    private final RemoteSite remote;
    private final SupersetRestClient api;
    private final LoginGuard lockouts;
    private @Nullable Session session;

    PortalAccount(
            SupersetSettings settings,
            SupersetSettings.Account account,
            RestClientFactory clients,
            RemoteCalls calls,
            LoginGuard lockouts) {
        this.calls = calls;
        this.settings = settings;
        this.account = account;
        this.remote = settings.remote();
        this.api = clients.create(SupersetRestClient.class, remote);
        this.lockouts = lockouts;
    }

    String id() {
        return account.id();
    }

    PortalList<PortalNotice> notices(int page) {
        return PortalList.of(
                get(JsonNode[].class, as -> api.notices(as.authorization(), as.student(), page, PAGE_SIZE)),
                PortalNotice.class,
                "identifier",
                "title");
    }

    PortalList<ListedJob> jobs() {
        return PortalList.of(
                get(JsonNode[].class, as -> api.jobs(as.authorization(), as.student())),
                ListedJob.class,
                "jobProfileIdentifier",
                "companyName",
                "jobProfileTitle");
    }

    JobDetail job(String id) {
        return getOfJob(JobDetail.class, as -> api.job(as.authorization(), as.student(), id));
    }

    Optional<String> documentLink(String job, String document) {
        SignedLink link =
                getOfJob(SignedLink.class, as -> api.documentLink(as.authorization(), as.student(), job, document));
        return Optional.ofNullable(link.url()).filter(url -> url.matches("https?://\\S+"));
    }

    private <T> T get(Class<T> answer, Function<Session, InputStream> request) {
        return get(answer, request, false);
    }

    /**
     * A 403 may be about this job alone, and a login for each such job could lock the account. So the list of notices tells
     * whether the session has ended.
     */
    private <T> T getOfJob(Class<T> answer, Function<Session, InputStream> request) {
        return get(answer, request, true);
    }

    private <T> T get(Class<T> answer, Function<Session, InputStream> request, boolean ofJob) {
        Session current = sessionOtherThan(null);
        try {
            return remote.json(calls.repeatable(remote, () -> request.apply(current)), answer);
        } catch (RemoteFailure failure) {
            if (failure.status() != UNAUTHORIZED && failure.status() != FORBIDDEN) {
                throw failure;
            }
            boolean inDoubt = ofJob && failure.status() == FORBIDDEN;
            if (inDoubt) {
                notices(0);
            }
            Session renewed = sessionOtherThan(inDoubt ? null : current);
            if (inDoubt && renewed.equals(current)) {
                throw failure;
            }
            return remote.json(calls.repeatable(remote, () -> request.apply(renewed)), answer);
        }
    }

    private synchronized Session sessionOtherThan(@Nullable Session ended) {
        if (session == null || session.equals(ended)) {
            session = null; // Stays so if the login fails.
            session = lockouts.logIn(IngestApi.SUPERSET, id(), account.password(), this::logIn);
        }
        return session;
    }

    private Session logIn() {
        String credentials = Json.text(new Credentials(account.email(), settings.encrypt(account.password())));
        LoginAnswer answer;
        try {
            answer = remote.json(calls.once(remote, () -> api.login(credentials)), LoginAnswer.class);
        } catch (RemoteFailure failure) {
            throw REFUSALS.contains(failure.status()) ? wrongCredentials() : failure;
        }
        if (answer.enableMfa()) {
            throw new LoginGuard.Refused(
                    account
                            + " uses multi-factor authentication (MFA), which Crier cannot answer. Turn it off, or use another account");
        }
        if (answer.uuid() == null || answer.sessionKey() == null) {
            throw wrongCredentials();
        }
        return new Session(answer.uuid(), "Custom " + answer.sessionKey());
    }

    private LoginGuard.Refused wrongCredentials() {
        return new LoginGuard.Refused(
                "The portal refused the login of " + account + ". Check its password in SUPERSET_CREDENTIALS");
    }
}
