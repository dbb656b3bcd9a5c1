package org.revbound.internal.kernels;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.numbers.core.Sum;
import org.revbound.internal.kernels.program.Program;

/** A function on the unit cube, described by data so that each back end can compile it in its own way. */
public sealed interface Kernel {
    /** The number of coordinates of a point. */
    int dimensions();

    /**
     * The rough time of one point, in units of one uniform coordinate on the vector back end. It sizes the chunks of a new run, so a change alters the last bits of its result. A stored batch keeps its own.
     */
    double cost();

    /** How many functions it has. They are summed together, over the same points. */
    default int outputs() {
        return 1;
    }

    /** Any program: a typed formula, or an integrand that needs no other form. */
    record Programmed(Program program) implements Kernel {
        @Override
        public int dimensions() {
            return program.dimensions();
        }

        @Override
        public double cost() {
            return program.cost();
        }

        @Override
        public int outputs() {
            return program.outputs().size();
        }
    }

    /** Kernels on the same goods, each with one output and a program, as the outputs of one. */
    record Together(List<Kernel> parts) implements Kernel {
        @Override
        public int dimensions() {
            return parts.getFirst().dimensions();
        }

        /** They share most of their work. */
        @Override
        public double cost() {
            return parts.getFirst().cost() * Math.sqrt(parts.size());
        }

        @Override
        public int outputs() {
            return parts.size();
        }
    }

    /** The objective of Theorem 4's dual, for values U[0,1]. */
    record UniformDual(int dimensions) implements Kernel {
        @Override
        public double cost() {
            return 16 + 3.0 * dimensions;
        }
    }

    /** The objective of the dual {@code z_j = (m+1)/m x_j}, for values U[0,1]. */
    record TrivialDual(int dimensions) implements Kernel {
        @Override
        public double cost() {
            return 8.0 + dimensions;
        }
    }

    /** The objective of an optimal dual for two goods with values U[0,1]. */
    record OptimalDual() implements Kernel {
        @Override
        public int dimensions() {
            return 2;
        }

        @Override
        public double cost() {
            return 200;
        }
    }

    /** The objective of Theorem 5's dual, relative to the density. */
    record ExponentialDual(Goods.Exponential goods) implements Kernel {
        @Override
        public int dimensions() {
            return goods.dimensions();
        }

        @Override
        public double cost() {
            return 64 + goods.costOfSum(Goods.filled(goods.count(), 1));
        }
    }

    /**
     * The score dual's objective, the sum of the positive virtual values, for continuous goods. In radial coordinates the first
     * gives the sum of the scores, and the others only their direction.
     *
     * @param totalShape the sum of the shapes
     */
    record ScoreDual(Goods goods, double[] shapes, double totalShape, Goods.Coordinates coordinates) implements Kernel {
        /** A score of a smaller shape underflows within the range of the coordinates. */
        public static final double LEAST_SHAPE = 0.05;

        public ScoreDual(Goods goods, double[] shapes, Goods.Coordinates coordinates) {
            this(goods, shapes, Sum.of(shapes).getAsDouble(), coordinates);
        }

        public boolean radial() {
            return coordinates == Goods.Coordinates.RADIAL;
        }

        @Override
        public int dimensions() {
            return goods.count() + (radial() ? 1 : 0);
        }

        @Override
        public double cost() {
            return 200 + (radial() ? 200.0 : 60.0) * goods.count();
        }
    }

    /** The two integrands of a revenue. */
    enum Form {
        /** What the buyer pays, as in (2). */
        PAYMENT,
        /** The same integral after integration by parts, in terms of the buyer's utility. */
        UTILITY
    }

    /** The revenue of an offer. */
    record Revenue(Goods goods, Offer offer, Form form) implements Kernel {
        @Override
        public int dimensions() {
            return goods.dimensions();
        }

        @Override
        public double cost() {
            double m = goods.count();
            double payment =
                    switch (offer) {
                        case Offer.Single single -> goods.costOfSum(single.allocation());
                        case Offer.Separate _ -> goods.radial() ? goods.costOfValues() : 2 * m;
                        case Offer.Menu menu -> goods.costOfValues() + menu.prices().length * (m + 2);
                        case Offer.BySize _ ->
                            goods.costOfValues()
                                    + m * Math.pow(Long.SIZE - Long.numberOfLeadingZeros(goods.count()), 2);
                    };
            if (form == Form.PAYMENT) {
                return 8 + payment;
            }
            boolean onEveryFace =
                    goods instanceof Goods.Uniform && (offer instanceof Offer.Menu || offer instanceof Offer.BySize);
            return 32 + (onEveryFace ? (m + 1) * payment : payment + 2 * goods.costOfValues());
        }
    }

    /** The payment for one option, integrated exactly along the diagonal of the values' normal scores. */
    record Diagonal(Goods goods, Offer.Single offer) implements Kernel {
        @Override
        public int dimensions() {
            return goods.count();
        }

        @Override
        public double cost() {
            double m = goods.count();
            return 2000 + (m < 100 ? 300 : goods instanceof Goods.Uniform ? 100 : 200) * m;
        }
    }

    /**
     * The payment for one option that rarely sells. Coordinate 0 picks a tilt, and the others draw the goods' ranks from it.
     * The chance of a sale is the sum over the goods j of the chance that j has the smallest rank and lifts the option's worth to its
     * price. Each term is exact given the other goods, and is weighted by their likelihood ratio. That takes care of a sale that one
     * huge value makes, and the tilts of one that many values make together.
     */
    record Tail(Goods goods, Offer.Single offer, Tilts tilts) implements Kernel {
        @Override
        public int dimensions() {
            return goods.count() + 1;
        }

        @Override
        public double cost() {
            return 2000 + (goods instanceof Goods.General ? 5000.0 : 2500.0) * goods.count();
        }
    }

    /** Any functions, called from many threads. */
    record Custom(int dimensions, int outputs, PointFunction function, double cost) implements Kernel {
        public Custom(int dimensions, ToDoubleFunction<double[]> function, double cost) {
            this(dimensions, 1, PointFunction.of(function), cost);
        }

        public Custom(int dimensions, ToDoubleFunction<double[]> function) {
            this(dimensions, function, 200 + 200.0 * dimensions);
        }
    }
}
