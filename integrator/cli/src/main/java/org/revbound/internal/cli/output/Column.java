package org.revbound.internal.cli.output;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One column of a table. Numbers line up on their decimal points. */
record Column(String heading, List<String> cells) {
    private static final Pattern NUMBER = Pattern.compile("((?:[<>]?= )?-?\\d+)((?:\\.\\d+)?(?:e-?\\d+)?%?)");

    /** Numbers of such different sizes that lining them up would take more room than this are set flush right. */
    private static final int MOST_PADDING = 7;

    boolean isNumeric() {
        return cells.stream()
                .allMatch(cell -> cell.isEmpty()
                        || cell.equals("infinite")
                        || NUMBER.matcher(cell).matches());
    }

    boolean isConstant() {
        return cells.stream().allMatch(cells.getFirst()::equals);
    }

    Column shortened(int most) {
        return isNumeric()
                ? this
                : new Column(
                        heading,
                        cells.stream().map(cell -> Row.shortened(cell, most)).toList());
    }

    /** The heading and the cells, all of one width. */
    List<String> lines() {
        boolean numeric = isNumeric();
        int longest = cells.stream().mapToInt(Screen::length).max().orElse(0);
        int decimals = numeric ? cells.stream().mapToInt(Column::decimals).max().orElse(0) : 0;
        List<String> aligned = cells.stream()
                .map(cell -> numeric ? cell + " ".repeat(decimals - decimals(cell)) : cell)
                .toList();
        List<String> all = Stream.concat(
                        Stream.of(heading),
                        (aligned.stream().allMatch(cell -> cell.length() <= longest + MOST_PADDING) ? aligned : cells)
                                .stream())
                .toList();
        int width = all.stream().mapToInt(Screen::length).max().orElseThrow();
        return all.stream()
                .map(cell -> numeric
                        ? " ".repeat(width - Screen.length(cell)) + cell
                        : cell + " ".repeat(width - Screen.length(cell)))
                .toList();
    }

    private static int decimals(String cell) {
        Matcher number = NUMBER.matcher(cell);
        return number.matches() ? number.group(2).length() : 0;
    }

    int width() {
        return Screen.length(lines().getFirst());
    }
}
