package org.revbound.internal.exact;

import java.util.List;
import org.apache.commons.numbers.core.DD;

/**
 * The points whose k largest coordinates sum to less than the first k of some descending increments. Cutting the body into
 * pyramids over its facets gives its volume by a recursion in which every term is positive.
 */
final class Polymatroid {
    private Polymatroid() {}

    static DD binomial(int n, int k) {
        return Binomials.ROWS[n][k];
    }

    static DD volume(List<DD> increments) {
        int n = increments.size();
        DD[] prefix = new DD[n + 1];
        prefix[0] = DD.ZERO;
        for (int i = 0; i < n; i++) {
            prefix[i + 1] = prefix[i].add(increments.get(i));
        }
        // face[a][b] is the volume of the permutohedron of the increments [a, b); body[a] that of the polymatroid of
        // [a, n).
        DD[][] face = new DD[n + 1][n + 1];
        DD[] body = new DD[n + 1];
        body[n] = DD.ONE;
        for (int a = n - 1; a >= 0; a--) {
            face[a][a + 1] = DD.ONE;
            for (int b = a + 2; b <= n; b++) {
                DD mean = prefix[b].subtract(prefix[a]).divide(b - a);
                DD sum = DD.ZERO;
                for (int k = 1; k < b - a; k++) {
                    DD height = prefix[a + k].subtract(prefix[a]).subtract(mean.multiply(k));
                    sum = sum.add(binomial(b - a, k)
                            .multiply(height)
                            .multiply(face[a][a + k])
                            .multiply(face[a + k][b]));
                }
                face[a][b] = sum.divide(b - a - 1);
            }
            DD sum = DD.ZERO;
            for (int k = 1; k <= n - a; k++) {
                sum = sum.add(binomial(n - a, k)
                        .multiply(prefix[a + k].subtract(prefix[a]))
                        .multiply(face[a][a + k])
                        .multiply(body[a + k]));
            }
            body[a] = sum.divide(n - a);
        }
        return body[0];
    }

    private static final class Binomials {
        static final DD[][] ROWS = new DD[StraightJacket.MAX_GOODS + 1][];

        static {
            for (int n = 0; n < ROWS.length; n++) {
                ROWS[n] = new DD[n + 1];
                for (int k = 0; k <= n; k++) {
                    ROWS[n][k] = k == 0 || k == n ? DD.ONE : ROWS[n - 1][k - 1].add(ROWS[n - 1][k]);
                }
            }
        }
    }
}
