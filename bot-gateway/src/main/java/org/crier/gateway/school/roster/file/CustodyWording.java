package org.crier.gateway.school.roster.file;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.crier.gateway.school.roster.NameMatcher;

/**
 * Notices that a heading or a note is about custody, orders or who may see a child. It never works out whom the words
 * favour. The lists are broad, since a needless question costs an admin a tap and a miss shows a child to a stranger.
 */
final class CustodyWording {
    private static final String RELATIVE =
            "(?:step ?|grand|birth |bio )?(?:father|mother|dad|mum|mom|parent)s?|grand(?:ad|ma|pa)|uncle|aunt|partner|ex|husband|wife|guardian";
    private static final String MUST_NOT =
            "(?:do|must|may|can|should|shall|is|are) not|dont|mustnt|cant|cannot|shouldnt|not(?= to\\b)|never|no longer|no one|nobody|under no circumstances?"
                    + "|(?:not|isnt|arent) (?:allowed|permitted|authori[sz]ed|approved)";
    private static final String GAP = "(?: \\S+){0,4}? ";

    /** These mean the same in any cell, also beside a name. */
    private static final Pattern PLAIN_MENTION = anyOf(
            "cust[aeio]?d(?:y|ial|ia)|noncustodial|sole (?:legal )?(?:guardian|responsibility|carer?)|sorgerecht\\w*|kontaktverbot|alejamiento|garde (?:exclusive|alternee)",
            "safe ?guard\\w*|child protection|restraining|injunction|non mol\\w*|prohibited steps|special guardianship|ward of (?:the )?(?:court|state)",
            "(?:court|protection|protective|care|residence|residency|arrangements?|parenting|supervision|intervention|violence|barring|safety|guardianship|legal|interim|exclusion|stay away|judges?) order(?:s|ed)?",
            "orders? (?:of protection|in place|in force|against|on file)|parental (?:responsibility|rights?)|visitation",
            "(?:no|non|zero|without|lost|denied|limited|restricted|supervised|unsupervised|indirect) (?:\\w+ )?(?:contact|access)|nocontact",
            "(?:contact|access|visits?|collection|pick ?up) (?:\\w+ ){0,3}(?:denied|restrict\\w*|supervis\\w*|suspended|revoked|stopped|refused|not (?:allowed|permitted))",
            "(?:" + MUST_NOT + ")" + GAP
                    + "(?:contact|collect|pick|pickup|releas|approach|disclos|inform|messag|notif|access|visit|hand(?:ed)? over)(?:e|es|s|ed|ing|y|ied|ion|ation)?",
            "(?:" + RELATIVE + ") only|only (?:the |her |his )?(?:" + RELATIVE + ")");

    /** These may also be a surname, a street or a trade, so they count only in notes. */
    private static final Pattern MENTION_IN_NOTE = anyOf(
            "courts?|judge|solicitors?|lawyers?|attorney|police|bail|prison|jail|cafcass|custodian|guardianship|legal(?:ly)?(?! guardian| \\w*name| first| last| middle| gender| sex| blind)",
            "barred|banned|forbidden|prohibited|estranged|abduct\\w*|kidnap\\w*|abus(?:e|ed|ive|er)|violen(?:t|ce)|harass\\w*|stalk(?:ing|er)|refuge",
            "social (?:services|worker|care)|childrens services|looked after(?! by)|in care|foster(?:ed| care)|dv|avo|dvo|tro|sgo|pso|cao|no pr",
            "(?:contact|access) (?:orders|arrangements?|cent(?:re|er)|ban|rights?|dispute)|(?:an|the|a contact) order|contact order(?! \\d)|supervised (?:visits?|only)",
            "no (?:visits?|visitors|pick ?ups?|collection|release|communication|rights)|unauthori[sz]ed (?:person|pick|collect)\\w*|keep away|stay(?: \\S+){0,2} away|lost (?:all |his |her |their )*rights",
            "no (?:details|information|messages?|photos?)" + GAP
                    + "(?:be (?:given|shared|sent|released|disclosed)|to (?:the )?(?:" + RELATIVE + "))",
            "(?:not|isnt) (?:allowed|permitted) (?:near|on (?:site|the premises|campus)|to (?:see|speak|take|know))");

    private static final Pattern A_RELATIVE = anyOf(RELATIVE);
    /** Beside a relative in one sentence: "Dad must not see her", but not "Cannot see the board". */
    private static final Pattern KEEPS_AWAY = anyOf(
            "(?:" + MUST_NOT + ")" + GAP
                    + "(?:see|speak|talk|call(?:ed)?|phoned?|ring|e ?mail(?:ed)?|tell|told|shared?|sen[dt]|give|given|near|take|know|leave|go|receive|have|let|allow|involved?)",
            "(?:not|isnt) (?:allowed|permitted|authori[sz]ed)|restrict\\w*|excluded|blocked|supervis\\w*|danger\\w*|threat\\w*|unsafe|orders?");

