package org.crier.gateway.college.profile;

import io.quarkus.runtime.StartupEvent;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.crier.gateway.bot.screens.Words;
import org.crier.gateway.people.UserRepository;
import org.crier.kit.Outages;
import org.crier.kit.topics.Publisher;
import org.crier.kit.topics.ServiceMessage;
import org.crier.model.Ids;
import org.crier.model.message.Audience;
import org.crier.model.message.Button;
import org.crier.model.message.Channel;
import org.crier.model.message.FormattedNotice;
import org.crier.model.people.User;
import org.crier.runtime.settings.Env;
import org.crier.telegram.text.Html;

/** Decides which account holds an enrollment number, and so gets its rows. Any other account only claims it. */
@Singleton
public class NumberService {
    /** The action of an admin's button that shows the accounts of one number. */
    public static final String REVIEW = "number";

    private final UserRepository users;
    private final Publisher publisher;
    private final boolean verifiedOnly;

    public NumberService(UserRepository users, Publisher publisher, Env env) {
        this.users = users;
        this.publisher = publisher;
        this.verifiedOnly = env.flag("CRIER_VERIFIED_ONLY");
    }

    /**
     * Takes a number on its owner's word.
     *
     * @return why they do not hold it, in plain text; empty if they do
     */
    public synchronized Optional<String> claim(User user, String number) {
        if (number.equals(user.profile().enrollment())) {
            return Optional.empty();
        }
        List<User> holders = otherHolders(user.id(), number);
        if (holders.isEmpty() && !verifiedOnly) {
            users.setNumber(user.id(), number, false, null);
            return Optional.empty();
        }
        dispute(user, number, holders);
        return Optional.of(whyNotHeld(number));
    }

    /** Takes a number on proof. It displaces those who hold it on their word alone, but not another with proof. */
    public synchronized Optional<String> verify(User user, String number) {
        List<User> holders = otherHolders(user.id(), number);
        if (holders.stream().anyMatch(User::verified)) {
            dispute(user, number, holders);
            return Optional.of(whyNotHeld(number));
        }
        give(user.id(), number, "Another account has proved that " + Html.code(number) + " is its number");
        return Optional.empty();
    }

    /** An admin's decision, which counts as proof. */
    public synchronized void decide(long chatId, String number, String cause) {
        give(chatId, number, "An admin has given " + Html.code(number) + " to another account");
        tell(
                Ids.of("given", cause),
                chatId,
                "✅ An admin has confirmed that " + Html.code(number) + " is yours. /mine shows your drives.");
    }

    public void release(long chatId) {
        users.setNumber(chatId, null, false, null);
    }

    /** Plain text for somebody who claims this number. */
    public String whyNotHeld(String number) {
        return (verifiedOnly
                        ? "Only verified students get their own rows here. For " + number
                                + ", open the link that the office sent you, or ask an admin."
                        : "Another account has " + number
                                + ", so you get no row or result of it until an admin decides.")
                + " Notices that list it still reach you.";
    }

    /** The numbers that more than one account holds or claims, in order. */
    public List<String> disputed() {
        Set<String> seen = new HashSet<>();
        Set<String> disputed = new TreeSet<>();
        users.forNumbered(user -> {
            if (!seen.add(numberOf(user))) {
                disputed.add(numberOf(user));
            }
        });
        return List.copyOf(disputed);
    }

    /** With the setting on, numbers that are held without proof become claims; their owners keep them typed. */
    void demoteUnverified(@Observes StartupEvent start) {
        if (verifiedOnly) {
            Outages.waitOut(() -> users.forNumbered(user -> {
                if (user.profile().enrollment() != null && !user.verified()) {
                    users.setNumber(user.id(), null, false, user.profile().enrollment());
                }
            }));
        }
    }

    /** A claim that nobody contests any more is granted, and the admins hear of numbers that several accounts hold. */
    @Scheduled(every = "6h", delayed = "10s")
    void review() {
        Outages.attempt(() -> {
            List<Long> claimants = new ArrayList<>();
            Set<String> held = new HashSet<>();
            Set<String> shared = new TreeSet<>();
            users.forNumbered(user -> {
                if (user.claimedNumber() != null) {
                    claimants.add(user.id());
                } else if (!held.add(numberOf(user))) {
                    shared.add(numberOf(user));
                }
            });
            claimants.stream()
                    .filter(chatId -> !verifiedOnly)
                    .flatMap(chatId -> users.get(chatId).stream())
                    .filter(user -> user.claimedNumber() != null
                            && users.withNumber(numberOf(user)).size() == 1)
                    .forEach(user -> claim(user, numberOf(user)));
            if (!shared.isEmpty()) {
                publisher.alert(
                        "shared-numbers" + shared,
                        "🔢 " + Html.bold("Several accounts hold each of these numbers")
                                + ", and all get its rows until you decide with /numbers.\n"
                                + Html.escape(Words.some(List.copyOf(shared), 200)));
            }
        });
    }

    private void dispute(User user, String number, List<User> holders) {
        if (!holders.isEmpty()) {
            String cause = Ids.of("claim", number, String.valueOf(user.id()));
            publisher.send(FormattedNotice.of(
                            ServiceMessage.ASIDE.id(cause),
                            new Audience.Admins(),
                            "🔢 " + Html.bold("A second account claims " + number + ".")
                                    + " It gets no row or result until you decide.")
                    .titled("A second claim to a number")
                    .withButtons(List.of(List.of(Button.action("Decide…", REVIEW, number))))
                    .on(Set.of(Channel.TELEGRAM)));
            holders.forEach(holder -> tell(
                    cause,
                    holder.id(),
                    "⚠️ Another account has given your number " + Html.code(number)
                            + ". It gets none of your rows or results, and the admins have been told."));
        }
        users.setNumber(user.id(), null, false, number);
    }

    private void give(long chatId, String number, String why) {
        for (User other : users.withNumber(number)) {
            if (other.id() != chatId) {
                tell(
                        Ids.of("lost", number, String.valueOf(chatId)),
                        other.id(),
                        "⚠️ " + why + ", so it is no longer in your profile. If that is wrong, please ask the office.");
                release(other.id());
            }
        }
        users.setNumber(chatId, number, true, null);
    }

    private List<User> otherHolders(long chatId, String number) {
        return users.withNumber(number).stream()
                .filter(other -> other.id() != chatId && other.claimedNumber() == null)
                .toList();
    }

    private void tell(String cause, long chatId, String html) {
        publisher.send(FormattedNotice.of(
                        ServiceMessage.ASIDE.id(Ids.of(cause, String.valueOf(chatId))), Audience.person(chatId), html)
                .titled("About your enrollment number"));
    }

    private static String numberOf(User user) {
        return Objects.toString(user.claimedNumber() == null ? user.profile().enrollment() : user.claimedNumber(), "");
    }
}
