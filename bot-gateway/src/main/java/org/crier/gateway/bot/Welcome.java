package org.crier.gateway.bot;

import java.util.List;
import org.crier.gateway.bot.screens.Screen;
import org.crier.model.message.Button;
import org.crier.model.people.User;
import org.crier.telegram.text.Html;
import org.jspecify.annotations.Nullable;

/** A new subscriber's one welcome, which offers the first step of setting up. */
public final class Welcome {
    /** Its argument names a step. */
    public static final String STEP = "setup";

    public static final String AFTER_NUMBER = "profile";

    private Welcome() {}

    /** @param greeting Telegram HTML */
    public static Screen ofStudent(String greeting, @Nullable User known) {
        String subscribed = greeting + " Every new notice will reach you here.\n\n";
        return known == null || (known.profile().enrollment() == null && known.claimedNumber() == null)
                ? new Screen(
                        subscribed + Html.bold("Send me your enrollment number")
                                + ", and you hear first when a list has it.",
                        List.of(List.of(Button.action("Skip", STEP, AFTER_NUMBER))))
                : new Screen(subscribed + "/help shows what I can do.", List.of(List.of(next())));
    }

    /** For somebody whose number is known. */
    public static Button next() {
        return Button.action("Choose what I get", STEP, AFTER_NUMBER);
    }
}
