package org.revbound.internal.model;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.revbound.Certificate;
import org.revbound.Dual;
import org.revbound.Form;
import org.revbound.Mechanism;
import org.revbound.internal.formula.BoundFormula;
import org.revbound.internal.kernels.Offer;

/** Whose integral is asked for, with nothing left to choose or to search for. */
public sealed interface Subject {
    /** One of the built-in duals, times {@code scale}. */
    record KnownDual(BuiltInDual dual, double scale) implements Subject {}

    /** The score dual at a shape for each good, times {@code scale}. */
    record ScoreDual(double[] shapes, double scale) implements Subject {}

    record Revenue(Offer offer, Form form) implements Subject {}

    /** The payment of a buyer for whom utilities within {@code tolerance} of the best tie with it. */
    record Tolerant(Offer offer, double tolerance) implements Subject {}

    /**
     * A typed formula in any role.
     *
     * @param form {@link Form#PAYMENT} but for a mechanism
     * @param violation what a short search finds; a batch has made that search when it was planned
     */
    record Formula(BoundFormula formula, Form form, Supplier<Optional<Certificate.Condition>> violation)
            implements Subject {}

    record OwnDual(String name, Dual.Function function) implements Subject {}

    record OwnMechanism(String name, Mechanism.Function function, Form form) implements Subject {}

    /** Any function on the unit cube. */
    record OwnFunction(String name, ToDoubleFunction<double[]> function) implements Subject {}
}
