package org.revbound.internal.table;

import java.util.List;
import java.util.Optional;
import org.revbound.internal.input.Words;

/**
 * Observed values, row by row as they stand in a file.
 *
 * @param file what messages call the file
 * @param goods the goods' names; empty if the file has none
 * @param columns a column for each good, in which NaN is a missing value
 * @param correlation a warning, if two columns are correlated beyond chance
 */
public record Samples(String file, List<String> goods, double[][] columns, Optional<String> correlation) {
    /** Such as {@code survey.csv: tea, milk}, without the file's folder. */
    public String title() {
        return file.substring(file.lastIndexOf('/') + 1) + ": "
                + (goods.isEmpty() ? Words.count(columns.length, "good") : Words.named(goods));
    }
}
