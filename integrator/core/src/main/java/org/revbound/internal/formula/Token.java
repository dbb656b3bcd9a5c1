package org.revbound.internal.formula;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.revbound.internal.input.Numbers;

/**
 * A word of a formula, at the characters {@code [start, end)}.
 *
 * @param startsLine whether a line break comes before it
 */
record Token(Kind kind, String text, int start, int end, boolean startsLine) {
    enum Kind {
        NUMBER,
        NAME,
        SYMBOL,
        END
    }

    private static final Pattern NUMBER = Pattern.compile("(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?");
    static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\d_]*+");
    private static final Pattern SYMBOL = Pattern.compile("\\*\\*|[<>=!]=|[-+*/^<>=(),;\\[\\]]");

    /** What to write for a sign from another language or from print. */
    private static final Map<Character, String> INSTEAD = Map.of(
            '&',
            "and",
            '|',
            "or, or abs(.)",
            '!',
            "not",
            '?',
            "if(test, a, b)",
            '{',
            "(",
            '×',
            "*",
            '·',
            "*",
            '−',
            "-",
            '≤',
            "<=",
            '≥',
            ">=");

    /** The first word from {@code from} on. A {@code #} starts a comment, which runs to the end of its line. */
    static Token at(Source source, int from) {
        String text = source.text();
        int start = from;
        boolean startsLine = false;
        for (boolean comment = false; start < text.length(); start++) {
            char c = text.charAt(start);
            startsLine |= c == '\n' || c == '\r';
            comment = c == '#' || (comment && c != '\n' && c != '\r');
            if (!comment && !Character.isWhitespace(c) && !Character.isSpaceChar(c)) {
                break;
            }
        }
        if (start == text.length()) {
            return new Token(Kind.END, "", from, from, true);
        }
        for (Kind kind : List.of(Kind.NUMBER, Kind.NAME, Kind.SYMBOL)) {
            Matcher match = (kind == Kind.NUMBER ? NUMBER : kind == Kind.NAME ? NAME : SYMBOL)
                    .matcher(text)
                    .region(start, text.length());
            if (match.lookingAt()) {
                return new Token(kind, match.group(), start, match.end(), startsLine);
            }
        }
        String instead = INSTEAD.get(text.charAt(start));
        throw source.error(
                start,
                Numbers.quote(Character.toString(text.codePointAt(start))) + " has no meaning in a formula"
                        + (instead == null ? "" : "; write " + instead));
    }

    boolean is(String word) {
        return text.equals(word);
    }

    /** How a message names it. */
    String shown() {
        return kind == Kind.END ? "the end" : Numbers.quote(text);
    }
}
