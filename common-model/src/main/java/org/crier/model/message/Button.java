package org.crier.model.message;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.crier.model.InvalidInput;
import org.jspecify.annotations.Nullable;

/**
 * A button under a message: it opens {@code url}, or hands {@code action} to the gateway. An action is
 * {@code name:argument}. In a channel or group it becomes a link that opens the bot with the same action.
 */
public record Button(
        String label, @Nullable String action, @Nullable String url) {
    /** Brings a whole notice; the argument is its id in {@code Notices}. */
    public static final String FULL_NOTICE = "full";

    /** The argument is the notice's thread id. */
    public static final String REMIND_ME = "remind";

    /** The argument is the notice's thread id. */
    public static final String APPLIED = "applied";

    /** The argument is the notice's thread id. */
    public static final String NOT_FOR_ME = "notforme";

    /** Brings a file of a notice; the argument is the notice's id, a hyphen and the file's id. */
    public static final String FILE = "file";

    /** Begins the start payload {@code do_<name>_<argument>} that stands for an action. */
    public static final String START_PREFIX = "do_";

    public Button {
        InvalidInput.required(label, "a button's label");
        InvalidInput.unless((action == null) != (url == null), "a button needs either action or url");
        InvalidInput.unless(
                action == null || action.getBytes(UTF_8).length <= 64, "a button's action is longer than 64 bytes");
    }

    public static Button action(String label, String name, Object argument) {
        return new Button(label, name + ":" + argument, null);
    }

    public static Button link(String label, String url) {
        return new Button(label, null, url);
    }

    /** What a student can say of a job. */
    public static List<Button> underPosting(String threadId, boolean hasDeadline) {
        List<Button> all = List.of(
                action("⏰ Remind me", REMIND_ME, threadId),
                action("✅ Applied", APPLIED, threadId),
                action("Not for me", NOT_FOR_ME, threadId));
        return hasDeadline ? all : all.subList(1, all.size());
    }
}
