package org.revbound.internal.bound;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import org.revbound.InputException;
import org.revbound.internal.kernels.support.Cancellation;

/**
 * A function of the logit v, fitted as it is needed. Its spans double in width from 0 to 2 outwards, on either side, and each is halved
 * into panels until they fit.
 */
final class Curve {
    /** A panel this narrow holds a jump. */
    private static final double NARROWEST = 1e-9;

    private static final int MOST_PANELS = 2000;

    private final DoubleUnaryOperator function;
    private final Predicate<Panel> fits;
    private final Map<Integer, List<Panel>> spans = new ConcurrentHashMap<>();

    Curve(DoubleUnaryOperator function, Predicate<Panel> fits) {
        this.function = function;
        this.fits = fits;
    }

    /** Where a span starts. Span 0 starts at 0. */
    static double start(int span) {
        return span == 0 ? 0 : Math.copySign(Math.scalb(1.0, Math.abs(span)), span);
    }

    List<Panel> span(int span) {
        List<Panel> known = spans.get(span);
        if (known == null) {
            known = new ArrayList<>();
            fit(start(span), start(span + 1), known);
            spans.put(span, known);
        }
        return known;
    }

    private void fit(double from, double to, List<Panel> panels) {
        Cancellation.check();
        Panel panel = Panel.of(function, from, to);
        if (panels.size() > MOST_PANELS || !Double.isFinite(panel.error())) {
            throw new InputException("the quantiles of these values are too rough for the score bound's quadrature");
        }
        if (fits.test(panel)) {
            panels.add(panel);
        } else if (to - from < NARROWEST) {
            panels.add(panel.chord());
        } else {
            fit(from, panel.middle(), panels);
            fit(panel.middle(), to, panels);
        }
    }

    double at(double v) {
        int size = Math.max(Math.getExponent(v), 0);
        List<Panel> panels = span(v < 0 ? -1 - size : size);
        int i = 0;
        while (i < panels.size() - 1 && panels.get(i).to() < v) {
            i++;
        }
        return panels.get(i).at(v);
    }

    /** The share of the buyers above the logit v. */
    static double above(double v) {
        return 1 / (1 + Math.exp(v));
    }

    static double logAbove(double v) {
        return -Math.max(v, 0) - Math.log1p(Math.exp(-Math.abs(v)));
    }
}
