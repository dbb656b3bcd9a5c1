package org.revbound.internal.cli.output;

import java.util.regex.Pattern;

/**
 * Where standard output goes. The JVM cannot tell, so the launcher says.
 *
 * @param width the columns that output must fit
 * @param interactive whether it is a terminal
 */
public record Screen(int width, boolean interactive) {
    /** A file or a pipe. */
    public static final Screen NONE = new Screen(Integer.MAX_VALUE, false);

    private static final int NARROWEST = 40;

    static Screen ofProcess() {
        int columns = Integer.getInteger("revbound.columns", 0);
        boolean interactive = Boolean.getBoolean("revbound.interactive");
        return new Screen(
                columns > 0 ? Math.max(columns, NARROWEST) : interactive ? 80 : Integer.MAX_VALUE, interactive);
    }

    /** The columns that a text takes. East Asian letters and emoji take two, and accents none. */
    static int length(String text) {
        return text.codePoints()
                .map(c -> c < 0x300
                        ? 1
                        : Character.getType(c) == Character.NON_SPACING_MARK
                                ? 0
                                : Character.isIdeographic(c)
                                                || (c >= 0x3000 && c <= 0x30FF)
                                                || (c >= 0xAC00 && c <= 0xD7A3)
                                                || Character.isEmojiPresentation(c)
                                        ? 2
                                        : 1)
                .sum();
    }

    /** Breaks a text at spaces, and indents the lines after the first. */
    public String wrapped(String text, int indent) {
        StringBuilder lines = new StringBuilder();
        int used = 0;
        for (String word : Pattern.compile(" ").splitAsStream(text).toList()) {
            if (used > indent && used + 1 + length(word) > width) {
                lines.append('\n').repeat(' ', indent);
                used = indent;
            } else if (!lines.isEmpty() || word.isEmpty()) {
                lines.append(' ');
                used++;
            }
            lines.append(word);
            used += length(word);
        }
        return lines.toString();
    }
}
