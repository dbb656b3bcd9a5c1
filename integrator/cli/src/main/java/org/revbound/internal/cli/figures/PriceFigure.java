package org.revbound.internal.cli.figures;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;
import org.revbound.Estimate;
import org.revbound.internal.cli.output.Phrases;
import org.revbound.internal.cli.output.Rounded;
import org.revbound.internal.cli.output.Rows;

/** The revenue against the price, with a curve for each number of goods. */
public final class PriceFigure {
    private static final int WIDTH = 620;
    private static final int HEIGHT = 380;

    private PriceFigure() {}

    public static Figure of(List<Estimate> estimates) {
        Map<Integer, YIntervalSeries> byGoods = new LinkedHashMap<>();
        estimates.forEach(estimate -> byGoods.computeIfAbsent(estimate.m(), m -> new YIntervalSeries("m = " + m))
                .add(
                        estimate.prices().getFirst(),
                        estimate.estimate(),
                        Math.max(estimate.ciLow(), 0),
                        estimate.ciHigh()));
        YIntervalSeriesCollection curves = new YIntervalSeriesCollection();
        byGoods.values().forEach(curves::addSeries);
        XYErrorRenderer renderer = Style.errorBars(byGoods.size());
        renderer.setDefaultLinesVisible(true);
        renderer.setDefaultShapesVisible(estimates.size() <= 60 * byGoods.size());
        Estimate first = estimates.getFirst();
        XYPlot plot = new XYPlot(
                curves,
                Style.fitted("price", false),
                Style.fitted("revenue, with " + Rounded.digits(100 * first.confidence(), 9) + "% intervals", true),
                renderer);
        String title = first.quantity().split(":", -1)[1] + ", " + Phrases.shortened(Rows.title(first), 60)
                + (first.onRows().isPresent() ? "" : " values");
        return new Figure(
                "revenue",
                "Revenue against the price",
                "",
                WIDTH,
                HEIGHT,
                Style.grid(List.of(Style.chart(title, plot, true)), 1, WIDTH, HEIGHT),
                List.of());
    }
}
