package org.crier.gateway.school.roster.file;

import java.util.List;
import java.util.stream.Stream;
import org.crier.model.InvalidInput;
import org.crier.model.notice.Detail;
import org.crier.model.people.Role;

/**
 * A row with where it stands in its file.
 *
 * @param place such as {@code row 7 of sheet Oak}
 * @param wide it has room for all of a child's parents
 * @param others its cells that were not read and may be about the child, with their headings
 * @param custody its cells that touch on custody
 */
record PlacedRow(
        RosterRow row,
        String place,
        String sheet,
        boolean wide,
        List<Detail> others,
        List<CustodyColumns.Found> custody) {

    Stream<RosterRow.ListedAdult> parents() {
        return row.adults().stream().filter(listed -> listed.adult().role() == Role.PARENT);
    }

    static InvalidInput refusal(String place, String reason) {
        return new InvalidInput("R" + place.substring(1) + ": " + reason + ".");
    }
}
