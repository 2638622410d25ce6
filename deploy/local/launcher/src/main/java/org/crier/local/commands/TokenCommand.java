package org.crier.local.commands;

import java.time.Duration;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crier.local.setup.Setup;
import org.crier.model.InvalidInput;
import org.crier.runtime.access.Tokens;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "token", description = "Print a JWT for the REST API.")
public final class TokenCommand implements Runnable {
    private static final Pattern LIFETIME = Pattern.compile("([1-9]\\d{0,4})([smhd])");

    @Parameters(paramLabel = "ROLE", description = "publisher or admin.")
    String role = "";

    @Option(names = "--lifetime", paramLabel = "TIME", description = "Such as 30m, 12h or 365d. Default: 90d.")
    String lifetime = "90d";

    @Option(names = "--name", paramLabel = "NAME", description = "Who holds it, for the audit log. Default: the role.")
    String name = "";

    @Override
    public void run() {
        InvalidInput.unless(
                Set.of(Tokens.PUBLISHER, Tokens.ADMIN).contains(role), "The role must be publisher or admin");
        System.out.println(Setup.current().tokens().issue(name.isBlank() ? role : name, role, duration(lifetime)));
    }

    static Duration duration(String text) {
        Matcher parts = LIFETIME.matcher(text);
        InvalidInput.unless(parts.matches(), "--lifetime must be a number and a unit, such as 30m, 12h or 365d");
        long amount = Long.parseLong(parts.group(1));
        return switch (parts.group(2)) {
            case "s" -> Duration.ofSeconds(amount);
            case "m" -> Duration.ofMinutes(amount);
            case "h" -> Duration.ofHours(amount);
            default -> Duration.ofDays(amount);
        };
    }
}
