package org.crier.formatter.offers;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.crier.model.placement.Offer;
import org.crier.telegram.text.Html;

/** The roles that an offer mail names, each with the pay that stands with it, and which rows each covers. */
final class OfferMailRoles {
    private static final int LONGEST_DETAILS = 300;

    private record Named(String role, int line) {}

    private final List<Named> named = new ArrayList<>();
    private final Map<String, StringBuilder> passages = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final StringBuilder general = new StringBuilder();
    private final OfferMailLayout mail;

    OfferMailRoles(OfferMailLayout mail) {
        this.mail = mail;
        StringBuilder passage = general;
        for (int line = 0; line < mail.prose().size(); line++) {
            String text = mail.prose().get(line);
            List<OfferRoleFinder.Mention> mentions =
                    (text.isEmpty() || signature(line)) ? List.of() : OfferRoleFinder.in(text);
            // Within a line, pay either follows each role or goes before each.
            boolean payFirst = !mentions.isEmpty()
                    && PayReader.lpa(text.substring(0, mentions.get(0).at())).isPresent();
            int from = 0;
            for (OfferRoleFinder.Mention mention : mentions) {
                StringBuilder own = passages.computeIfAbsent(mention.role(), unused -> new StringBuilder());
                (payFirst ? own : passage).append(text, from, mention.at()).append('\n');
                named.add(new Named(mention.role(), line));
                passage = own;
                from = mention.at();
            }
            passage.append(text.substring(from)).append('\n');
        }
    }

    List<Offer.Position> positions() {
        Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        return named.stream()
                .map(Named::role)
                .filter(seen::add)
                .map(role -> {
                    String own = String.valueOf(passages.get(role));
                    return position(
                            role,
                            passages.size() == 1
                                    ? mail.text()
                                    : PayReader.lpa(own).isPresent() ? own : general.toString());
                })
                .toList();
    }

    /** With several roles, only a heading of its own tells a row's: roles that are merely listed at the top do not. */
    Optional<String> above(OfferMailLayout.Row row) {
        List<Named> before =
                named.stream().filter(mention -> mention.line() <= row.line()).toList();
        if (before.isEmpty()) {
            return Optional.empty();
        }
        String nearest = before.get(before.size() - 1).role();
        int firstRow = mail.rows().get(0).line();
        int lastRow = mail.rows().get(mail.rows().size() - 1).line();
        boolean headings = named.stream().anyMatch(mention -> mention.line() > firstRow && mention.line() <= lastRow);
        boolean repeated = before.stream()
                        .filter(mention -> mention.role().equalsIgnoreCase(nearest))
                        .count()
                > 1;
        return headings || repeated ? Optional.of(nearest) : Optional.empty();
    }

    /** The lines with figures are kept as details where there are several, such as a stipend beside the salary. */
    static Offer.Position position(String role, String passage) {
        List<String> figures =
                passage.lines().filter(line -> PayReader.lpa(line).isPresent()).toList();
        return new Offer.Position(
                role,
                PayReader.lpa(passage).orElse(null),
                PayReader.several(passage) ? Html.shorten(String.join("; ", figures), LONGEST_DETAILS) : null);
    }

    /** A "Placement Officer" under the closing words is no role on offer. */
    private boolean signature(int line) {
        return mail.prose().subList(Math.max(0, line - 6), line).stream()
                .anyMatch(
                        text -> text.matches(
                                "(?i)\\W*((best|warm|kind|with|thanks)( and| &)? )*(regards|thanks|thank you|sincerely|wishes)\\b.{0,30}"));
    }
}
