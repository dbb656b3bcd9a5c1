package org.revbound.internal.batch.plan;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.revbound.InputException;
import org.revbound.internal.batch.store.Texts;
import org.revbound.internal.estimate.Goal;
import org.revbound.internal.exact.Exact;
import org.revbound.internal.model.Estimator;
import org.revbound.internal.model.Integral;
import org.revbound.internal.model.Integrand;
import org.revbound.internal.model.NamedGoods;

/**
 * One integral as it was resolved. Summing it needs no search, no pilot, no cost model and no file of the user's.
 *
 * @param values see {@link NamedGoods#definition} and {@link Texts}
 * @param exact null if none is known
 * @param claim what the integral checks, in a validation; otherwise null
 * @param doubt null unless the files that it was planned from may have been misread
 * @param redo null unless earlier work on this integral was found to be wrong
 * @param rows null unless it is a revenue for samples. It is then not written at all, which keeps the plan one of version 2
 */
public record PlannedIntegral(
        String quantity,
        int m,
        String values,
        StoredSubject subject,
        @Nullable Exact exact,
        @Nullable String claim,
        StoredGoal goal,
        Estimator estimator,
        int estimatorVersion,
        Integrand.Cuts cuts,
        @Nullable Redo redo,
        @Nullable String doubt,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable StoredRows rows) {

    /**
     * Sums carry the revision that they were made under, and only those of the latest count. The first is 0.
     *
     * @param reason what was wrong with the earlier work
     */
    public record Redo(int revision, String reason) {}

    /** A {@link Goal}, which in a batch has no time limit. */
    public record StoredGoal(
            @Nullable Long points,
            @Nullable Double relativeTolerance,
            @Nullable Double absoluteTolerance,
            @Nullable Double mostWork) {
        public Goal restore() {
            return new Goal(points, relativeTolerance, absoluteTolerance, null, mostWork);
        }
    }

    public static PlannedIntegral of(
            Integral integral,
            @Nullable String claim,
            Goal goal,
            Estimator estimator,
            Integrand.Cuts cuts,
            Texts texts) {
        NamedGoods goods = integral.goods();
        return new PlannedIntegral(
                integral.quantity(),
                goods.m(),
                texts.put(goods.definition()),
                StoredSubject.of(integral, texts),
                integral.exact().orElse(null),
                claim,
                new StoredGoal(goal.points(), goal.relativeTolerance(), goal.absoluteTolerance(), goal.mostWork()),
                estimator,
                estimator.version(),
                cuts,
                null,
                null,
                integral.onRows().map(StoredRows::of).orElse(null));
    }

    public NamedGoods goods(Texts texts) {
        return NamedGoods.parse(texts.get(values), m);
    }

    public Integral restore(Texts texts) {
        NamedGoods goods = goods(texts);
        return new Integral(
                quantity, goods, () -> subject.restore(goods.goods(), texts), () -> Optional.ofNullable(exact));
    }

    public int revision() {
        return redo == null ? 0 : redo.revision;
    }

    public PlannedIntegral redone(Redo why) {
        return new PlannedIntegral(
                quantity,
                m,
                values,
                subject,
                exact,
                claim,
                goal,
                estimator,
                estimator.version(),
                cuts,
                why,
                doubt,
                rows);
    }

    public PlannedIntegral doubted(@Nullable String why) {
        return new PlannedIntegral(
                quantity, m, values, subject, exact, claim, goal, estimator, estimatorVersion, cuts, redo, why, rows);
    }

    /** This integral for today's version of its estimator. Sums of an earlier version are of another function, so they are redone. */
    public PlannedIntegral upToDate() {
        int behind = estimator.version() - estimatorVersion;
        String name =
                "version " + estimatorVersion + " of the " + estimator.name().toLowerCase(Locale.ROOT) + " estimator";
        if (behind < 0) {
            throw new InputException("the batch needs " + name + ", which this revbound lacks; upgrade it");
        }
        return behind == 0 ? this : redone(new Redo(revision() + behind, name + " has been replaced"));
    }
}
