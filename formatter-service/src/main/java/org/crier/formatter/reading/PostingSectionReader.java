package org.crier.formatter.reading;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crier.formatter.dates.DateMention;
import org.crier.formatter.dates.DateMentionFinder;
import org.crier.formatter.markup.WordMatcher;
import org.crier.kit.text.NoticeLine;
import org.crier.model.Times;
import org.crier.model.notice.Eligibility;
import org.crier.model.notice.Eligibility.Course;
import org.crier.model.notice.Eligibility.Level;
import org.crier.model.notice.Eligibility.Minimum;
import org.crier.model.notice.Eligibility.Scale;
import org.crier.model.people.Programme;
import org.jspecify.annotations.Nullable;

/** Reads the lists of a portal posting: courses, criteria and stages. */
final class PostingSectionReader {
    private static final Pattern COURSE = Pattern.compile("(.{1,60}?) - (.{1,120}?)(?:, [^,]*)?");
    private static final Pattern MINIMUM =
            Pattern.compile("(?i)(.{1,40}) - (\\d{1,3}(?:\\.\\d{1,4})?) ?(PERCENT|%|CGPA|GPA)");
    private static final Pattern NO_BACKLOGS = Pattern.compile("(?i)No (?:active )?backlogs?\\.?");
    private static final Pattern STOCK_LINE = Pattern.compile(
            "(?i)(?:Applications are now being accepted|Eligible students will be able to find|Deadline for applications)\\b.*|\\W*");
    private static final int MOST_STAGES = 30;

    private enum Section {
        COURSES,
        CRITERIA,
        STAGES,
        NONE
    }

    private final FactsBuilder builder;
    private final DateMentionFinder moments;
    private final Times times;
    private final Set<Course> courses = new LinkedHashSet<>();
    private final Set<Minimum> minimums = new LinkedHashSet<>();
    private final List<String> stages = new ArrayList<>();
    private final Map<String, Set<String>> stageNotes = new LinkedHashMap<>();
    private boolean noBacklogs;
    private boolean incomplete;
    private @Nullable String programme;

    PostingSectionReader(FactsBuilder builder, DateMentionFinder moments, Times times) {
        this.builder = builder;
        this.moments = moments;
        this.times = times;
    }

    /** @return the lines that belong to none of them */
    List<NoticeLine> read(List<NoticeLine> lines) {
        List<NoticeLine> rest = new ArrayList<>();
        Section section = Section.NONE;
        for (int at = 0; at < lines.size(); at++) {
            NoticeLine line = lines.get(at);
            boolean heading = line.depth() == 0 && headed(line.text()) != Section.NONE;
            if (heading) {
                section = headed(line.text());
                programme = null;
            } else if (line.depth() == 0 && !continuesCriteria(section, lines, at)) {
                section = Section.NONE;
            }
            boolean parent = at + 1 < lines.size() && lines.get(at + 1).depth() > line.depth();
            boolean understood = heading
                    || switch (section) {
                        case COURSES -> course(line.text());
                        case CRITERIA -> criterion(line, parent);
                        case STAGES -> stage(line);
                        case NONE -> false;
                    };
            if (!understood) {
                incomplete |= mayBeCondition(section, line.text());
                boolean ofProgramme = section == Section.CRITERIA && line.depth() > 1;
                rest.add(
                        section == Section.NONE
                                ? line
                                : NoticeLine.of((ofProgramme ? programme + ": " : "") + line.text()));
            }
        }
        if (!courses.isEmpty() || !minimums.isEmpty() || noBacklogs) {
            builder.eligibility =
                    new Eligibility(List.copyOf(courses), List.copyOf(minimums), List.of(), noBacklogs, incomplete);
        }
        builder.hiringFlow = List.copyOf(stages);
        stageNotes.forEach((stage, notes) -> builder.detail(stage, String.join(" · ", notes)));
        return rest;
    }

    /** Criteria may stand under their heading as plain lines instead of a list. */
    private static boolean continuesCriteria(Section section, List<NoticeLine> lines, int at) {
        return section == Section.CRITERIA
                && lines.get(at - 1).depth() == 0
                && !STOCK_LINE.matcher(lines.get(at).text()).matches();
    }

    private static boolean mayBeCondition(Section section, String line) {
        return section == Section.COURSES
                || section == Section.CRITERIA
                || (!STOCK_LINE.matcher(line).matches() && CriteriaReader.statesCondition(line));
    }

    private static Section headed(String heading) {
        return switch (WordMatcher.key(heading)) {
            case "applicable courses" -> Section.COURSES;
            case "eligibility", "eligibility criteria", "criteria", "who can apply" -> Section.CRITERIA;
            case "hiring process stages" -> Section.STAGES;
            default -> Section.NONE;
        };
    }

    private boolean course(String line) {
        Matcher course = COURSE.matcher(line);
        if (course.matches()) {
            courses.add(new Course(course.group(1), course.group(2)));
            return true;
        }
        boolean wholeProgramme = Programme.named(line).isPresent();
        if (wholeProgramme) {
            courses.add(new Course(line, Course.ANY));
        }
        return wholeProgramme;
    }

    private boolean criterion(NoticeLine line, boolean parent) {
        boolean namesProgramme = parent && line.depth() == 1;
        if (line.depth() <= 1) {
            programme = namesProgramme ? line.text() : null;
        }
        Matcher minimum = MINIMUM.matcher(line.text());
        if (minimum.matches()) {
            Scale scale = minimum.group(3).matches("(?i)C?GPA") ? Scale.CGPA : Scale.PERCENT;
            minimums.add(new Minimum(programme, level(minimum.group(1)), Double.parseDouble(minimum.group(2)), scale));
            return true;
        }
        boolean backlogs = line.depth() <= 1 && NO_BACKLOGS.matcher(line.text()).matches();
        noBacklogs |= backlogs;
        return namesProgramme || backlogs || line.text().equalsIgnoreCase("Eligibility criteria is yet to be defined");
    }

    private static Level level(String name) {
        return switch (WordMatcher.key(name).replace(" ", "")) {
            case "class10th", "class10", "classx", "10th" -> Level.CLASS_X;
            case "class12th", "class12", "classxii", "12th" -> Level.CLASS_XII;
            case "undergraduate", "ug" -> Level.UNDERGRADUATE;
            case "postgraduate", "pg" -> Level.POSTGRADUATE;
            case "dualdegree" -> Level.DUAL_DEGREE;
            default -> Level.OTHER;
        };
    }

    private boolean stage(NoticeLine line) {
        if (line.depth() == 1 && !line.marker().isEmpty()) {
            return stages.size() < MOST_STAGES && stages.add(PortalTitleReader.stageName(line.text()));
        }
        String[] field = line.text().split(": ?", 2);
        if (stages.isEmpty() || field.length < 2 || !field[0].matches("Venue|Start time|End time")) {
            return false;
        }
        Set<String> notes = stageNotes.computeIfAbsent(stages.get(stages.size() - 1), stage -> new LinkedHashSet<>());
        if (!field[0].equals("End time")) {
            // The portal stores a day without a time as midnight UTC.
            notes.add(moments.in(field[1]).stream()
                    .findFirst()
                    .flatMap(DateMention::instant)
                    .filter(start -> field[0].equals("Start time"))
                    .map(start -> start.equals(start.truncatedTo(ChronoUnit.DAYS))
                            ? times.day(start)
                            : times.dayAndTime(start))
                    .orElse(field[1]));
        }
        return true;
    }
}
