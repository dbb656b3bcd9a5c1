package org.revbound.internal.kernels.points;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.StringTokenizer;

/**
 * The direction numbers of S. Joe and F. Y. Kuo (file {@code new-joe-kuo-6.21201}), from the copy in Hipparchus. Only as
 * many lines are parsed as have been asked for.
 */
final class JoeKuo {
    private static final String RESOURCE = "/assets/org/hipparchus/random/new-joe-kuo-6.21201";

    private static long[][] loaded = new long[0][];

    private JoeKuo() {}

    /** Entry [j][k] is direction number k of coordinate j, for at least the first {@code dimensions} coordinates. */
    static synchronized long[][] directions(int dimensions) {
        if (loaded.length < dimensions) {
            loaded = read(Math.clamp(2L * loaded.length, dimensions, Points.TABLE_DIMENSIONS));
        }
        return loaded;
    }

    private static long[][] read(int dimensions) {
        long[][] directions = new long[dimensions][Points.MAX_INDEX_BITS];
        for (int k = 0; k < Points.MAX_INDEX_BITS; k++) {
            directions[0][k] = 1L << (Digits.COUNT - 1 - k);
        }
        InputStream stream = Objects.requireNonNull(JoeKuo.class.getResourceAsStream(RESOURCE), RESOURCE);
        try (BufferedReader lines = new BufferedReader(new InputStreamReader(stream, UTF_8))) {
            lines.readLine();
            for (int j = 1; j < dimensions; j++) {
                expand(new StringTokenizer(lines.readLine()), directions[j]);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return directions;
    }

    /** A line holds the dimension, the polynomial's degree, its inner coefficients and the first direction numbers. */
    private static void expand(StringTokenizer fields, long[] v) {
        fields.nextToken();
        int degree = Integer.parseInt(fields.nextToken());
        int coefficients = Integer.parseInt(fields.nextToken());
        for (int k = 0; k < degree; k++) {
            v[k] = Long.parseLong(fields.nextToken()) << (Digits.COUNT - 1 - k);
        }
        for (int k = degree; k < v.length; k++) {
            long next = v[k - degree] ^ (v[k - degree] >> degree);
            for (int i = 1; i < degree; i++) {
                next ^= v[k - i] & -((coefficients >> (degree - 1 - i)) & 1);
            }
            v[k] = next;
        }
    }
}
