package org.revbound.internal.cli.output;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Fits a text into little room. It breaks only between items and words, so never inside a number or between a figure and its error. */
public final class Phrases {
    /** After a comma and its space, and before a word. A comma before just three digits may mark thousands. */
    private static final Pattern BREAK = Pattern.compile("(?<=,)(?! |\\d{3}(?![\\d:.]))|(?<=, )|(?<= )(?=[\\p{L}(])");

    private static final String GAP = "...";

    private Phrases() {}

    /** The text in lines of at most {@code width} columns. A piece that is wider than that stays whole. */
    static List<String> wrapped(String text, int width) {
        if (Screen.length(text) <= width) {
            return List.of(text);
        }
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String piece : BREAK.split(text, -1)) {
            if (!line.isEmpty() && Screen.length(line + piece.stripTrailing()) > width) {
                lines.add(line.stripTrailing());
                line = "";
            }
            line += piece;
        }
        lines.add(line);
        return lines;
    }

    /** The text without as many of its middle pieces as keep it from fitting. The first and the last always stay. */
    public static String shortened(String text, int width) {
        if (Screen.length(text) <= width) {
            return text;
        }
        List<String> pieces = List.of(BREAK.split(text, -1));
        String end = GAP + (text.contains(", ") ? ", " : text.contains(",") ? "," : " ") + pieces.getLast();
        StringBuilder start = new StringBuilder(pieces.getFirst());
        int next = 1;
        while (next < pieces.size() - 1 && Screen.length(start + pieces.get(next) + end) <= width) {
            start.append(pieces.get(next++));
        }
        return next < pieces.size() - 1 ? start + end : text;
    }
}
