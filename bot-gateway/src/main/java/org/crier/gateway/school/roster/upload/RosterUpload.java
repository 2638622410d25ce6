package org.crier.gateway.school.roster.upload;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crier.gateway.audit.Actor;
import org.crier.gateway.bot.BotFeature;
import org.crier.gateway.bot.Conversation;
import org.crier.gateway.bot.Request;
import org.crier.gateway.bot.Routes;
import org.crier.gateway.bot.Uploads;
import org.crier.gateway.bot.screens.Words;
import org.crier.gateway.people.Access;
import org.crier.gateway.school.roster.edit.CustodyQuestion;
import org.crier.gateway.school.roster.file.ColumnMeaning;
import org.crier.gateway.school.roster.file.ParsedRoster;
import org.crier.gateway.school.roster.file.UnreadColumn;
import org.crier.model.Ids;
import org.crier.model.InvalidInput;
import org.crier.model.message.Button;
import org.crier.telegram.api.BotApi;
import org.crier.telegram.api.ChatMessage;
import org.crier.telegram.text.Html;

/** Imports a roster file that an admin sends to the bot. It asks first about unknown columns, and about new children for accounts that have joined. */
@Singleton
public class RosterUpload implements BotFeature {
    private static final Pattern SPREADSHEET = Pattern.compile("(?i).*\\.(csv|tsv|txt|xlsx?|ods|zip|html?|xml)");
    private static final String ASK_COLUMNS = "rcolumns";
    private static final String COLUMN = "rcolumn";
    private static final String IMPORT = "rimport";
    private static final String CANCEL = "rcancel";
    private static final int NAMES_SHOWN = 12;
    private static final int NOTES_SHOWN = 60;

    private final RosterImport imports;
    private final PendingUploadRepository uploads;
    private final HeadingRepository headings;
    private final RemovalQuestion removals;
    private final CustodyQuestion custody;
    private final BotApi api;

    public RosterUpload(
            RosterImport imports,
            PendingUploadRepository uploads,
            HeadingRepository headings,
            RemovalQuestion removals,
            CustodyQuestion custody,
            BotApi api) {
        this.imports = imports;
        this.uploads = uploads;
        this.headings = headings;
        this.removals = removals;
        this.custody = custody;
        this.api = api;
    }

    @Override
    public void register(Routes routes) {
        routes.conversation(Conversation.UPLOAD, this::receive);
        action(routes, ASK_COLUMNS, (request, upload) -> proceed(request, upload, true));
        action(routes, COLUMN, this::nameColumn);
        action(
                routes,
                IMPORT,
                (request, upload) ->
                        confirmOrImport(request, upload, imports.read(download(upload)), upload.argument(request)));
        action(routes, CANCEL, (request, upload) -> {
            uploads.erase(request.chatId());
            request.show("The roster was not changed.", List.of());
        });
    }

    private void action(Routes routes, String name, BiConsumer<Request, PendingUploadRepository.Upload> step) {
        routes.action(name, Access.ADMIN, request -> {
            PendingUploadRepository.Upload upload = uploads.pressed(request);
            refusing(request, () -> step.accept(request, upload));
        });
    }

    private boolean receive(Request request) {
        ChatMessage.Media file = request.message().document();
        if (file == null
                || !request.standing().admin()
                || !SPREADSHEET.matcher(Objects.toString(file.fileName(), "")).matches()) {
            return false;
        }
        refusing(request, () -> {
            Uploads.checkSize(file);
            proceed(request, uploads.begin(request, file.fileId()), false);
        });
        return true;
    }

    private static void refusing(Request request, Runnable step) {
        try {
            step.run();
        } catch (InvalidInput invalid) {
            request.reply("❌ " + Html.bold("The roster was not changed.") + "\n" + Html.escape(invalid.reason()));
        }
    }

    /** @param allColumns the admin is going through the unknown columns, so each is asked about */
    private void proceed(Request request, PendingUploadRepository.Upload upload, boolean allColumns) {
        ParsedRoster listing = imports.read(download(upload));
        boolean useless = listing.lacksParents() || listing.roster().adults().isEmpty();
        if ((allColumns || useless) && !listing.unreadColumns().isEmpty()) {
            askColumn(request, upload, listing.unreadColumns(), useless);
        } else {
            confirmOrImport(request, upload, listing, "");
        }
    }

