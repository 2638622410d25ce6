package org.crier.local.firstrun;

import java.io.BufferedReader;
import java.io.Console;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.crier.model.InvalidInput;
import org.jspecify.annotations.Nullable;

/** Asks questions on the terminal, or on whatever stands in for one. */
public final class Prompter {
    private final BufferedReader in;
    private final PrintStream out;
    private final @Nullable Console terminal;

    /** @param terminal where there is one, secrets are typed unseen */
    public Prompter(BufferedReader in, PrintStream out, @Nullable Console terminal) {
        this.in = in;
        this.out = out;
        this.terminal = terminal;
    }

    void say(String text) {
        out.println(text);
    }

    /** @param usual what an empty answer means */
    String ask(String question, String usual) {
        out.print(question + (usual.isEmpty() ? "" : " [" + usual + "]") + ": ");
        out.flush();
        try {
            String answer = given(in.readLine()).strip();
            return answer.isEmpty() ? usual : answer;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String askSecret(String question) {
        if (terminal == null) {
            return ask(question, "");
        }
        char[] typed = terminal.readPassword("%s: ", question);
        return given(typed == null ? null : new String(typed)).strip();
    }

    boolean confirm(String question, boolean usual) {
        return choose(question, List.of("yes", "no"), usual ? "yes" : "no").equals("yes");
    }

    /** Like {@link #confirm}, but answers that have run out mean no, so a script need not know of this question. */
    boolean offer(String question) {
        try {
            return confirm(question, false);
        } catch (InvalidInput endedEarly) {
            return false;
        }
    }

    /** The start of a choice is enough. */
    String choose(String question, List<String> choices, String usual) {
        while (true) {
            String answer = ask(question + " (" + String.join("/", choices) + ")", usual)
                    .toLowerCase(Locale.ROOT);
            Optional<String> meant =
                    choices.stream().filter(choice -> choice.startsWith(answer)).findFirst();
            if (meant.isPresent()) {
                return meant.get();
            }
            say("Please answer " + String.join(" or ", choices) + ".");
        }
    }

    private static String given(@Nullable String line) {
        if (line == null) {
            throw new InvalidInput("The answers ended early, so nothing was written.");
        }
        return line;
    }
}
