package org.revbound.internal.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.revbound.internal.cli.figures.Figure;
import org.revbound.internal.cli.figures.Style;
import org.revbound.internal.cli.output.Rounded;
import org.revbound.internal.cli.output.Row;

/** The table and the plot of coordinates a second. */
record ThroughputReport(List<Measurement> measurements) {
    private static final int PANEL_WIDTH = 340;
    private static final int PANEL_HEIGHT = 290;

    private Optional<Measurement> find(Contender contender, Workload workload, int m) {
        return measurements.stream()
                .filter(x -> x.contender() == contender && x.workload() == workload && x.m() == m)
                .findFirst();
    }

    List<Row> rows() {
        return measurements.stream()
                .map(x -> Map.entry(x.workload(), x.m()))
                .distinct()
                .map(key -> row(key.getKey(), key.getValue()))
                .toList();
    }

    private Row row(Workload workload, int m) {
        Function<Contender, Optional<Double>> rate =
                contender -> find(contender, workload, m).map(Measurement::rate);
        Row row = new Row().both("integrand", workload.label()).both("m", m);
        for (Contender contender : Contender.values()) {
            row.data(contender.label(), rate.apply(contender).orElse(null));
            if (!contender.extra()) {
                row.shown(
                        contender.label(),
                        rate.apply(contender)
                                .map(x -> Rounded.digits(x / 1e9, 3))
                                .orElse(""));
            }
        }
        Optional<Double> vector = rate.apply(Contender.VECTOR);
        Optional<Double> fastestPeer = Arrays.stream(Contender.values())
                .filter(Contender::peer)
                .flatMap(peer -> rate.apply(peer).stream())
                .max(Double::compare);
        return row.shown("x peer", ratio(vector, fastestPeer))
                .shown("x numpy-bounds", ratio(vector, rate.apply(Contender.NUMPY_BOUNDS)))
                .shown("x reference", ratio(vector, rate.apply(Contender.REFERENCE)))
                .shown(
                        "B/point",
                        find(Contender.VECTOR, workload, m)
                                .map(x -> Rounded.digits(x.bytesPerPoint(), 1))
                                .orElse(""))
                .shown("2 threads", ratio(rate.apply(Contender.VECTOR_2), vector))
                .shown("shared JVM", ratio(rate.apply(Contender.VECTOR_SHARED), vector))
                .shown(
                        "B/point shared",
                        find(Contender.VECTOR_SHARED, workload, m)
                                .map(x -> Rounded.digits(x.bytesPerPoint(), 1))
                                .orElse(""))
                .shown("tornado/reference-2", ratio(rate.apply(Contender.TORNADO), rate.apply(Contender.REFERENCE_2)))
                .shown(
                        "compile s",
                        find(Contender.TORNADO, workload, m)
                                .map(x -> Rounded.digits(x.setupSeconds(), 2))
                                .orElse(""));
    }

    private static String ratio(Optional<Double> above, Optional<Double> below) {
        return above.flatMap(a -> below.map(b -> Rounded.digits(a / b, 3))).orElse("");
    }

    Figure figure() {
        List<JFreeChart> panels = measurements.stream()
                .map(Measurement::workload)
                .distinct()
                .map(this::panel)
                .toList();
        int columns = Math.min(4, panels.size());
        return new Figure(
                "throughput",
                "Throughput",
                "",
                columns * PANEL_WIDTH,
                Math.ceilDiv(panels.size(), columns) * PANEL_HEIGHT,
                Style.grid(panels, columns, PANEL_WIDTH, PANEL_HEIGHT),
                rows());
    }

    private JFreeChart panel(Workload workload) {
        XYSeriesCollection curves = new XYSeriesCollection();
        XYLineAndShapeRenderer renderer = Style.lines(Style.COLOURS.size(), true);
        List<Contender> contenders = Arrays.stream(Contender.values())
                .filter(contender -> !contender.extra())
                .toList();
        for (int i = 0; i < contenders.size(); i++) {
            Contender contender = contenders.get(i);
            XYSeries series = new XYSeries(contender.label());
            measurements.stream()
                    .filter(x -> x.contender() == contender && x.workload() == workload)
                    .forEach(x -> series.add(x.m(), x.rate()));
            renderer.setSeriesVisibleInLegend(i, !series.isEmpty());
            curves.addSeries(series);
        }
        // The data come last: a logarithmic axis cannot fit itself to a single point.
        XYPlot plot = new XYPlot(
                null, Style.logarithmic("m", 10, 1), Style.logarithmic("coordinates a second", 10, 1), renderer);
        plot.getDomainAxis().setRange(1, 2e4);
        plot.getRangeAxis().setRange(1e6, 1e11);
        plot.setDataset(curves);
        return Style.chart(workload.label(), plot, true);
    }
}
