package org.revbound.internal.cli.figures;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;
import org.revbound.Estimate;
import org.revbound.internal.cli.output.Phrases;
import org.revbound.internal.cli.output.Rounded;
import org.revbound.internal.cli.output.Rows;

/** A result against a price or a parameter, with a curve for each number of goods. */
public final class SweepFigure {
    private static final int WIDTH = 620;
    private static final int HEIGHT = 380;

    private SweepFigure() {}

    public static Figure of(List<Estimate> estimates, Optional<String> parameter) {
        Map<Integer, YIntervalSeries> byGoods = new LinkedHashMap<>();
        estimates.forEach(estimate -> byGoods.computeIfAbsent(estimate.m(), m -> new YIntervalSeries("m = " + m))
                .add(
                        parameter
                                .map(name -> estimate.formula()
                                        .orElseThrow()
                                        .parameters()
                                        .get(name))
                                .orElseGet(() -> estimate.prices().getFirst()),
                        estimate.estimate(),
                        parameter.isPresent() ? estimate.ciLow() : Math.max(estimate.ciLow(), 0),
                        estimate.ciHigh()));
        YIntervalSeriesCollection curves = new YIntervalSeriesCollection();
        byGoods.values().forEach(curves::addSeries);
        XYErrorRenderer renderer = Style.errorBars(byGoods.size());
        renderer.setDefaultLinesVisible(true);
        renderer.setDefaultShapesVisible(estimates.size() <= 60 * byGoods.size());
        Estimate first = estimates.getFirst();
        String[] quantity = first.quantity().split(":", -1);
        String result =
                quantity[0].equals("revenue") ? "revenue" : quantity[0].equals("dual") ? "dual objective" : "mean";
        XYPlot plot = new XYPlot(
                curves,
                Style.fitted(parameter.orElse("price"), false),
                Style.fitted(
                        result + ", with " + Rounded.digits(100 * first.confidence(), 9) + "% intervals",
                        parameter.isEmpty()),
                renderer);
        String title = first.formula()
                        .map(formula ->
                                Phrases.shortened(formula.texts().getLast().replaceAll("\\s+", " "), 50))
                        .orElseGet(() -> quantity[1])
                + ", " + Phrases.shortened(Rows.title(first), 60)
                + (first.onRows().isPresent() ? "" : " values");
        return new Figure(
                "revenue",
                "The " + result + " against " + parameter.orElse("the price"),
                "",
                WIDTH,
                HEIGHT,
                Style.grid(List.of(Style.chart(title, plot, true)), 1, WIDTH, HEIGHT),
                List.of());
    }
}
