package org.revbound.internal.cli.output;

import java.util.Optional;
import org.revbound.Comparison;
import org.revbound.Estimate;

/** The rows of {@code compare}. Scripts depend on the fields' names. */
public final class ComparisonRows {
    private ComparisonRows() {}

    public static Row of(Comparison comparison, int rank) {
        Comparison.Entry entry = comparison.ranking().get(rank);
        Estimate revenue = entry.revenue();
        Row row = new Row().shown("m", revenue.m()).both("rank", rank + 1).both("mechanism", entry.mechanism());
        return Rows.addData(row, revenue)
                .shown("revenue", Rounded.within(revenue.estimate(), revenue.halfWidth()))
                .shown("+-", Rounded.error(revenue.halfWidth()))
                .data("difference", entry.behind())
                .data("differenceCiLow", entry.behind() - entry.behindHalfWidth())
                .data("differenceCiHigh", entry.behind() + entry.behindHalfWidth())
                .shown("behind the best", rank == 0 ? "" : Rounded.both(entry.behind(), entry.behindHalfWidth()))
                .data("upperBound", comparison.upperBound())
                .data("boundSource", comparison.boundSource())
                .data("guaranteedShare", entry.guaranteedShare())
                .shown("of optimum", revenue.ciHigh() < 0 ? "" : Rounded.atLeast(entry.guaranteedShare()))
                .minor("price", Rows.price(revenue))
                .minor("method", Rows.lower(revenue.method()))
                .with(Rows.trust(Optional.of(revenue)));
    }
}
