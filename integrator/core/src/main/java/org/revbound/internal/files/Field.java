package org.revbound.internal.files;

import java.util.List;
import org.revbound.InputException;
import org.revbound.internal.kernels.support.Lists;

/** A named part of a file such as .npz or JSON. Fields that are as long as each other are the columns of one table. */
sealed interface Field {
    /** A single value, such as a seed. */
    record Scalar(String value) implements Field {}

    record Column(List<String> cells) implements Field {}

    record Matrix(List<List<String>> rows, int columns) implements Field {
        Matrix transposed() {
            return new Matrix(
                    Lists.onDemand(
                            columns,
                            j -> Lists.onDemand(rows.size(), i -> rows.get(i).get(j))),
                    rows.size());
        }
    }

    /** What no table can hold, such as an array of three dimensions. It is refused unless the table is plainly elsewhere. */
    record Unreadable(InputException reason) implements Field {}
}