    private static void askColumn(
            Request request, PendingUploadRepository.Upload upload, List<UnreadColumn> unread, boolean useless) {
        UnreadColumn column = unread.get(0);
        List<Button> choices = Stream.of(ColumnMeaning.values())
                .map(meaning -> upload.button(meaning.label(), COLUMN, Ids.of(column.heading()) + meaning.name()))
                .toList();
        List<List<Button>> rows = new ArrayList<>();
        for (int from = 0; from < choices.size(); from += 2) {
            rows.add(choices.subList(from, Math.min(choices.size(), from + 2)));
        }
        rows.add(List.of(upload.button("Skip the rest", IMPORT, ""), upload.button("Cancel", CANCEL, "")));
        request.show(
                (useless ? "So far I find no parents in this file.\n\n" : "") + "❓ "
                        + Html.bold("What does the column “" + column.heading() + "” hold?") + "\n"
                        + Words.bullets(column.samples(), NAMES_SHOWN) + "\n\nI will remember your answer."
                        + (unread.size() > 1
                                ? " " + Words.count(unread.size() - 1L, "more column") + " after this."
                                : ""),
                rows);
    }

    private void nameColumn(Request request, PendingUploadRepository.Upload upload) {
        for (UnreadColumn column : imports.read(download(upload)).unreadColumns()) {
            Stream.of(ColumnMeaning.values())
                    .filter(meaning -> upload.argument(request).equals(Ids.of(column.heading()) + meaning.name()))
                    .forEach(meaning -> headings.remember(column.heading(), meaning));
        }
        proceed(request, upload, true);
    }

    /** @param confirmed the digest of the list of new ties that the admin has said yes to */
    private void confirmOrImport(
            Request request, PendingUploadRepository.Upload upload, ParsedRoster listing, String confirmed) {
        List<String> ties = imports.preview(listing, false).newForJoined();
        if (!ties.isEmpty() && !Ids.of(ties.toString()).equals(confirmed)) {
            request.show(
                    "❓ " + Html.bold("Are these their own children?") + " Nothing is imported until you say yes.\n"
                            + Words.bullets(ties, ties.size()),
                    List.of(List.of(
                            upload.button("Yes, import", IMPORT, Ids.of(ties.toString())),
                            upload.button("Cancel", CANCEL, ""))));
            return;
        }
        RosterImport.Result result = imports.apply(
                listing,
                false,
                summary -> InvalidInput.unless(
                        summary.newForJoined().equals(ties), "It has changed meanwhile. Send the file again."),
                request.id(),
                Actor.of(request));
        request.reply(
                describe(result.summary(), listing.lacksParents()),
                listing.unreadColumns().isEmpty()
                        ? List.of()
                        : List.of(List.of(upload.button("Say what the other columns hold", ASK_COLUMNS, ""))));
        removals.ask(request, result);
        custody.ask(request);
    }

    private byte[] download(PendingUploadRepository.Upload upload) {
        return Uploads.download(api, upload.fileId());
    }

    private static String describe(ImportSummary summary, boolean lacksParents) {
        List<String> lines =
                new ArrayList<>(List.of((lacksParents ? "⚠️ " : "✅ ") + Html.bold("Roster: " + summary.totals())));
        if (!summary.added().isEmpty()) {
            lines.add("\nAdded, with links in /invites:\n" + Words.bullets(summary.added(), NAMES_SHOWN));
        }
        if (!summary.changed().isEmpty()) {
            lines.add("\nChanged:\n" + Words.bullets(summary.changed(), NAMES_SHOWN));
        }
        if (summary.added().isEmpty() && summary.changed().isEmpty()) {
            lines.add("Nobody was added or changed.");
        }
        if (!summary.notes().isEmpty()) {
            lines.add("\n⚠️ Please check:\n"
                    + Words.bullets(
                            summary.notes().stream()
                                    .map(note -> Html.shorten(note, 3000))
                                    .toList(),
                            NOTES_SHOWN));
        }
        return String.join("\n", lines);
    }
}
