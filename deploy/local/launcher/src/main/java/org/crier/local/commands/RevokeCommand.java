package org.crier.local.commands;

import java.time.Duration;
import java.util.concurrent.Callable;
import org.crier.local.setup.ServiceClient;
import org.crier.local.setup.Setup;
import org.crier.runtime.access.Tokens;
import org.crier.runtime.settings.Service;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "revoke", description = "Make the running installation refuse a token from now on.")
public final class RevokeCommand implements Callable<Integer> {
    record Revocation(String token) {}

    @Parameters(paramLabel = "TOKEN", description = "As ./crier token printed it.")
    String token = "";

    @Override
    public Integer call() throws InterruptedException {
        new ServiceClient(Setup.current(), Service.GATEWAY, Tokens.ADMIN)
                .post("/api/tokens/revoke", new Revocation(token), Duration.ofSeconds(30));
        System.out.println("The token is revoked.");
        return 0;
    }
}
