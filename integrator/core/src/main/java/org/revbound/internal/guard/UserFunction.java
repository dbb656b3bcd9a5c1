package org.revbound.internal.guard;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.revbound.InputException;

/** A user's function. It refuses values that are not finite, and keeps the extremes, from which its guards learn. */
public final class UserFunction implements ToDoubleFunction<double[]> {
    /** A little under the 1/2 of an infinite variance, since the estimate is noisy. */
    private static final double HEAVIEST_TAIL = 0.45;

    /** Fewer values say nothing of a tail. */
    private static final int LEAST_VALUES = 64;

    /** Values whose range is below this share of their size count as one. */
    private static final double NEARLY_CONSTANT = 1e-6;

    private record Seen(Extremes highest, Extremes lowestNegated, LongAdder count) {
        Seen() {
            this(new Extremes(), new Extremes(), new LongAdder());
        }
    }

    private final String name;
    private final UnaryOperator<double[]> locate;
    private final ToDoubleFunction<double[]> function;
    private volatile Seen seen = new Seen();

    /** The integrand {@code function(locate(u))}; {@code locate} returns a new array, which the function may change. */
    public UserFunction(String name, UnaryOperator<double[]> locate, ToDoubleFunction<double[]> function) {
        this.name = name;
        this.locate = locate;
        this.function = function;
    }

    public static InputException notFinite(String name, double value, double[] point) {
        return new InputException(name + " gave " + value + " at the point " + Arrays.toString(point));
    }

    @Override
    public double applyAsDouble(double[] u) {
        double value = function.applyAsDouble(locate.apply(u));
        if (!Double.isFinite(value)) {
            throw notFinite(name, value, locate.apply(u));
        }
        Seen now = seen;
        now.highest.add(value);
        now.lowestNegated.add(-value);
        now.count.increment();
        return value;
    }

    /** The function itself, whose values are neither checked nor kept. */
    public double unwatched(double[] u) {
        return function.applyAsDouble(locate.apply(u));
    }

    /** Forgets the values so far, before points are summed that may be among them. */
    public void forget() {
        seen = new Seen();
    }

    /**
     * Takes the range of the values as the step. A function that has shown only one value, or nearly so, may still hide a step, which is
     * taken to be as large as that value.
     *
     * @param stepOfZero the step to assume while it has shown only 0
     */
    public Guard steps(double stepOfZero) {
        return new Guard() {
            @Override
            public double unseen(Sample sample) {
                return sample.twoPoints() * step(stepOfZero);
            }

            @Override
            public Optional<UserFunction> learnsFrom() {
                return Optional.of(UserFunction.this);
            }
        };
    }

    double step(double stepOfZero) {
        double highest = seen.highest.largest();
        if (!nearlyConstant()) {
            return highest + seen.lowestNegated.largest();
        }
        return Double.isFinite(highest) && highest != 0 ? Math.abs(highest) : stepOfZero;
    }

    boolean nearlyConstant() {
        double highest = seen.highest.largest();
        return highest + seen.lowestNegated.largest() <= NEARLY_CONSTANT * Math.abs(highest);
    }

    /** Distrusts a sum that a few values carry, since rarer and larger ones are then likely. */
    public Guard tails() {
        return Guard.distrusting(
                sample -> heavy(seen.highest, sample.mean()) || heavy(seen.lowestNegated, -sample.mean())
                        ? Optional.of("a few samples carry the sum of " + name + ", as they would near a singularity")
                        : Optional.empty());
    }

    private boolean heavy(Extremes side, double mean) {
        long count = seen.count.sum();
        boolean beyondRounding = side.largest() - mean > 1e-12 * Math.abs(mean);
        return count >= LEAST_VALUES && beyondRounding && side.tailIndex(count, mean) > HEAVIEST_TAIL;
    }
}
