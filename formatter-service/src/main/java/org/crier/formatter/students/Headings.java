package org.crier.formatter.students;

import java.util.regex.Pattern;
import org.crier.formatter.markup.WordMatcher;
import org.crier.model.notice.Detail;
import org.crier.model.notice.Disclosure;

/** Tells what a table's heading, or a form's label, says of the cells that it stands for. */
final class Headings {
    private static final Pattern OF_THINGS = Pattern.compile(
            "(?i)\\b(?:compan(?:y|ies)|recruiters?|org|organi[sz]ations?|scholarships?|schemes?|firms?|employers?|industry|establishment|subjects?|courses?|papers?|topics?|events?|activit(?:y|ies)|agenda|sessions?|modules?|title"
                    + "|particulars?|description|items?|sections?|categor(?:y|ies)|types?|mode|cent(?:re|er)s?|address|(?:pick-?up|boarding) points?|requirements?|responsibilities|fees?|head|components?|roles?|positions?|posts?|profiles?|designations?|locations?|city|cities|venues?|place|campus|colleges?|institutes?|university"
                    + "|branch(?:es)?|dep(?:ar)?t(?:ment)?s?|disciplines?|program(?:me)?s?|streams?|speciali[sz]ations?|skills?|tools?|technolog(?:y|ies)|domains?|sectors?|platforms?|website|eligibility|qualifications?|rounds?|stages?|process|benefits?"
                    + "|hostels?|routes?|stops?|holidays?|occasions?|festivals?|books?|documents?|breakfast|lunch|dinner|days?|dates?|periods?|(?:mon|tues?|wed(?:nes)?|thu(?:rs)?|fri|sat(?:ur)?|sun)(?:day)?|(?:fore|after)noon|morning"
                    + "|seats|strength|faculty|examiners?|authors?|drivers?|wardens?|teachers?|instructors?|speakers?|trainers?|resource persons?|invigilators?|interviewers?|contact person|spoc|hr)\\b"
                    + "|^\\W*\\d{1,2}(?:[:.]\\d\\d)? ?(?:[ap]m)? ?(?:-|–|to) ?\\d|(?<![\\p{L}\\p{M}])(?:कंपनी|कम्पनी|विषय|दिनांक|तिथि|दिन|वार|समय|स्थान|विवरण|शुल्क|मद|पद|शाखा|योग्यता|वेतन|कालखंड|प्राध्यापक|शिक्षक|कक्ष|प्रकार|किराया|अग्रिम|निधि|नाश्ता|दोपहर|रात्रि|अवकाश|त्योहार)(?![\\p{L}\\p{M}])");
    private static final Pattern OF_CODES = Pattern.compile(
            "(?i)\\b(?:codes?|courses?|subjects?|papers?|job|ref\\w*|req\\w*|acc(?:ount|ession)?|from|to|ifsc|meeting|amount|fees?|ctc|salary|\\w+day)\\b");
    private static final Pattern OF_PEOPLE = Pattern.compile(
            "(?i)(?!.*(?:\\b(?:no|number|count|total)\\b\\.? of|%))(?:(?:full |first |last |sur)?names?\\W*|.*\\b(?:students?|candidates?|participants?|applicants?|roll|enrol\\w*|usn|prn|reg(?:ister|istration|d)?\\.? ?(?:no|number))\\b.*|नाम|.*(?:छात्र|विद्यार्थी|अनुक्रमांक).*)");
    /** Whatever stands under one of these picks out a person, however short it is. */
    private static final Pattern OF_IDENTITIES = Pattern.compile(
            "(?i)\\b(?:roll|enrol\\w*|usn|prn|(?:reg(?:ister|istration|d|n)?|seat|admission)\\.? ?(?:no|number)|hall ticket|log ?in|user ?(?:name|id)|password)\\b|अनुक्रमांक");

    private static final Pattern OF_PRIVATE_MATTERS = Pattern.compile(
            "(?i)\\b(?:marks?|scores?|results?|status|decision|grades?|[cs]?gpa|rank|ctc|lpa|package|salary|stipend|remarks?|reasons?|offences?|feedback|comments?|penalty|attendance|dues?|amount)\\b");
    /** Offices put anything under these, people too. */
    private static final Pattern VAGUE = Pattern.compile("(?i)\\W*(?:particulars?|description)\\W*");

    private static final int MOST_WORDS = 6;

    private Headings() {}

    /** Staff and speakers count as things. */
    static boolean ofThings(String cell) {
        return OF_THINGS.matcher(cell).find() && !CellClassifier.contact(cell);
    }

    static boolean ofPeople(String cell) {
        return OF_PEOPLE.matcher(cell).matches() && !ofThings(cell);
    }

    /** Whether a cell below the first of its column is a heading too, as "Subject" is and the name "Michelle Head" is not. */
    static boolean lowerHeading(String cell) {
        return WordMatcher.of(cell).size() <= MOST_WORDS
                && (ofPeople(cell)
                        || (ofThings(cell)
                                && !PersonNames.opens(OF_THINGS.matcher(cell).replaceAll(" "))));
    }

    static boolean ofIdentities(String cell) {
        return WordMatcher.of(cell).size() <= MOST_WORDS
                && OF_IDENTITIES.matcher(cell).find()
                && !cell.contains("__");
    }

    /** The codes of courses, jobs and accounts may look like enrollment numbers. */
    static boolean ofCodes(String cell) {
        return OF_CODES.matcher(cell).find() && !ofPeople(cell);
    }

    static boolean ofPrivateMatters(String cell) {
        return OF_PRIVATE_MATTERS.matcher(cell).find();
    }

    /** A serial number counts too. */
    static boolean ofDays(String cell) {
        return cell.matches("(?i)dates?|days?|(?:s|sr|sl)(?:\\.? ?no)?\\.?");
    }

    static boolean vague(String cell) {
        return VAGUE.matcher(cell).matches();
    }

    /** Contacts, caste, health and the like. */
    static boolean ofWhatIsNeverStored(String cell) {
        return Disclosure.neverKept(new Detail(cell, "")) || TableColumn.ofPersonalData(cell);
    }
}
