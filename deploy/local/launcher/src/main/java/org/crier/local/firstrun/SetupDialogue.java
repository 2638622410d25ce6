package org.crier.local.firstrun;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.crier.local.running.BotCheck;
import org.crier.local.setup.DotEnv;
import org.crier.local.setup.DotEnvWriter;
import org.crier.model.InvalidInput;
import org.crier.runtime.checkup.Finding;
import org.crier.runtime.settings.Env;
import org.crier.runtime.settings.TelegramSettings;
import org.crier.telegram.api.Account;
import org.crier.telegram.api.BotApi;

/**
 * Asks for the settings that an installation cannot do without, tries each, and writes {@code .env}.
 *
 * @param mailCheck signs in to the mailbox of these settings
 * @param modelCheck has the model of these settings read a notice
 */
public record SetupDialogue(
        Prompter prompter,
        Path file,
        Map<String, String> environment,
        Function<Env, List<Finding>> mailCheck,
        Function<Env, List<Finding>> modelCheck) {
    public void run() throws IOException {
        String before = Files.exists(file) ? new String(Files.readAllBytes(file), UTF_8) : "";
        if (Files.exists(file)
                && !prompter.confirm(file + " exists. Change it? Settings that I do not ask about stay.", false)) {
            prompter.say("Nothing was changed.");
            return;
        }
        Map<String, String> known = DotEnv.merge(before, environment);
        Map<String, String> answers = new LinkedHashMap<>();
        askBot(known, answers);
        if (prompter.choose(
                        "\nWhat is it for?",
                        List.of("college", "school"),
                        known.getOrDefault("CRIER_INSTITUTION", "college"))
                .equals("school")) {
            answers.put("CRIER_INSTITUTION", "school");
            answers.put("CRIER_ACCESS", "invite");
            prompter.say("Only those with an invitation will get in.");
        } else {
            answers.put("CRIER_INSTITUTION", "college");
        }
        askTimeZone(known, answers);
        askMailbox(known, answers);
        if ("college".equals(answers.get("CRIER_INSTITUTION"))) {
            askModel(known, answers);
        }
        write(DotEnvWriter.with(before, answers));
        answers.keySet().stream()
                .filter(name ->
                        environment.containsKey(name) && !environment.get(name).equals(answers.get(name)))
                .forEach(name -> prompter.say(name + " is also set in the environment, which overrules the file."));
        prompter.say("\nWrote " + file + ". Start Crier with ./crier up; its admin pages list what is left to do.");
    }

    private void askBot(Map<String, String> known, Map<String, String> answers) {
        prompter.say("In Telegram, send /newbot to @BotFather. It answers with a token.");
        Optional<String> kept = new Env(known).text("TELEGRAM_BOT_TOKEN", "BOT_TOKEN");
        while (true) {
            String typed =
                    prompter.askSecret("The bot's token" + (kept.isPresent() ? " (Enter keeps the present one)" : ""));
            answers.put("TELEGRAM_BOT_TOKEN", typed.isEmpty() ? kept.orElse("") : typed);
            try {
                TelegramSettings settings = TelegramSettings.from(together(known, answers));
                Account bot = BotCheck.identify(settings)
                        .orElseThrow(() -> new InvalidInput("Telegram does not answer. Check the network."));
                prompter.say("That is @" + bot.username() + ".");
                Optional<String> admins = new Env(known)
                        .text("TELEGRAM_CHAT_ID")
                        .filter(present -> prompter.confirm("Keep the admins " + present + "?", true));
                answers.put(
                        "TELEGRAM_CHAT_ID",
                        admins.orElseGet(
                                () -> new AdminFinder(prompter, new BotApi(settings.apiUrl(), settings.token(), false))
                                        .find(String.valueOf(bot.username()))));
                return;
            } catch (InvalidInput refused) {
                prompter.say(refused.reason());
            }
        }
    }

    private void askTimeZone(Map<String, String> known, Map<String, String> answers) {
        while (true) {
            String zone = prompter.ask(
                    "The time zone of your notices", known.getOrDefault("CRIER_TIME_ZONE", "Asia/Kolkata"));
            if (ZoneId.getAvailableZoneIds().contains(zone)) {
                answers.put("CRIER_TIME_ZONE", zone);
                return;
            }
            prompter.say("A time zone looks like Asia/Kolkata or Europe/London.");
        }
    }

    private void askMailbox(Map<String, String> known, Map<String, String> answers) {
        for (boolean wanted = prompter.confirm("\nSet up a mailbox that notices are sent to?", false);
                wanted;
                wanted = prompter.confirm("Try the mailbox again?", true)) {
            Map<String, String> mail = new LinkedHashMap<>();
            mail.put("PLACEMENT_EMAIL", prompter.ask("Its address", known.getOrDefault("PLACEMENT_EMAIL", "")));
            mail.put("PLACEMENT_APP_PASSWORD", prompter.askSecret("Its password; for Gmail, an app password"));
            mail.put("IMAP_HOST", prompter.ask("Its IMAP server", known.getOrDefault("IMAP_HOST", "imap.gmail.com")));
            if (!mail.get("IMAP_HOST").equals("imap.gmail.com")) {
                mail.put(
                        "MAIL_AUTH_SERVER",
                        prompter.ask(
                                "The server named in its mails' Authentication-Results header, or none to believe any From",
                                known.getOrDefault("MAIL_AUTH_SERVER", mail.get("IMAP_HOST"))));
            }
            mail.put(
                    "MAIL_ALLOWED_SENDERS",
                    prompter.ask(
                            "The addresses or @domains whose mail is published; other mail is held for you",
                            known.getOrDefault("MAIL_ALLOWED_SENDERS", "")));
            if (passes(mailCheck.apply(together(known, mail)))) {
                answers.putAll(mail);
                return;
            }
        }
    }

    private void askModel(Map<String, String> known, Map<String, String> answers) {
        Map<String, String> tried = new LinkedHashMap<>(known);
        for (boolean wanted = prompter.offer("\nSet up a language model to read hand-written notices?");
                wanted;
                wanted = prompter.confirm("Try a model again?", true)) {
            Map<String, String> model = new LinkedHashMap<>();
            if (prompter.choose(
                            "Google's Gemini, or an OpenAI-compatible server?",
                            List.of("gemini", "server"),
                            tried.getOrDefault("LLM_URL", "").isEmpty() ? "gemini" : "server")
                    .equals("gemini")) {
                Stream.of("LLM_URL", "LLM_MODEL", "LLM_API_KEY", "LLM_SEES_NAMES")
                        .filter(known::containsKey)
                        .forEach(name -> model.put(name, ""));
                model.put("GOOGLE_API_KEY", prompter.askSecret("Its key, from Google AI Studio"));
            } else {
                model.put(
                        "LLM_URL",
                        prompter.ask("Its address", tried.getOrDefault("LLM_URL", "http://localhost:11434/v1")));
                model.put("LLM_MODEL", prompter.ask("The model's name", tried.getOrDefault("LLM_MODEL", "")));
                model.put("LLM_API_KEY", prompter.askSecret("Its key, if it needs one"));
                model.put(
                        "LLM_SEES_NAMES",
                        String.valueOf(prompter.confirm(
                                "Is it your college's own server, which may see people's names?", false)));
            }
            if (passes(modelCheck.apply(together(known, model)))) {
                answers.putAll(model);
                return;
            }
            tried.putAll(model);
        }
    }

    private boolean passes(List<Finding> findings) {
        findings.forEach(finding -> prompter.say(finding.text()));
        return !findings.isEmpty() && findings.stream().allMatch(finding -> finding.verdict() == Finding.Verdict.OK);
    }

    /** A temporary file can be read only by its owner, and the move leaves no half-written file. */
    private void write(String text) throws IOException {
        Path fresh = Files.createTempFile(file.toAbsolutePath().getParent(), ".env", null);
        Files.move(Files.writeString(fresh, text), file, StandardCopyOption.ATOMIC_MOVE);
    }

    private static Env together(Map<String, String> known, Map<String, String> answers) {
        Map<String, String> all = new HashMap<>(known);
        all.putAll(answers);
        return new Env(all);
    }
}
