package org.crier.importer;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.crier.model.InvalidInput;

/** Tells how far the import is, and in the end what it could not read. */
final class ImportReport {
    private static final int STEP = 200;

    private final PrintStream out;
    private final PrintStream progress;
    private final Map<String, List<String>> unreadable = new LinkedHashMap<>();

    ImportReport(PrintStream out, PrintStream progress) {
        this.out = out;
        this.progress = progress;
    }

    void progress(String line) {
        progress.println(line + " …");
    }

    void say(String line) {
        out.println(line);
    }

    void unreadable(String place, String reason) {
        unreadable.computeIfAbsent(reason, unused -> new ArrayList<>()).add(place);
    }

    /** @param importer says whether it changed anything, or throws {@link InvalidInput} for a document that it cannot read */
    void each(OldCollection collection, List<OldDocument> documents, Predicate<OldDocument> importer) {
        int changed = 0;
        int failed = 0;
        for (int done = 0; done < documents.size(); done++) {
            if (done % STEP == 0) {
                progress(collection.title() + ": " + done + " of " + documents.size());
            }
            try {
                changed += importer.test(documents.get(done)) ? 1 : 0;
            } catch (InvalidInput invalid) {
                unreadable(documents.get(done).place(), invalid.reason());
                failed++;
            }
        }
        say("%-22s %5d imported %5d already here %5d unreadable"
                .formatted(collection.title(), changed, documents.size() - changed - failed, failed));
    }

    void listUnreadable() {
        if (!unreadable.isEmpty()) {
            say("\nCould not read:");
            unreadable.forEach((reason, places) -> places.forEach(place -> say("  " + place + ": " + reason)));
        }
    }
}