    /** Everyday phrases that only look like a mention. */
    private static final Pattern EVERYDAY = anyOf(
            "contact (?:numbers?|no(?= *$)|details|info(?:rmation)?|phone(?= numbers?| *$)|e ?mail|address|lens(?:es)?|sports?|games?|rugby|dermatitis|allerg\\w+)",
            "(?:contact with|access to|away from) (?:any )?(?:(?:tree |pea)?nuts?|latex|dairy|milk|eggs?|gluten|sesame|animals|pets|dogs|cats|horses|grass|pollen|chlorine|water|allergens|(?:the |a )?(?:internet|computer|printer|laptop|car))",
            "(?:internet|wifi|computer|wheelchair|lift|toilet) access|eye contact|(?:tennis|netball|basketball|food) courts?|on court \\d+",
            "(?:is|works as) an? (?:police ?(?:officer|man|woman)|prison officer|court clerk|judge|lawyer|solicitor|attorney|social worker)(?= *$)",
            "(?:speaks?|read|write) (?:\\w+ )?english|(?:lives?|living|resides?) with (?:\\w+ )?only(?: \\w+)?|only speaks|(?:diet\\w*|food) restrictions?");

    private static final Pattern HEADING = anyOf(
            "^(?:legal|access|orders)$|courts?|restrict\\w*|barred|banned|prohibit\\w*|guardianship|protection",
            "legal (?:notes?|issues?|matters?|status|info\\w*|details?|comments?|flags?|alerts?|documents?|papers|arrangements?|concerns?|proceedings)",
            "(?:access|contact|parenting) (?:arrangements?|rights?|issues?|alerts?|plan)|access (?:notes?|details|orders?)",
            "(?:family|law|other|any|current|existing) orders?|orders? (?:details?|type|expiry|notes?)|contact with (?:the )?(?:"
                    + RELATIVE + ")",
            "(?:guardian|parent|family|pick ?up) alerts?|alert guardian|(?:parent\\w*|father|mother) access");
    private static final String PARENT = "(?:father|mother|dad|mum|mom)";
    private static final Pattern PERMISSION = anyOf(
            PARENT
                    + " (?:(?:is )?(?:allowed|permitted|authori[sz]ed)(?: to)?|may|can) (?:have |receive |get )?(?:contact|access|visits?|information|messages)",
            PARENT + " (?:has )?access|contact with (?:the )?" + PARENT);

    private static final Pattern OTHER_SUBJECT = anyOf(
            "diet\\w*|food|meals?|medic\\w*|health|allerg\\w*|photos?|media|images?|pe|sports?|activit\\w*|physical|exams?|data|sun|portal|online|address|directory|religio\\w*");
    private static final Pattern TROUBLE = anyOf(
            "orders?|restrict\\w*|barred|banned|prohibit\\w*|injunction|protection|safe ?guard\\w*|court|sole|issues?|concerns?|disputes?|alerts?|flags?|notes?|comments?|details?|info\\w*|arrangements?|matters?|papers|documents?|proceedings",
            "no contact|not|never|cannot");
    private static final Pattern FREE_OF_TROUBLE = Pattern.compile(
            "(?:no|without|free of) (?!contact\\b).*|(?!.*\\b(?:not|never)\\b).*\\b(?:allowed|approved|permitted|authori[sz]ed)\\b.*");

    private static final Pattern SENTENCE_END = Pattern.compile("[.;!?\\n]");
    private static final Pattern PAUSE = Pattern.compile("[,:()]| [-–—] ");

    private CustodyWording() {}

    /** Whether a column or a sheet of this name is one of custody or orders. */
    static boolean isTopic(String heading) {
        String words = headingKey(heading);
        return (PLAIN_MENTION.matcher(withoutEveryday(words)).find()
                        || HEADING.matcher(words).find())
                && (words.matches(".*(?:custod|court|safeguard).*")
                        || !OTHER_SUBJECT.matcher(words).find());
    }

    /** Whether the heading asks if a parent may be in touch, so that "No" and "None" below it mean that they may not. */
    static boolean asksPermission(String heading) {
        return PERMISSION.matcher(headingKey(heading)).matches();
    }

    /** Whether the heading names a trouble, so that "No" below it means that there is none. */
    static boolean namesTrouble(String heading) {
        String words = headingKey(heading);
        return TROUBLE.matcher(words).find() && !FREE_OF_TROUBLE.matcher(words).matches();
    }

    /** @param note the cell is free text, and not a name, an address or the like */
    static boolean mentioned(String text, boolean note) {
        return SENTENCE_END
                .splitAsStream(text)
                .map(sentence -> PAUSE.splitAsStream(sentence)
                        .map(phrase -> withoutEveryday(NameMatcher.key(phrase)))
                        .filter(phrase -> !phrase.isEmpty())
                        .collect(Collectors.joining(" ")))
                .anyMatch(words -> PLAIN_MENTION.matcher(words).find()
                        || (A_RELATIVE.matcher(words).find()
                                && KEEPS_AWAY.matcher(words).find())
                        || (note && MENTION_IN_NOTE.matcher(words).find()));
    }

    /** Whether it has the words of a mention, even if only as an everyday phrase such as "no contact sports". */
    static boolean resemblesMention(String text) {
        return PLAIN_MENTION.matcher(NameMatcher.key(text)).find();
    }

    private static String withoutEveryday(String words) {
        return EVERYDAY.matcher(words).replaceAll("details");
    }

    private static String headingKey(String heading) {
        return NameMatcher.key(heading.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " "));
    }

    private static Pattern anyOf(String... phrases) {
        return Pattern.compile("\\b(?:" + String.join("|", phrases) + ")\\b");
    }
}
