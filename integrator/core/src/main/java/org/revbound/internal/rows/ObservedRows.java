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

    /** {@link #dependence} tries the bundle at the prices that cut the buyers into so many equal parts. */
    private static final int PARTS = 10;

    /** The blocks that suffice to find those prices. */
    private static final int BLOCKS_FOR_PRICES = 8;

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
        int rows = paid.stream().mapToInt(Paid::rows).sum();
        double mean = paid.stream().mapToDouble(block -> block.totals()[0]).sum() / rows;
        double squares =
                paid.stream().mapToDouble(block -> block.squaresAbout(mean)).sum();
        return new RowRevenue(
                samples.title(),
                completeRows(),
                rows,
                mean,
                rows < 2 ? Double.NaN : Math.sqrt(squares / (rows - 1) / rows),
                differs(paid) ? Optional.of(warning()) : Optional.empty());
    }

    /** For a run that was stopped before the rows had paid. */
    public RowRevenue unfinished() {
        return new RowRevenue(
                samples.title(),
                completeRows(),
                0,
                Double.NaN,
                Double.NaN,
                declaredIndependent
                        ? Optional.empty()
                        : Optional.of("the run was stopped before it was held against the rows of " + samples.file()));
    }

    private String warning() {
        boolean whole = !hasMissingValues();
        return "the " + (whole ? "" : "complete ") + "rows of " + samples.file()
                + " pay more or less than buyers with independent goods would, beyond chance"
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

    /** See {@link Block#evaluate}. */
    private <T> List<T> evaluate(
            Payment payment, ToDoubleFunction<double[]> function, Function<double[][], T> summary) {
        List<Block> all = blocks.get();
        if (all.isEmpty()) {
            return List.of();
        }
        Effort effort = Effort.of(completeRows(), all.size(), payment.cost());
        boolean needless = declaredIndependent || (payment.isAdditive() && !hasMissingValues());
        return Parallel.map(
                effort.blocks(),
                b -> summary.apply(all.get(b)
                        .evaluate(function, needless || b >= effort.shuffledBlocks() ? 0 : effort.shuffles())));
    }

    private boolean hasMissingValues() {
        return completeRows() < samples.columns()[0].length;
    }

    private int completeRows() {
        return blocks.get().stream().mapToInt(Block::rows).sum();
    }
}
