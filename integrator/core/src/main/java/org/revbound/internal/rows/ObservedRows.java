package org.revbound.internal.rows;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.revbound.RowRevenue;
import org.revbound.internal.kernels.support.Lazy;
import org.revbound.internal.kernels.support.Parallel;
import org.revbound.internal.table.Samples;

/** The rows of samples, ready to meet any number of mechanisms. */
public final class ObservedRows {
    /** A gap counts if independent goods have at most this chance of leaving it. */
    private static final double FALSE_ALARM = 1e-4;

    /** Where the rows have shown {@link #dependence} anyway, this is enough. */
    private static final double FALSE_ALARM_IF_DEPENDENT = 0.05;

    /** The most work for the rows as they stand, and as much again for their shuffles. In the units of {@link Payment#cost}, it is some seconds. */
    private static final double MOST_WORK = 0x1p38;

    /** Shuffles are added until they hold so many rows together. */
    private static final int SHUFFLED_ROWS = 1 << 16;

    /** With this many, a gap must be 7% wider to count than with endless shuffles. */
    private static final int FEWEST_SHUFFLES = 7;

    private static final int MOST_SHUFFLES = 1023;

    /** {@link #dependence} tries the bundle at the prices that cut the buyers into so many equal parts. */
    private static final int PARTS = 10;

    /** The blocks that suffice to find those prices. */
    private static final int BLOCKS_FOR_PRICES = 64;

    /** What one block's complete rows pay: each as it stands, and all together before and after each shuffle. */
    private record Paid(double[] each, double[] totals) {
        static Paid of(double[][] figures, DoubleUnaryOperator payment) {
            double[] totals = new double[figures.length];
            for (int s = 0; s < totals.length; s++) {
                for (double figure : figures[s]) {
                    totals[s] += payment.applyAsDouble(figure);
                }
            }
            return new Paid(Arrays.stream(figures[0]).map(payment).toArray(), totals);
        }
    }

    private record Worths(double[] allocation, List<double[][]> byBlock) {}

    private final Samples samples;
    private final boolean declaredIndependent;
    private final Lazy<List<Block>> blocks;
    private final Lazy<Boolean> totalsDiffer = new Lazy<>(this::totalsDiffer);
    private @Nullable Worths latest;

    /** Rows that the user has declared independent are never shuffled, and give no warning. */
    public ObservedRows(Samples samples, boolean declaredIndependent) {
        this.samples = samples;
        this.declaredIndependent = declaredIndependent;
        this.blocks = new Lazy<>(() -> Block.deal(samples.columns()));
    }

    /** What the complete rows pay, with a warning if independent goods would hardly pay that. */
    public RowRevenue revenue(Payment payment) {
        List<Paid> paid = paid(payment);
        double[] each = paid.stream()
                .flatMapToDouble(block -> Arrays.stream(block.each))
                .toArray();
        double mean = Arrays.stream(each).average().orElse(Double.NaN);
        double squares = Arrays.stream(each).map(x -> (x - mean) * (x - mean)).sum();
        return new RowRevenue(
                samples.title(),
                rows(),
                each.length,
                mean,
                each.length < 2 ? Double.NaN : Math.sqrt(squares / (each.length - 1) / each.length),
                differs(paid) ? Optional.of(warning()) : Optional.empty());
    }

    /** For a run that was stopped before the rows had paid. */
    public RowRevenue unfinished() {
        return new RowRevenue(
                samples.title(),
                rows(),
                0,
                Double.NaN,
                Double.NaN,
                declaredIndependent
                        ? Optional.empty()
                        : Optional.of("the run was stopped before it was held against the rows of " + samples.file()));
    }

    private String warning() {
        boolean whole = rows() == samples.columns()[0].length;
        return "the " + (whole ? "" : "complete ") + "rows of " + samples.file()
                + " pay something else than independent goods would, beyond chance"
                + (whole ? "" : ", or its values are not missing at random")
                + "; rowRevenue is what they pay, and --independent accepts the result for independent goods";
    }

    /**
     * Why results that hold for every mechanism may not hold for these buyers: two columns are correlated, or the bundle sells to
     * more or fewer rows than independent goods would explain, at one of several prices.
     */
    public Optional<String> dependence() {
        if (declaredIndependent) {
            return Optional.empty();
        }
        return samples.correlation()
                .or(() -> Optional.of(
                                "in " + samples.file()
                                        + ", the rows' totals are not spread as those of independent goods would be; the results are for independent goods, and not for these buyers")
                        .filter(_ -> totalsDiffer.get()));
    }

    private boolean totalsDiffer() {
        double[] all = new double[samples.columns().length];
        Arrays.fill(all, 1);
        List<double[][]> worths = worths(new Payment.ByWorth(all, worth -> worth, Payment.costOfReading(all.length)));
        // Rows and shuffles together, so that the prices favour neither.
        double[] sorted = worths.stream()
                .limit(BLOCKS_FOR_PRICES)
                .flatMap(Arrays::stream)
                .flatMapToDouble(Arrays::stream)
                .sorted()
                .toArray();
        return sorted.length > 0
                && IntStream.range(1, PARTS)
                        .mapToDouble(part -> sorted[sorted.length * part / PARTS])
                        .anyMatch(price -> chance(paid(worths, worth -> worth >= price ? 1 : 0)) <= FALSE_ALARM);
    }

    private boolean differs(List<Paid> paid) {
        double chance = chance(paid);
        return chance <= FALSE_ALARM
                || (chance <= FALSE_ALARM_IF_DEPENDENT && dependence().isPresent());
    }

    private static double chance(List<Paid> paid) {
        return Randomization.chance(paid.stream()
                .map(Paid::totals)
                .filter(totals -> totals.length > 1)
                .toList());
    }

    private List<Paid> paid(Payment payment) {
        return payment instanceof Payment.ByWorth option
                ? paid(worths(option), option.atWorth())
                : evaluate(payment, payment::payment, figures -> Paid.of(figures, amount -> amount));
    }

    private static List<Paid> paid(List<double[][]> worths, DoubleUnaryOperator atWorth) {
        return Parallel.map(worths.size(), b -> Paid.of(worths.get(b), atWorth));
    }

    private synchronized List<double[][]> worths(Payment.ByWorth option) {
        if (latest == null || !Arrays.equals(latest.allocation, option.allocation())) {
            latest = new Worths(option.allocation(), evaluate(option, option::worth, worths -> worths));
        }
        return latest.byBlock;
    }

    /** See {@link Block#evaluate}. The blocks are random, so where a costly payment allows only some, the first ones serve. */
    private <T> List<T> evaluate(
            Payment payment, ToDoubleFunction<double[]> function, Function<double[][], T> summary) {
        List<Block> all = blocks.get();
        if (all.isEmpty()) {
            return List.of();
        }
        int rows = rows();
        double affordableRows = MOST_WORK / payment.cost();
        double affordableBlocks = affordableRows / all.getFirst().rows();
        boolean needless = declaredIndependent || (payment.isAdditive() && rows == samples.columns()[0].length);
        int shuffles = needless
                ? 0
                : Math.clamp((long) Math.min(SHUFFLED_ROWS, affordableRows) / rows, FEWEST_SHUFFLES, MOST_SHUFFLES);
        return Parallel.map(
                Math.clamp((long) affordableBlocks, 1, all.size()),
                b -> summary.apply(all.get(b).evaluate(function, b * shuffles < affordableBlocks ? shuffles : 0)));
    }

    /** How many rows are complete. */
    private int rows() {
        return blocks.get().stream().mapToInt(Block::rows).sum();
    }
}
