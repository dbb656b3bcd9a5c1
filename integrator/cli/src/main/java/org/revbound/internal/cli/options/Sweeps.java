package org.revbound.internal.cli.options;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.revbound.InputException;
import org.revbound.PriceCurve;
import org.revbound.internal.input.Limits;
import org.revbound.internal.input.Numbers;

/** The values of a sweep, as users write them: {@code 0.8}, {@code 0.5,0.8,1}, {@code 0..2} or {@code 0..2:0.25}. */
final class Sweeps {
    private static final Pattern RANGE = Pattern.compile("([^:]+?)\\.\\.([^:]+)(?::([^:]+))?");

    /** A range without a step has at least so many, of a round size. */
    private static final int STEPS = 16;

    /** The option, for messages. */
    private final String option;

    private final DoubleUnaryOperator checked;

    private Sweeps(String option, DoubleUnaryOperator checked) {
        this.option = option;
        this.checked = checked;
    }

    static List<Double> ofPrice(String text) {
        return new Sweeps("--price", Limits::price).parse(text, "; --prices takes a price for each good");
    }

    static List<Double> ofParameter(String name, String text) {
        return new Sweeps(
                        "--param " + name,
                        value -> Numbers.inRange("a value", value, -Numbers.LARGEST, Numbers.LARGEST))
                .parse(text, "");
    }

    private List<Double> parse(String text, String hint) {
        if (text.matches("\\s*-?(0,\\d+|[1-9],\\d{3}(\\.\\d+)?)\\s*|.*,0\\d.*")) {
            throw new InputException(option + ": " + Numbers.quote(text)
                    + " may be one number or a list; write one number with a decimal point and no commas, or a list as 1.0,2.0"
                    + hint);
        }
        List<Double> values = new ArrayList<>();
        for (String item : text.split(",", -1)) {
            Matcher range = RANGE.matcher(item);
            if (range.matches()) {
                addRange(exactly(range.group(1)), exactly(range.group(2)), range.group(3), values);
            } else if (item.matches(".*(:|[\\d.]-).*")) {
                throw new InputException(
                        option + ": write a range as FIRST..LAST or FIRST..LAST:STEP, such as 0..2:0.25, not "
                                + Numbers.quote(item));
            } else {
                values.add(exactly(item).doubleValue());
            }
            Numbers.inRange("the number of values in " + option, values.size(), 1, PriceCurve.MAX_PRICES);
        }
        return values;
    }

    private BigDecimal exactly(String text) {
        try {
            return BigDecimal.valueOf(checked.applyAsDouble(Numbers.parse(text)));
        } catch (InputException e) {
            throw new InputException(option + ": " + e.getMessage(), e);
        }
    }

    /** In decimals, so that a step of 0.1 reaches 0.3 exactly. */
    private void addRange(BigDecimal first, BigDecimal last, @Nullable String given, List<Double> values) {
        BigDecimal width = last.subtract(first);
        BigDecimal step = given == null ? roundStep(width.doubleValue()) : exactly(given);
        if (width.signum() <= 0 || step.signum() <= 0) {
            throw new InputException(option + ": a range must rise, in steps above 0");
        }
        double steps = Math.floor(width.doubleValue() / step.doubleValue() + 1e-9);
        Numbers.inRange("the number of values in " + option, steps + 1, 1, PriceCurve.MAX_PRICES);
        IntStream.rangeClosed(0, (int) steps)
                .forEach(i -> values.add(
                        first.add(step.multiply(BigDecimal.valueOf(i))).doubleValue()));
        if (given == null && values.getLast() < last.doubleValue()) {
            values.add(last.doubleValue());
        }
    }

    private static BigDecimal roundStep(double width) {
        int power = width > 0 ? (int) Math.floor(Math.log10(width / STEPS)) : 0;
        double leading = width / STEPS / Math.pow(10, power);
        return BigDecimal.valueOf(leading >= 5 ? 5 : leading >= 2 ? 2 : 1).scaleByPowerOfTen(power);
    }
}
