package org.revbound.internal.cli.output;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One column of a table. Numbers line up on their decimal points.
 *
 * @param wrap the width past which a cell takes several lines
 */
record Column(String heading, List<String> cells, int wrap) {
    private static final Pattern NUMBERS = Pattern.compile("[-\\d.e, ]*");
    private static final Pattern NUMBER = Pattern.compile("((?:[<>]?= )?-?\\d+)((?:\\.\\d+)?(?:e-?\\d+)?%?)");

    /** Numbers of such different sizes that lining them up would take more room than this are set flush right. */
    private static final int MOST_PADDING = 7;

    Column(String heading, List<String> cells) {
        this(heading, cells, Integer.MAX_VALUE);
    }

    boolean isNumeric() {
        return cells.stream()
                .allMatch(cell -> cell.isEmpty()
                        || cell.equals("infinite")
                        || NUMBER.matcher(cell).matches());
    }

    boolean isConstant() {
        return cells.stream().allMatch(cells.getFirst()::equals);
    }

    /** Whether it holds the errors of the column before it. */
    boolean isError() {
        return heading.strip().startsWith("+-") || heading.equals("std. error");
    }

    /** Descriptions lose their middle items. A list of numbers loses none. */
    Column shortened(int width) {
        return new Column(
                heading,
                cells.stream()
                        .map(cell -> NUMBERS.matcher(cell).matches() ? cell : Phrases.shortened(cell, width))
                        .toList(),
                wrap);
    }

    Column wrapped(int width) {
        return new Column(heading, cells, Math.min(wrap, width));
    }

    /** The lines of the heading and of each cell, all of one width. */
    List<List<String>> lines() {
        boolean numeric = isNumeric();
        List<List<String>> all = Stream.concat(
                        Stream.of(List.of(heading)),
                        numeric
                                ? aligned().stream().map(List::of)
                                : cells.stream().map(cell -> Phrases.wrapped(cell, wrap)))
                .toList();
        int width = all.stream()
                .flatMap(List::stream)
                .mapToInt(Screen::length)
                .max()
                .orElseThrow();
        UnaryOperator<String> padded = line -> numeric
                ? " ".repeat(width - Screen.length(line)) + line
                : line + " ".repeat(width - Screen.length(line));
        return all.stream().map(cell -> cell.stream().map(padded).toList()).toList();
    }

    private List<String> aligned() {
        int longest = cells.stream().mapToInt(Screen::length).max().orElse(0);
        int decimals = cells.stream().mapToInt(Column::decimals).max().orElse(0);
        List<String> aligned = cells.stream()
                .map(cell -> cell + " ".repeat(decimals - decimals(cell)))
                .toList();
        return aligned.stream().allMatch(cell -> cell.length() <= longest + MOST_PADDING) ? aligned : cells;
    }

    private static int decimals(String cell) {
        Matcher number = NUMBER.matcher(cell);
        return number.matches() ? number.group(2).length() : 0;
    }

    int width() {
        return Screen.length(lines().getFirst().getFirst());
    }
}
