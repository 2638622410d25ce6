package org.crier.importer;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The collections of the Python bot's database, each with fields that only its documents have. */
enum OldCollection {
    USERS("Users", "user_id", "chat_id"),
    JOBS("Jobs", "job_profile", "job_title"),
    OFFERS("PlacementOffers", "students_selected", "offer_id", "number_of_offers"),
    POLICIES("Policies", "slug", "toc"),
    OFFICIAL("OfficialPlacementData", "batches", "data_id", "overall_statistics"),
    NOTICES("Notices", "sent_to_telegram", "formatted_message", "formatted_content", "title");

    static final String DATABASE = "SupersetPlacement";

    private final String title;
    private final String telltales;

    OldCollection(String title, String... telltales) {
        this.title = title;
        this.telltales = String.join("|", telltales);
    }

    String title() {
        return title;
    }

    /** Knows {@code users.json} as well as Compass's {@code SupersetPlacement.Users.json}. */
    static Optional<OldCollection> ofFile(String name) {
        String letters = name.toLowerCase(Locale.ROOT)
                .replaceAll("\\.gz$", "")
                .replaceAll("\\.\\w+$|[^a-z]|supersetplacement", "");
        return Arrays.stream(values())
                .filter(collection -> collection.title.equalsIgnoreCase(letters))
                .findFirst();
    }

    static Optional<OldCollection> ofShape(JsonNode document) {
        return Arrays.stream(values())
                .filter(collection -> document.propertyStream()
                        .anyMatch(field -> field.getKey().matches(collection.telltales)))
                .findFirst();
    }
}
