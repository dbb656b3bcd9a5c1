package org.revbound.internal.kernels.device.generated;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.revbound.internal.kernels.compiler.Schedule;
import org.revbound.internal.kernels.device.body.Layout;
import org.revbound.internal.kernels.program.Op;
import org.revbound.internal.kernels.program.Table;
import org.revbound.internal.kernels.program.Term;

/**
 * Where a program's constants lie on a device. The data array has the numbers, and then each good's entries of the columns. A look-up's
 * constant is the position of its table. A threshold on the digits is an integer, so those lie in the same way at the start of the table of digits.
 */
public final class Constants {
    /** Terms in the order of their places. */
    static final class Region {
        private final int start;
        private final List<Term> shared;
        private final List<Term> perGood;

        private Region(int start, Stream<Term> terms) {
            Map<Boolean, List<Term>> byKind =
                    terms.distinct().collect(Collectors.partitioningBy(Constants::variesByGood));
            this.start = start;
            this.shared = Objects.requireNonNull(byKind.get(false));
            this.perGood = Objects.requireNonNull(byKind.get(true));
        }

        /** The place for good 0. */
        int first(Term term) {
            return start + (variesByGood(term) ? shared.size() + perGood.indexOf(term) : shared.indexOf(term));
        }

        int stride() {
            return perGood.size();
        }

        private double[] values(int goods, Function<Term, IntToDoubleFunction> value) {
            double[] values = new double[Math.addExact(shared.size(), Math.multiplyExact(goods, stride()))];
            for (Term term : Stream.concat(shared.stream(), perGood.stream()).toList()) {
                IntToDoubleFunction ofGood = value.apply(term);
                int first = first(term) - start;
                for (int j = 0; j < (variesByGood(term) ? goods : 1); j++) {
                    values[first + j * stride()] = ofGood.applyAsDouble(j);
                }
            }
            return values;
        }
    }

    final Region reals;
    final Region thresholds;
    private final int goods;

    public Constants(Schedule schedule) {
        List<Term> terms = Term.inOrder(
                schedule.outputs().stream().map(Schedule.Output::term).toList());
        this.goods = schedule.goods();
        this.reals = new Region(
                Layout.GOODS,
                Stream.concat(
                        terms.stream().filter(term -> term.op().looksUp()),
                        Stream.concat(
                                        terms.stream().flatMap(Constants::realOperands),
                                        schedule.outputs().stream().map(Schedule.Output::term))
                                .filter(term -> term.op() == Op.NUMBER || term.op() == Op.COLUMN)));
        this.thresholds =
                new Region(0, terms.stream().filter(Constants::comparesDigits).map(term -> term.operand(1)));
    }

    /** Whether the term compares a good's digits with a constant, which integers can do. */
    static boolean comparesDigits(Term term) {
        return term.op() == Op.IF_LESS
                && term.operand(0).op() == Op.DIGITS
                && term.operand(1).isConstant();
    }

    static Stream<Term> realOperands(Term term) {
        return term.operands().stream().skip(comparesDigits(term) ? 2 : 0);
    }

    static boolean variesByGood(Term term) {
        return term.op().looksUp() ? !term.tables().isShared() : term.op() == Op.COLUMN;
    }

    public int length() {
        return reals.shared.size() + goods * reals.stride();
    }

    /** What the data array holds from {@link Layout#GOODS} on. {@code place} stores a table, and gives its position. */
    public double[] data(ToIntFunction<Table> place) {
        return reals.values(
                goods,
                term -> term.op().looksUp()
                        ? j -> place.applyAsInt(term.tables().get(j))
                        : term::constant);
    }

    public long[] thresholds() {
        return Arrays.stream(thresholds.values(goods, term -> term::constant))
                .mapToLong(least -> (long) Math.ceil(least))
                .toArray();
    }
}
