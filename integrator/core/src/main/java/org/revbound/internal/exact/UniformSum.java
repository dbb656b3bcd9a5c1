package org.revbound.internal.exact;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import org.apache.commons.numbers.core.Sum;

/** The sum of a few uniform values of different widths: inclusion and exclusion over the corners, in exact arithmetic. */
public record UniformSum(double shift, double[] widths) implements SumLaw {
    public static final int MAX_GOODS = 12;

    @Override
    public double mean() {
        return shift + Sum.of(widths).getAsDouble() / 2;
    }

    @Override
    public double deviation() {
        return Math.sqrt(Sum.ofProducts(widths, widths).getAsDouble() / 12);
    }

    @Override
    public At at(double x) {
        int m = widths.length;
        BigDecimal[] exact = Arrays.stream(widths).mapToObj(BigDecimal::new).toArray(BigDecimal[]::new);
        BigDecimal volume = BigDecimal.ONE;
        for (int j = 0; j < m; j++) {
            volume = volume.multiply(exact[j]).multiply(BigDecimal.valueOf(j + 1));
        }
        BigDecimal[] reach = new BigDecimal[1 << m];
        reach[0] = new BigDecimal(x).subtract(new BigDecimal(shift));
        BigDecimal below = BigDecimal.ZERO;
        BigDecimal density = BigDecimal.ZERO;
        for (int corner = 0; corner < reach.length; corner++) {
            if (corner > 0) {
                reach[corner] = reach[corner & (corner - 1)].subtract(exact[Integer.numberOfTrailingZeros(corner)]);
            }
            if (reach[corner].signum() > 0) {
                BigDecimal power = reach[corner].pow(m - 1);
                BigDecimal term = Integer.bitCount(corner) % 2 == 0 ? power : power.negate();
                density = density.add(term);
                below = below.add(term.multiply(reach[corner]));
            }
        }
        return new At(
                volume.subtract(below).divide(volume, MathContext.DECIMAL128).doubleValue(),
                m * density.divide(volume, MathContext.DECIMAL128).doubleValue());
    }
}
