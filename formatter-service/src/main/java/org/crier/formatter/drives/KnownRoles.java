package org.crier.formatter.drives;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.crier.formatter.markup.WordMatcher;
import org.crier.model.Companies;
import org.crier.model.placement.Job;

/** The companies and roles that are known, and which of them a notice means. When in doubt it means none. */
public record KnownRoles<T>(List<T> known, Function<T, String> company, Function<T, String> role) {
    private static final Pattern ANY_ROLE = Pattern.compile(
            "(?i)\\b(engineer|developer|analyst|intern|trainee|consultant|associate|manager|scientist|designer|executive|specialist|architect|sde|sales|marketing)\\b");

    public static KnownRoles<Job> ofJobs(List<Job> jobs) {
        return new KnownRoles<>(jobs, Job::company, Job::role);
    }

    /** Those of the one company that fits the name best. */
    public KnownRoles<T> at(String name) {
        Map<CompanyNameMatcher.Match, List<T>> ranked = known.stream()
                .collect(Collectors.groupingBy(
                        each -> CompanyNameMatcher.compare(name, company.apply(each)),
                        TreeMap::new,
                        Collectors.toList()));
        ranked.remove(CompanyNameMatcher.Match.NONE);
        return oneCompany(ranked.values().stream().findFirst().orElse(List.of()));
    }

    /** Those of the one company that the title names. */
    KnownRoles<T> namedIn(String title) {
        return oneCompany(known.stream()
                .filter(each -> CompanyNameMatcher.mentioned(company.apply(each), title))
                .toList());
    }

    /** Several only where one role was posted more than once. */
    public List<T> as(String name) {
        List<T> exact = known.stream()
                .filter(each -> WordMatcher.key(role.apply(each)).equals(WordMatcher.key(name)))
                .toList();
        return exact.isEmpty()
                ? oneRole(known.stream()
                        .filter(each -> RoleNameMatcher.same(name, role.apply(each)))
                        .toList())
                : exact;
    }

    /** For a title from which no role could be read: the one that the notice spells out, or the company's only one if it hints at none. */
    List<T> implied(String title, String wording) {
        List<T> spelled = known.stream()
                .filter(each -> WordMatcher.contain(title, role.apply(each))
                        || (WordMatcher.of(role.apply(each)).size() > 1
                                && WordMatcher.contain(wording, role.apply(each))))
                .toList();
        return oneRole(spelled.isEmpty() && !ANY_ROLE.matcher(title).find() ? known : spelled);
    }

    long companiesIn(String words) {
        return known.stream()
                .map(company)
                .filter(name -> CompanyNameMatcher.mentioned(name, words))
                .map(Companies::key)
                .distinct()
                .count();
    }

    private KnownRoles<T> oneCompany(List<T> some) {
        return new KnownRoles<>(
                some.stream().map(company).map(Companies::key).distinct().count() == 1 ? some : List.of(),
                company,
                role);
    }

    private List<T> oneRole(List<T> some) {
        return some.stream().map(role).map(WordMatcher::key).distinct().count() == 1 ? some : List.of();
    }
}
