package org.revbound.internal.convolve;

import java.util.Arrays;
import org.revbound.internal.kernels.support.Cancellation;

/**
 * Convolves real sequences by a fast Fourier transform. Hipparchus' transform makes its roots of unity by a recurrence, whose error
 * grows with the length and leaves 1e-11 in the tails of a sum of 2^22 cells. This one leaves 1e-15.
 *
 * <p>The sequences are polynomials. A real one of degree under 2n is kept modulo {@code x^n - i}, with its upper half as the imaginary
 * part. A remainder modulo {@code x^2k - r^2} splits into those modulo {@code x^k - r} and {@code x^k + r}, and so on down to numbers.
 */
final class Fourier {
    /** Complex numbers, by their real and imaginary parts. */
    private record Parts(double[] re, double[] im) {}

    /** Block b at depth d splits by the root {@code turns[d] roots[b]}. */
    private final Parts turns;

    private final Parts roots;

    private Fourier(int n) {
        int depths = Integer.numberOfTrailingZeros(n);
        this.turns = new Parts(new double[depths], new double[depths]);
        Arrays.setAll(turns.re, depth -> StrictMath.cos(Math.scalb(Math.PI, -depth - 2)));
        Arrays.setAll(turns.im, depth -> StrictMath.sin(Math.scalb(Math.PI, -depth - 2)));
        this.roots = new Parts(new double[n / 2], new double[n / 2]);
        roots.re[0] = 1;
        for (int known = 1; known < n / 2; known *= 2) {
            double cos = StrictMath.cos(Math.PI / 2 / known);
            double sin = StrictMath.sin(Math.PI / 2 / known);
            for (int b = 0; b < known; b++) {
                roots.re[known + b] = roots.re[b] * cos - roots.im[b] * sin;
                roots.im[known + b] = roots.re[b] * sin + roots.im[b] * cos;
            }
        }
    }

    /** Neither may be empty. Rounding leaves noise of either sign in every entry, in proportion to the largest ones. */
    static double[] convolve(double[] a, double[] b) {
        int length = a.length + b.length - 1;
        int n = Math.max(Integer.highestOneBit(length - 1), 2);
        Fourier fourier = new Fourier(n);
        Parts x = fourier.transformed(a, n);
        Parts y = fourier.transformed(b, n);
        for (int k = 0; k < n; k++) {
            double re = (x.re[k] * y.re[k] - x.im[k] * y.im[k]) / n;
            x.im[k] = (x.re[k] * y.im[k] + x.im[k] * y.re[k]) / n;
            x.re[k] = re;
        }
        fourier.join(x, n, 0, 0);
        double[] product = Arrays.copyOf(x.re, length);
        for (int k = n; k < length; k++) {
            product[k] = x.im[k - n];
        }
        return product;
    }

    private Parts transformed(double[] real, int n) {
        Cancellation.check();
        Parts x = new Parts(Arrays.copyOf(real, n), new double[n]);
        for (int k = n; k < real.length; k++) {
            x.im[k - n] = real[k];
        }
        split(x, n, 0, 0);
        return x;
    }

    private void split(Parts x, int size, int depth, int block) {
        int half = size / 2;
        double cos = turns.re[depth] * roots.re[block] - turns.im[depth] * roots.im[block];
        double sin = turns.re[depth] * roots.im[block] + turns.im[depth] * roots.re[block];
        double[] re = x.re;
        double[] im = x.im;
        for (int k = block * size; k < block * size + half; k++) {
            double turnedRe = re[k + half] * cos - im[k + half] * sin;
            double turnedIm = re[k + half] * sin + im[k + half] * cos;
            re[k + half] = re[k] - turnedRe;
            im[k + half] = im[k] - turnedIm;
            re[k] += turnedRe;
            im[k] += turnedIm;
        }
        if (half > 1) {
            split(x, half, depth + 1, 2 * block);
            split(x, half, depth + 1, 2 * block + 1);
        }
    }

    /** Undoes {@link #split}, but for a factor of {@code size}. */
    private void join(Parts x, int size, int depth, int block) {
        int half = size / 2;
        if (half > 1) {
            join(x, half, depth + 1, 2 * block);
            join(x, half, depth + 1, 2 * block + 1);
        }
        double cos = turns.re[depth] * roots.re[block] - turns.im[depth] * roots.im[block];
        double sin = turns.re[depth] * roots.im[block] + turns.im[depth] * roots.re[block];
        double[] re = x.re;
        double[] im = x.im;
        for (int k = block * size; k < block * size + half; k++) {
            double turnedRe = re[k] - re[k + half];
            double turnedIm = im[k] - im[k + half];
            re[k] += re[k + half];
            im[k] += im[k + half];
            re[k + half] = turnedRe * cos + turnedIm * sin;
            im[k + half] = turnedIm * cos - turnedRe * sin;
        }
    }
}
