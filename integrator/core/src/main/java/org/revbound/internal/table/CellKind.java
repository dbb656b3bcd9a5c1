package org.revbound.internal.table;

import java.util.regex.Pattern;

/** What a cell holds. */
enum CellKind {
    MISSING,
    NUMBER,
    TRUTH,

    /** A date or a time. */
    MOMENT,

    /** Letters without a digit: a plain label. */
    WORDS,

    /** Digits with other text: a code, a range, or an amount in an unknown unit. */
    MIXED,

    /** A number that was lost, as to a spreadsheet's error or a formula without a value; or signs alone. */
    FAULT;

    private static final String MONTH =
            "(?:jan|feb|fév|m[aä]r|apr|avr|abr|ma[yi]|jun|jul|jui|aug|aoû|ago|sep|o[ck]t|nov|d[eé][cz]|dic|ene)\\p{L}{0,6}\\.?";
    private static final String DAY = "\\d\\d?(?:st|nd|rd|th|\\.)?";
    private static final String YEAR = "(?:19|20)\\d\\d";
    private static final String DATE = String.join(
            "|",
            "\\d{4}[-/.]\\d\\d?[-/.]\\d\\d?\\.?",
            "\\d\\d?(?:[-/]|\\. ?)\\d\\d?(?:[-/]|\\. ?)(?:\\d\\d){1,2}",
            DAY + "[-/ ]?" + MONTH + "(?:,?[-/ ]?(?:\\d\\d){1,2})?",
            MONTH + "[-/ ](?:" + DAY + ",? )?\\d{1,4}",
            YEAR + "(?:-(?:0\\d|1[0-2])|-?W\\d\\d|[- ]?Q[1-4])",
            "Q[1-4][- ]" + YEAR,
            "\\d{4}年\\d\\d?月(?:\\d\\d?日)?",
            "\\d{8}T\\d{4,6}Z?");
    private static final String TIME =
            "(?:\\d\\d?:\\d\\d(?::\\d\\d(?:[.,]\\d+)?)?(?: ?[ap]\\.?m\\.?)?|\\d\\d? ?[ap]m)(?: ?[A-Z]{1,4})?(?: ?[-+]\\d\\d?(?::?\\d\\d)?)?";
    private static final String WEEKDAY = "(?:(?:mon|tue|wed|thu|fri|sat|sun)\\p{L}*,? )?";

    private static final Pattern DATE_OR_TIME = Pattern.compile(
            WEEKDAY + "(?:" + DATE + ")(?:(?:T|,? (?:at )?)" + TIME + "(?: " + YEAR + ")?)?|(?:\\d+ days? )?" + TIME,
            Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);

    private static final Pattern LOST = Pattern.compile("(?is)=.*|[-+]?inf(inity)?|tensor\\(.*|np\\..*");

    static CellKind of(String cell) {
        if (CellText.isMissing(cell)) {
            return MISSING;
        }
        if (CellText.isError(cell) || LOST.matcher(cell).matches()) {
            return FAULT;
        }
        if (cell.chars().anyMatch(Character::isDigit)) {
            return DATE_OR_TIME.matcher(cell).matches() ? MOMENT : CellText.isNumber(cell) ? NUMBER : MIXED;
        }
        if (CellText.truth(cell).isPresent()) {
            return TRUTH;
        }
        return cell.codePoints().anyMatch(Character::isLetter) ? WORDS : FAULT;
    }
}
