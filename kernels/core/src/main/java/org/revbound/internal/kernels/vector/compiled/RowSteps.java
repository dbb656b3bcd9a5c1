package org.revbound.internal.kernels.vector.compiled;

import static org.revbound.internal.kernels.vector.loops.Lanes.BLOCK;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.revbound.internal.kernels.points.Digits;
import org.revbound.internal.kernels.program.Op;
import org.revbound.internal.kernels.program.Table;
import org.revbound.internal.kernels.program.Term;
import org.revbound.internal.kernels.support.Cancellation;
import org.revbound.internal.kernels.vector.goods.RankRows;
import org.revbound.internal.kernels.vector.goods.TableRows;
import org.revbound.internal.kernels.vector.loops.Lanes;

/** The steps of a program that are not generated: they fill a row from the points or from a table. */
final class RowSteps {
    private RowSteps() {}

    static Machine.Step of(Term term, Layout layout) {
        Layout.Rows out = layout.rows(term);
        return switch (term.op()) {
            case COORDINATE -> coordinate(term.index(), out.start());
            case DIGITS -> digits((Long) Objects.requireNonNull(term.data()), layout.firstRank(), out);
            case AT_RANK ->
                atRank(
                        tables(term),
                        term.operand(0).op() == Op.DIGITS
                                ? layout.firstRank()
                                : term.operand(0).index(),
                        out);
            default -> lookUp(tables(term), layout.rows(term.operand(0)), out);
        };
    }

    /** One table for all goods, or one for each. */
    private static Table[] tables(Term term) {
        return term.tables().items().toArray(Table[]::new);
    }

    static Machine.Step fill(int at, double value) {
        return rows -> (_, _, _) -> Arrays.fill(rows, at, at + BLOCK, value);
    }

    private static Machine.Step coordinate(int index, int at) {
        return rows -> {
            long[] digits = new long[BLOCK];
            return (block, _, _) -> {
                block.digits(index, digits);
                for (int i = 0; i < BLOCK; i++) {
                    rows[at + i] = Digits.toUnit(digits[i]);
                }
            };
        };
    }

    private static Machine.Step digits(long flipped, int firstRank, Layout.Rows out) {
        return rows -> {
            long[] digits = new long[BLOCK];
            return (block, from, to) -> {
                for (int j = from; j < to; j++) {
                    block.digits(firstRank + j, digits);
                    int at = out.at(j, from);
                    for (int i = 0; i < BLOCK; i++) {
                        rows[at + i] = Double.longBitsToDouble((digits[i] | Lanes.ONE_BITS) ^ flipped);
                    }
                }
            };
        };
    }

    private static Machine.Step atRank(Table[] tables, int firstRank, Layout.Rows out) {
        return rows -> {
            RankRows values = new RankRows();
            return (block, from, to) -> {
                for (int j = from; j < to; j++) {
                    values.evaluate(
                            block, firstRank + j, tables[Math.min(j, tables.length - 1)], rows, out.at(j, from));
                }
            };
        };
    }

    private static Machine.Step lookUp(Table[] tables, Layout.Rows in, Layout.Rows out) {
        return rows -> {
            TableRows values = new TableRows();
            return (block, from, to) -> {
                for (int j = from; j < to; j++) {
                    values.evaluate(
                            block.code(),
                            tables[Math.min(j, tables.length - 1)],
                            rows,
                            in.at(j, from),
                            out.at(j, from));
                }
            };
        };
    }

    /** Takes the steps through the goods {@code [from, to)}, so many at a time. */
    static Machine.Step inGroups(int size, List<Machine.Step> steps) {
        return rows -> {
            Machine.Action[] actions = Machine.prepare(steps, rows);
            return (block, from, to) -> {
                for (int start = from; start < to; start += size) {
                    if (start % 1024 == 1024 - size) {
                        Cancellation.check();
                    }
                    Machine.run(actions, block, start, Math.min(start + size, to));
                }
            };
        };
    }

    /** A step on these goods, whichever it is given. */
    static Machine.Step on(int from, int to, Machine.Step step) {
        return rows -> {
            Machine.Action action = step.prepare(rows);
            return (block, _, _) -> action.run(block, from, to);
        };
    }
}
