package org.crier.ingest.mail;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Reads the receiving provider's verdict on a mail (RFC 8601). */
final class AuthenticationResults {
    private AuthenticationResults() {}

    /** @param header the topmost Authentication-Results; those below it may be the sender's own */
    static boolean vouchesFor(String header, String server, String address) {
        List<List<String>> clauses = clauses(header.toLowerCase(Locale.ROOT));
        if (!clauses.get(0).get(0).equalsIgnoreCase(server)) {
            return false;
        }
        String domain = domain(address);
        List<List<String>> dmarc = clauses.stream()
                .filter(clause ->
                        clause.get(0).startsWith("dmarc=") && !clause.get(0).equals("dmarc=none"))
                .toList();
        if (!dmarc.isEmpty()) {
            return dmarc.stream()
                    .allMatch(clause -> clause.get(0).equals("dmarc=pass") && clause.contains("header.from=" + domain));
        }
        return clauses.stream()
                .filter(clause -> clause.get(0).equals("dkim=pass"))
                .flatMap(List::stream)
                .anyMatch(word -> word.equals("header.d=" + domain)
                        || (word.startsWith("header.i=") && domain(word).equals(domain)));
    }

    private static String domain(String address) {
        return address.substring(address.lastIndexOf('@') + 1);
    }

    /** The words of each clause, without comments and quoted strings, whose text the sender may choose. */
    private static List<List<String>> clauses(String header) {
        StringBuilder bare = new StringBuilder();
        int depth = 0;
        boolean quoted = false;
        boolean escaped = false;
        for (int i = 0; i < header.length(); i++) {
            char c = header.charAt(i);
            if (escaped || c == '\\') {
                escaped = !escaped;
            } else if (c == '"' && depth == 0) {
                quoted = !quoted;
            } else if (!quoted && (c == '(' || (c == ')' && depth > 0))) {
                depth += c == '(' ? 1 : -1;
                bare.append(' ');
            } else if (!quoted && depth == 0) {
                bare.append(c);
            }
        }
        return Arrays.stream(bare.toString().split(";", -1))
                .map(clause -> List.of(clause.strip().split("\\s+")))
                .toList();
    }
}
