package org.revbound.internal.table;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a cell's text can stand for. */
final class CellText {
    private static final Set<String> TRUE = Set.of("true", "yes", "wahr", "vrai", "verdadero");
    private static final Set<String> FALSE = Set.of("false", "no", "falsch", "faux", "falso");
    private static final Set<String> MISSING = Set.of("", "na", "n/a", "nan", "null", "none", "nil", "missing", "<na>");
    private static final Pattern CURRENCY =
            Pattern.compile("\\s*(?:(?:US|R|C|CA|A|AU|NZ|HK|S|MX)?\\p{Sc}|USD|EUR|GBP|CHF|JPY|CNY|CAD|AUD|INR"
                    + "|SEK|NOK|DKK|PLN|CZK|HUF|NZD|BRL|MXN|ZAR|KRW|HKD|SGD|Rs\\.?|kr\\.?|zł|Kč|元|円)\\s*");
    private static final Pattern WORD = Pattern.compile("\\p{L}{2}");

    /** Such as #DIV/0!, #NAME? or #N/A, also in other languages. They start like comments, but stand for a lost number. */
    private static final Pattern SPREADSHEET_ERROR =
            Pattern.compile("#(?:[\\p{Lu}¡¿][\\p{Lu}0-9/_]*[!?]|N/[AD]|NV\\b)");

    private CellText() {}

    /** A name without regard to case. */
    static String key(String name) {
        return name.strip().toLowerCase(Locale.ROOT);
    }

    /** The same without a unit or punctuation: {@code Payment ($)} gives {@code payment}, and {@code unit_price} gives {@code unit price}. */
    static String words(String name) {
        return key(name.replaceAll("(?<=\\p{Ll})(?=\\p{Lu}\\p{Ll})", " "))
                .replaceAll("[(\\[][^()\\[\\]\\d]*[)\\]]", " ")
                .replaceAll("[^\\p{L}\\d]+", " ")
                .replaceAll("\\b(in |usd\\b|eur\\b|gbp\\b|chf\\b|dollars\\b|euros\\b)", "")
                .strip();
    }

    /** 1 or 0 for true or false. */
    static OptionalDouble truth(String cell) {
        return TRUE.contains(key(cell))
                ? OptionalDouble.of(1)
                : FALSE.contains(key(cell)) ? OptionalDouble.of(0) : OptionalDouble.empty();
    }

    /** The cell's currency sign, or nothing. */
    static String currency(String cell) {
        Matcher sign = CURRENCY.matcher(cell);
        return sign.find() ? sign.group().strip() : "";
    }

    /** Without a currency sign at either end of the number. */
    static String amount(String cell) {
        Matcher sign = CURRENCY.matcher(cell);
        return sign.find()
                        && (sign.end() == cell.length()
                                || cell.substring(0, sign.start()).matches("[-+\u2212]?"))
                ? sign.replaceFirst("")
                : cell;
    }

    static boolean isNumber(String cell) {
        return DecimalMarks.lenient(cell).isPresent()
                || truth(cell).isPresent()
                || DecimalMarks.lenient(amount(cell)).isPresent();
    }

    static boolean isMissing(String cell) {
        return cell.length() <= 7 && MISSING.contains(key(cell));
    }

    /** Whether it is plainly text, rather than a number that was mistyped or lost. */
    static boolean isText(String cell) {
        return !isNumber(cell)
                && !isMissing(cell)
                && !cell.matches("(?is)[-+.=]?\\d.*|=.*|[-+]?inf(inity)?|tensor\\(.*|np\\..*")
                && !isError(cell)
                && WORD.matcher(cell).find();
    }

    static boolean isError(String cell) {
        return cell.startsWith("#") && SPREADSHEET_ERROR.matcher(cell).lookingAt();
    }

    static boolean startsComment(String text) {
        return text.stripLeading().startsWith("#") && !isError(text.stripLeading());
    }
}
