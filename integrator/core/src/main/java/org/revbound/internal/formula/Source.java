package org.revbound.internal.formula;

import org.revbound.InputException;

/**
 * A formula's text.
 *
 * @param name what messages call it, such as "the utility"
 */
public record Source(String name, String text) {
    /** So many characters are shown on each side of an error. */
    private static final int CONTEXT = 36;

    /** Shows the place with a mark under it. */
    InputException error(int at, String problem) {
        int lineStart = text.lastIndexOf('\n', at - 1) + 1;
        int lineEnd = text.indexOf('\n', at) < 0 ? text.length() : text.indexOf('\n', at);
        int from = Math.max(lineStart, at - CONTEXT);
        int to = Math.min(lineEnd, at + CONTEXT);
        String before = (from > lineStart ? "..." : "") + text.substring(from, at);
        String shown = before + text.substring(at, to) + (to < lineEnd ? "..." : "");
        String line = text.strip().contains("\n")
                ? ", line "
                        + (1
                                + text.substring(0, at)
                                        .chars()
                                        .filter(c -> c == '\n')
                                        .count())
                : "";
        return new InputException("in " + name + line + ": " + problem + "\n  " + shown.replaceAll("\\p{Cntrl}", " ")
                + "\n  " + " ".repeat(before.codePointCount(0, before.length())) + "^");
    }
}
