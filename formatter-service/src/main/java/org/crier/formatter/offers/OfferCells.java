package org.crier.formatter.offers;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.crier.formatter.reading.FreeTextReader;
import org.crier.model.notice.Detail;
import org.crier.model.notice.Student;
import org.crier.model.placement.Pay;

/** The terms of an offer that stand in a student's own row. */
public final class OfferCells {
    private OfferCells() {}

    public static Optional<String> company(Student student) {
        return first(student, cell -> cell.label().matches("(?i)(company|organi[sz]ation|employer)( name)?"));
    }

    public static Optional<String> role(Student student) {
        return first(student, OfferRoleFinder::isRole);
    }

    public static Optional<Double> lpa(Student student) {
        return PayReader.inCells(student.columns());
    }

    public static Optional<String> place(Student student) {
        return first(
                student,
                cell -> cell.label()
                        .matches("(?i)(job |work |joining |posting )?(location|city|place|posting)( of posting)?"));
    }

    /** The role that a text offers; empty where it names several. */
    public static Optional<String> soleRoleIn(String text) {
        List<String> roles = text.lines()
                .limit(FreeTextReader.MOST_LINES)
                .flatMap(line -> OfferRoleFinder.in(line).stream())
                .map(OfferRoleFinder.Mention::role)
                .distinct()
                .toList();
        return roles.size() == 1 ? Optional.of(roles.get(0)) : Optional.empty();
    }

    /** The pay that a text offers; empty where it gives several figures. */
    public static Optional<String> solePayIn(String text) {
        return PayReader.several(text) ? Optional.empty() : PayReader.lpa(text).map(Pay::lpa);
    }

    static Optional<String> first(Student student, Predicate<Detail> wanted) {
        return student.columns().stream()
                .filter(cell -> !cell.value().isBlank() && wanted.test(cell))
                .map(Detail::value)
                .findFirst();
    }
}
