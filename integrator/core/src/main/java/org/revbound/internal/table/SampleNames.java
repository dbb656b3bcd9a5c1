package org.revbound.internal.table;

import java.util.regex.Pattern;

/** What the name of a column of samples suggests. No list of names is complete, so {@link SampleDoubts} looks at the cells too. */
final class SampleNames {
    /** Anywhere in a name, these tell of the buyer, of the survey, or of how often a row was seen. */
    private static final String TELLING =
            "weights?|weighting|counts?|frequency|freq|probability|prob|share|percent(age)?|pct"
                    + "|age|gender|sex|income|salary|education|household|children|zip|zipcode|postcode|postal|ethnicity|birth"
                    + "|latitude|longitude|lat|lon|lng|location|region|country|address|ipaddress|ip|email|language|group|bracket"
                    + "|category|segment|cohort|cluster|treatment|condition|consent|attention|progress|duration|elapsed|seconds|secs"
                    + "|minutes|finished|completed|status|recipient|reference|respondent|participant|timestamp|datetime|epoch"
                    + "|score|rating|rank|satisfaction|likert|nps|quantity|qty|clicks?|visits|number of|num|how (many|old|often)|uuid|guid";

    /** These do so only as the whole name, since a good may be a day pass or a class ticket. */
    private static final String ALONE =
            "n|customer|user|buyer|subject|person|agent|bidder|client|obs|observation|sample|record|case"
                    + "|years?|months?|weeks?|days?|hours?|quarter|period|wave|round|trial|session|run|seed|step|order|version|arm|type|class"
                    + "|level|size|height|state|city|source|unit|mode|flag|valid|complete|male|female|married|student|employed|member"
                    + "|created|updated|submitted|started|ended|start|end|recorded|ts|wt|wgt|hhsize|lastpage|(start|end|submit) ?(date|time)"
                    + "|date|time|time (taken|spent).*|.+ (date|time|at)|(is|has) .+|alter|geschlecht|einkommen|jahr|dauer|âge|edad";

    private static final Pattern OF_BUYER = Pattern.compile("(.* )?(" + TELLING + ")( .*)?|" + ALONE);

    private static final Pattern OF_SUMMARY =
            Pattern.compile("(.* )?(totals?|subtotal|sum|summe|gesamt|mean|average|avg|median)( .*)?|min|max|std|sd");

    private static final Pattern OF_VALUE =
            Pattern.compile("(?i)(?<!\\p{L})(wtp|willingness|pay|bids?|prices?|values?|valuations?)(?!\\p{L})");

    private static final Pattern OF_CURRENCY =
            Pattern.compile("(?i)\\p{Sc}|(?<!\\p{L})(usd|eur|gbp|chf|dollars|euros)(?!\\p{L})");

    private SampleNames() {}

    static boolean describesBuyer(String name) {
        return OF_BUYER.matcher(CellText.words(name)).matches()
                && !OF_VALUE.matcher(name).find();
    }

    /** Whether it tells of the buyer or sums up other columns, even if it speaks of money as {@code Total WTP} does. */
    static boolean isNoGood(String name) {
        String words = CellText.words(name);
        return OF_BUYER.matcher(words).matches() || OF_SUMMARY.matcher(words).matches();
    }

    static boolean speaksOfMoney(String name) {
        return OF_VALUE.matcher(name).find() || OF_CURRENCY.matcher(name).find();
    }
}
