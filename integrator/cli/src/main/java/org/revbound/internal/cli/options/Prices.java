package org.revbound.internal.cli.options;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.revbound.InputException;
import org.revbound.PriceCurve;
import org.revbound.internal.input.Limits;
import org.revbound.internal.input.Numbers;

/** Prices as users write them: {@code 0.8}, {@code 0.5,0.8,1}, {@code 0..2} or {@code 0..2:0.25}. */
final class Prices {
    private static final Pattern RANGE = Pattern.compile("([^:]+?)\\.\\.([^:]+)(?::([^:]+))?");

    /** A range without a step has at least so many, of a round size. */
    private static final int STEPS = 16;

    private Prices() {}

    static List<Double> parse(String text) {
        if (text.matches("\\s*(0,\\d+|[1-9],\\d{3}(\\.\\d+)?)\\s*|.*,0\\d.*")) {
            throw new InputException(
                    "--price: " + Numbers.quote(text)
                            + " may be one price or a list; write one price with a decimal point and no commas, or a list as 1.0,2.0; --prices takes a price for each good");
        }
        List<Double> prices = new ArrayList<>();
        for (String item : text.split(",", -1)) {
            Matcher range = RANGE.matcher(item);
            if (range.matches()) {
                addRange(exactly(range.group(1)), exactly(range.group(2)), range.group(3), prices);
            } else if (item.matches(".*(:|[\\d.]-).*")) {
                throw new InputException(
                        "--price: write a range as FIRST..LAST or FIRST..LAST:STEP, such as 0..2:0.25, not "
                                + Numbers.quote(item));
            } else {
                prices.add(exactly(item).doubleValue());
            }
            Numbers.inRange("the number of prices", prices.size(), 1, PriceCurve.MAX_PRICES);
        }
        return prices;
    }

    private static BigDecimal exactly(String text) {
        try {
            return BigDecimal.valueOf(Limits.price(Numbers.parse(text)));
        } catch (InputException e) {
            throw new InputException("--price: " + e.getMessage(), e);
        }
    }

    /** In decimals, so that a step of 0.1 reaches 0.3 exactly. */
    private static void addRange(BigDecimal first, BigDecimal last, @Nullable String given, List<Double> prices) {
        BigDecimal width = last.subtract(first);
        BigDecimal step = given == null ? roundStep(width.doubleValue()) : exactly(given);
        if (width.signum() <= 0 || step.signum() == 0) {
            throw new InputException("--price: a range must rise, in steps above 0");
        }
        double steps = Math.floor(width.doubleValue() / step.doubleValue() + 1e-9);
        Numbers.inRange("the number of prices", steps + 1, 1, PriceCurve.MAX_PRICES);
        IntStream.rangeClosed(0, (int) steps)
                .forEach(i -> prices.add(
                        first.add(step.multiply(BigDecimal.valueOf(i))).doubleValue()));
        if (given == null && prices.getLast() < last.doubleValue()) {
            prices.add(last.doubleValue());
        }
    }

    private static BigDecimal roundStep(double width) {
        int power = width > 0 ? (int) Math.floor(Math.log10(width / STEPS)) : 0;
        double leading = width / STEPS / Math.pow(10, power);
        return BigDecimal.valueOf(leading >= 5 ? 5 : leading >= 2 ? 2 : 1).scaleByPowerOfTen(power);
    }
}
