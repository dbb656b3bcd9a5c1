package org.revbound.internal.estimate;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.revbound.Certificate;
import org.revbound.Estimate;
import org.revbound.FormulaReport;
import org.revbound.Method;
import org.revbound.internal.certify.FormulaSearch;
import org.revbound.internal.exact.Exact;
import org.revbound.internal.kernels.Goods;
import org.revbound.internal.model.Estimator;
import org.revbound.internal.model.Integral;

/** Writes the {@link Estimate}s of one integral. */
record Reporter(
        Integral integral,
        Optional<Exact> exact,
        Estimator estimator,
        Optional<String> doubt,
        Optional<Certificate.Condition> violation) {
    /** An estimate that cannot be trusted, or that contradicts the exact value, is incomplete whatever its width. */
    Estimate report(
            Spread spread, long points, Sampling sampling, Estimate.Outcome outcome, Estimate.Execution execution) {
        Function<Estimate.Outcome, Estimate> estimate = verdict -> new Estimate(
                integral.quantity(),
                integral.goods().toString(),
                integral.goods().m(),
                spread.mean(),
                spread.stdError(),
                sampling.quantile() * spread.stdError(),
                sampling.confidence(),
                Exact.valueOf(exact),
                points,
                sampling.replicates(),
                sampling.seed(),
                estimator.method(),
                estimator.transform(),
                sampling.sampler(),
                integral.prices(),
                verdict,
                execution,
                exact.map(Exact::error).orElse(0.0),
                violation.map(FormulaSearch::explain).or(() -> doubt).or(spread::distrust),
                Optional.empty(),
                integral.formula()
                        .map(formula -> new FormulaReport(
                                formula.typed().texts(), formula.typed().parameters(), violation)));
        Estimate asRun = estimate.apply(outcome);
        return asRun.trusted() || !asRun.complete() ? asRun : estimate.apply(Estimate.Outcome.INCOMPLETE);
    }

    /** For a run that was stopped before it had summed anything. */
    static Estimation.Result nothing(Integral integral, Settings settings, double seconds) {
        Sampling sampling = settings.sampling();
        String cause = settings.monitor().cancelled() ? "it was interrupted" : "its time limit was reached";
        Estimate estimate = new Estimate(
                integral.quantity(),
                integral.goods().toString(),
                integral.goods().m(),
                Double.NaN,
                Double.POSITIVE_INFINITY,
                Double.POSITIVE_INFINITY,
                sampling.confidence(),
                OptionalDouble.empty(),
                0,
                sampling.replicates(),
                sampling.seed(),
                Method.DIRECT,
                Estimator.DIRECT.transform(),
                sampling.sampler(),
                List.of(),
                Estimate.Outcome.INCOMPLETE,
                new Estimate.Execution("none", "none", 0, 0, seconds),
                0,
                Optional.of(cause + " during set-up, before there was an estimate"));
        return new Estimation.Result(
                estimate, Goods.filled(sampling.replicates(), Double.NaN), Double.POSITIVE_INFINITY);
    }
}
