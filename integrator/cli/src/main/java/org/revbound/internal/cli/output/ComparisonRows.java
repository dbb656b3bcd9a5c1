package org.revbound.internal.cli.output;

import java.util.Optional;
import org.revbound.Comparison;
import org.revbound.Estimate;
import org.revbound.RowRevenue;

/** The rows of {@code compare}. Scripts depend on the fields' names. */
public final class ComparisonRows {
    private ComparisonRows() {}

    public static Row of(Comparison comparison, int rank) {
        Comparison.Entry entry = comparison.ranking().get(rank);
        Estimate revenue = entry.revenue();
        Notation notation = Rows.notation(revenue);
        Notation ofBest = Rows.notation(comparison.ranking().getFirst().revenue());
        boolean guaranteed = entry.guaranteedShare() > 0;
        Row row = new Row()
                .shown("values", revenue.onRows().map(RowRevenue::samples).orElse(""))
                .shown("m", revenue.m())
                .both("rank", rank + 1)
                .both("mechanism", entry.mechanism());
        return Rows.addData(row, revenue)
                .shown("price", Rows.price(revenue))
                .shown("parameters", FormulaRows.parameters(revenue))
                .shown("revenue", notation.within(revenue.estimate(), revenue.halfWidth()))
                .shown("+-", notation.error(revenue.halfWidth()))
                .shown("rowRevenue", SampleRows.cell(revenue.onRows(), notation))
                .data("difference", entry.behind())
                .data("differenceCiLow", entry.behind() - entry.behindHalfWidth())
                .data("differenceCiHigh", entry.behind() + entry.behindHalfWidth())
                .shown(
                        "behind the best",
                        rank == 0 || revenue.violation().isPresent()
                                ? ""
                                : ofBest.both(entry.behind(), entry.behindHalfWidth()))
                .data("upperBound", comparison.upperBound())
                .data("boundSource", comparison.boundSource())
                .data("guaranteedShare", entry.guaranteedShare())
                .shown("of optimum", guaranteed ? Rounded.atLeast(entry.guaranteedShare()) : "")
                .minor("method", Rows.lower(revenue.method()))
                .with(Rows.trust(Optional.of(revenue)))
                .with(SampleRows.fields(revenue.onRows()))
                .with(FormulaRows.fields(revenue));
    }
}
