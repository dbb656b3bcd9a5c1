package org.revbound.internal.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.revbound.InputException;
import org.revbound.internal.input.Numbers;

/** Matches a menu's columns with the goods by their names. */
public final class GoodsOrder {
    private GoodsOrder() {}

    /**
     * The column of each good; empty if the names have nothing in common.
     *
     * @param names for each text column of the values, every good's name in it
     */
    public static Optional<int[]> of(String menu, List<String> columns, List<List<String>> names) {
        Map<String, Integer> positions = new HashMap<>();
        columns.forEach(column -> positions.put(CellText.key(column), positions.size()));
        List<int[]> matches = names.stream()
                .map(goods -> goods.stream()
                        .mapToInt(good -> positions.getOrDefault(CellText.key(good), -1))
                        .toArray())
                .toList();
        List<int[]> whole = matches.stream().filter(GoodsOrder::isPermutation).toList();
        if (whole.stream().anyMatch(order -> !Arrays.equals(order, whole.getFirst()))) {
            throw new InputException(
                    "the values name the goods of " + menu + " in two columns, in different orders; keep one");
        }
        Optional<int[]> found = whole.stream()
                .findFirst()
                .or(() -> FirstRelease.isReading() ? Optional.empty() : loosely(columns, names));
        for (int i = 0; i < matches.size() && found.isEmpty(); i++) {
            int[] source = matches.get(i);
            Set<Integer> used = new HashSet<>();
            for (int j = 0; j < source.length && Arrays.stream(source).anyMatch(column -> column >= 0); j++) {
                if (source[j] < 0 || !used.add(source[j])) {
                    throw new InputException(menu + " names some of the goods, but has no column of its own for "
                            + Numbers.quote(names.get(i).get(j)));
                }
            }
        }
        return found;
    }

    /** Without the punctuation, a plural's s, and the words that all the columns share, as in {@code q_apple} and {@code q_pear}. */
    private static Optional<int[]> loosely(List<String> columns, List<List<String>> names) {
        List<String> bare = distinctive(columns);
        Map<String, Integer> positions = new HashMap<>();
        IntStream.range(0, bare.size()).forEach(j -> positions.put(bare.get(j), j));
        return names.stream()
                .map(goods -> distinctive(goods).stream()
                        .mapToInt(good -> positions.getOrDefault(good, -1))
                        .toArray())
                .filter(GoodsOrder::isPermutation)
                .findFirst();
    }

    private static List<String> distinctive(List<String> names) {
        List<List<String>> words = names.stream()
                .map(name -> List.of(CellText.key(name).split("[^\\p{L}\\d]+", -1)))
                .toList();
        Set<String> shared = new HashSet<>(words.isEmpty() ? List.of() : words.getFirst());
        words.forEach(shared::retainAll);
        return words.stream()
                .map(name -> name.stream()
                        .filter(word -> !shared.contains(word))
                        .collect(Collectors.joining())
                        .replaceFirst("s$", ""))
                .toList();
    }

    private static boolean isPermutation(int[] source) {
        return Arrays.stream(source).filter(column -> column >= 0).distinct().count() == source.length;
    }
}
