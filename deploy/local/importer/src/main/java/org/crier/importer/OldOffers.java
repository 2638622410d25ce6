package org.crier.importer;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.crier.formatter.offers.OfferService;
import org.crier.model.Companies;
import org.crier.model.InvalidInput;
import org.crier.model.placement.Offer;
import org.crier.model.placement.Offers;

/** An old document of {@code PlacementOffers} as offers to merge. Students' mail addresses are left behind. */
final class OldOffers {
    private OldOffers() {}

    static Instant announced(OldDocument old) {
        return old.timeOrCreation("time_sent", "saved_at", "created_at", "extracted_at");
    }

    static Offer read(OldDocument old) {
        String company = old.required("company");
        InvalidInput.unless(!Companies.key(company).isEmpty(), "company has no letter or digit");
        Instant at = announced(old);
        // The published shape has its one role and package in the document itself.
        List<OldDocument> entries = old.list("roles").isEmpty() ? List.of(old) : old.list("roles");
        List<Offer.Position> all = entries.stream()
                .map(entry -> new Offer.Position(
                        entry.text("role", "").orElse(""),
                        OldAmounts.lakhs(entry, "package").orElse(null),
                        entry.textOrNull("package_details")))
                .toList();
        List<Offer.Placed> students = old.list("students_selected").stream()
                .map(student -> student(student, all, at))
                .toList();
        String joining = old.time("joining_date")
                .map(time -> LocalDate.ofInstant(time, old.zone()).toString())
                .orElse(old.textOrNull("joining_date"));
        return OfferService.offer(
                company,
                all.stream().filter(position -> !position.role().isEmpty()).toList(),
                students,
                old.texts("job_location"),
                joining,
                at,
                old.time("updated_at").orElse(at));
    }

    /** Their pay is fixed now, by this document alone, so that merging with another of the company's does not move it. */
    private static Offer.Placed student(OldDocument student, List<Offer.Position> roles, Instant at) {
        String enrollment = student.text("enrollment_number", "enrollment")
                .map(number -> number.toUpperCase(Locale.ROOT))
                .orElse(null);
        String name = student.text("name", "")
                .or(() -> Optional.ofNullable(enrollment))
                .orElseThrow(() -> new InvalidInput("a student has neither name nor enrollment_number"));
        String role = student.textOrNull("role");
        return new Offer.Placed(
                name,
                enrollment,
                role,
                Offers.lpa(roles, role, OldAmounts.lakhs(student, "package").orElse(null))
                        .orElse(null),
                at);
    }
}
