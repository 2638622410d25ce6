package org.crier.sandbox.page;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.crier.model.InvalidInput;
import org.crier.sandbox.api.StandIn;
import org.crier.sandbox.chats.Content;
import org.crier.sandbox.chats.FileShelf;
import org.crier.sandbox.chats.Key;
import org.crier.sandbox.chats.Person;
import org.crier.sandbox.chats.Posted;
import org.crier.sandbox.wire.Answers;
import org.crier.sandbox.wire.Call;
import org.crier.sandbox.wire.Refusal;
import org.crier.sandbox.wire.Upload;

/** Serves the chat page, and does what its visitor does. */
public final class ChatPage implements HttpHandler {
    public static final String PATH = "/chat";
    private static final int MOST_UPLOAD_BYTES = 10 * 1024 * 1024;
    private static final Map<String, String> ASSETS = Map.of(
            "index.html",
            "text/html",
            "chat.css",
            "text/css",
            "chat.js",
            "text/javascript",
            "bubbles.js",
            "text/javascript");

    private final Cast cast;
    private final FileShelf files;
    private final GatewayClient gateway;
    private final Samples samples;

    public ChatPage(StandIn telegram, GatewayClient gateway, Clock clock) {
        this.cast = new Cast(telegram);
        this.files = telegram.files();
        this.gateway = gateway;
        this.samples = new Samples(clock);
    }

    @Override
    public void handle(HttpExchange exchange) throws IOException {
        String name =
                exchange.getRequestURI().getPath().substring(PATH.length()).replaceFirst("^/", "");
        String host = String.valueOf(exchange.getRequestHeaders().getFirst("Host"));
        exchange.getResponseHeaders()
                .set("Content-Security-Policy", "default-src 'self'; img-src 'self' data:; frame-ancestors 'none'");
        exchange.getResponseHeaders().set("X-Content-Type-Options", "nosniff");
        try {
            // The page can act as the admin, so no other site may reach it: by another name, or by posting a form.
            InvalidInput.unless(host.matches("(127\\.0\\.0\\.1|localhost)(:\\d+)?"), "Open this page at 127.0.0.1");
            if (exchange.getRequestMethod().equals("POST")) {
                InvalidInput.unless(
                        exchange.getRequestHeaders().containsKey("X-Sandbox"), "Only the chat page may do this");
                long length = Long.parseLong(
                        Objects.requireNonNullElse(exchange.getRequestHeaders().getFirst("Content-Length"), "0"));
                InvalidInput.unless(length <= MOST_UPLOAD_BYTES, "The sandbox takes up to 10 MB at a time");
                act(exchange, Call.read(name, exchange));
            } else {
                show(exchange, name.isEmpty() ? "index.html" : name);
            }
        } catch (InvalidInput | Refusal e) {
            Answers.json(exchange, 400, new Views.Toast(String.valueOf(e.getMessage())));
        }
    }

    private void show(HttpExchange exchange, String name) {
        Optional<Upload> file = files.get(name.replaceFirst("^file/", ""));
        if (ASSETS.containsKey(name)) {
            Answers.bytes(exchange, 200, ASSETS.get(name) + "; charset=utf-8", Samples.resource(name));
        } else if (file.isPresent()) {
            Answers.bytes(exchange, 200, "application/octet-stream", file.get().content());
        } else {
            Answers.json(exchange, 404, new Views.Toast("That is not here, or no longer"));
        }
    }

    private void act(HttpExchange exchange, Call call) {
        Person person = cast.person(call.number("as"));
        switch (call.method()) {
            case "state" ->
                Answers.json(
                        exchange,
                        200,
                        new Views.State(
                                cast.members().stream().map(Views.Face::of).toList(),
                                person.history(),
                                person.menu(),
                                samples.labels()));
            case "invites" -> Answers.json(exchange, 200, gateway.invites());
            case "press" -> press(exchange, person, call);
            default -> Answers.json(exchange, 200, new Views.Toast(perform(person, call)));
        }
    }

    private String perform(Person person, Call call) {
        switch (call.method()) {
            case "say" -> say(person, call);
            case "follow" -> person.follow(call.text("link"));
            case "block" -> person.block();
            case "roster" -> cast.person(Cast.ADMIN).sendDocument("roster.csv", Samples.resource("roster.csv"));
            case "sample" -> {
                gateway.publish(samples.next((int) call.number("index")));
                return "Posted. It goes to everyone who has said /start.";
            }
            default -> throw new InvalidInput("There is no such action");
        }
        return "";
    }

    private static void say(Person person, Call call) {
        Long replyTo = call.number("replyTo") == 0 ? null : call.number("replyTo");
        List<Upload> uploads = List.copyOf(call.uploads().values());
        String text = call.text("text").replace("\r\n", "\n").strip();
        if (uploads.isEmpty()) {
            InvalidInput.unless(!text.isEmpty() && text.length() <= 4096, "A message has 1 to 4,096 characters");
            person.send(Content.of(text), replyTo);
        } else {
            InvalidInput.unless(
                    uploads.size() <= 10 && text.length() <= 1024,
                    "An album has up to 10 files, and a caption up to 1,024 characters");
            person.sendFiles(kindOf(uploads), uploads, text, replyTo);
        }
    }

    private static String kindOf(List<Upload> uploads) {
        if (uploads.stream().allMatch(file -> file.name().matches("(?i).*\\.(jpe?g|png|webp|gif)"))) {
            return "photo";
        }
        return uploads.stream().allMatch(file -> file.name().matches("(?i).*\\.(mp4|mov|webm)")) ? "video" : "document";
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Either outcome answers the exchange.
    private static void press(HttpExchange exchange, Person person, Call call) {
        Posted message =
                person.message(call.number("message")).orElseThrow(() -> new InvalidInput("That message is gone"));
        Key key = message.keys().stream()
                .filter(each -> call.text("data").equals(each.data()))
                .findAny()
                .orElseThrow(() -> new InvalidInput("That button is gone"));
        person.press(message, key)
                .completeOnTimeout("The bot has not answered that press", 10, TimeUnit.SECONDS)
                .thenAccept(toast -> Answers.json(exchange, 200, new Views.Toast(toast)));
    }
}
