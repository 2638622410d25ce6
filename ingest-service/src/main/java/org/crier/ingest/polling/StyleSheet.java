package org.crier.ingest.polling;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.select.Evaluator;
import org.jsoup.select.QueryParser;

/** Tells the styles of a document's elements. It reads rules by tag, class and id, and none within {@code @media}. */
final class StyleSheet {
    private static final Pattern COMMENT = Pattern.compile("(?s)/\\*.*?(?:\\*/|$)|<!--|-->");
    private static final String STEP = "(?:[.#]?[a-z_][\\w-]*+){1,4}";
    private static final Pattern SELECTOR = Pattern.compile(STEP + "(?:(?:\\s*>\\s*|\\s+)" + STEP + "){0,3}");
    private static final Pattern NAME = Pattern.compile("[.#]?[\\w-]+");
    private static final Pattern DECLARATION =
            Pattern.compile("(?:^|;)\\s*+([a-z-]++)\\s*+:([^;!]*+)(!\\s*important)?");
    /** This bounds the work for each element. */
    private static final int MOST_RULES_FOR_A_NAME = 30;

    private static final int LONGEST_RULE = 2000;

    private record Declaration(String property, String value, boolean important) {}

    private record Rule(Evaluator selector, int specificity, int place, List<Declaration> declarations) {}

    private final Map<String, List<Rule>> rulesByLastName = new HashMap<>();
    private int places;

    StyleSheet(Document document) {
        document.select("style:not([media*=print])").forEach(style -> read(normal(style.data())));
    }

    /** The values that are set on the element itself, by property and in lower case. */
    Map<String, String> of(Element element) {
        Stream<Declaration> ruled = Stream.concat(
                        Stream.of(element.normalName(), "#" + element.id()),
                        element.classNames().stream().map(name -> "." + name))
                .flatMap(name -> rulesByLastName.getOrDefault(name.toLowerCase(Locale.ROOT), List.of()).stream())
                .filter(rule -> element.is(rule.selector()))
                .sorted(Comparator.comparingInt(Rule::specificity).thenComparingInt(Rule::place))
                .flatMap(rule -> rule.declarations().stream());
        Map<String, String> values = new HashMap<>();
        Stream.concat(ruled, declarations(normal(element.attr("style"))).stream())
                .sorted(Comparator.comparing(Declaration::important))
                .forEachOrdered(declaration -> values.put(declaration.property(), declaration.value()));
        return values;
    }

    private void read(String css) {
        int depth = 0;
        int start = 0;
        int opening = 0;
        for (int at = 0; at < css.length(); at++) {
            char sign = css.charAt(at);
            if (sign == '{' && depth++ == 0) {
                opening = at;
            } else if (sign == '}' && depth > 0 && --depth == 0) {
                add(css.substring(start, opening), css.substring(opening + 1, Math.min(at, opening + LONGEST_RULE)));
                start = at + 1;
            } else if (sign == ';' && depth == 0) {
                start = at + 1;
            }
        }
    }

    private void add(String selectors, String body) {
        if (selectors.contains("@")) {
            return;
        }
        List<Declaration> declarations = declarations(body);
        for (String selector : selectors.split(",", -1)) {
            if (!SELECTOR.matcher(selector.strip()).matches()) {
                continue;
            }
            String last = "";
            int specificity = 0;
            for (Matcher names = NAME.matcher(selector); names.find(); ) {
                last = names.group();
                specificity += last.startsWith("#") ? 400 : last.startsWith(".") ? 20 : 1;
            }
            List<Rule> rules = rulesByLastName.computeIfAbsent(last, name -> new ArrayList<>());
            if (rules.size() < MOST_RULES_FOR_A_NAME) {
                rules.add(new Rule(QueryParser.parse(selector.strip()), specificity, places++, declarations));
            }
        }
    }

    private static List<Declaration> declarations(String body) {
        return DECLARATION
                .matcher(body)
                .results()
                .map(found -> new Declaration(found.group(1), found.group(2).strip(), found.group(3) != null))
                .toList();
    }

    private static String normal(String css) {
        return COMMENT.matcher(css).replaceAll(" ").toLowerCase(Locale.ROOT);
    }
}
