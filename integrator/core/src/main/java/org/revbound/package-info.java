/**
 * Revenues, and dual bounds on the optimal revenue, for selling m goods to one buyer. Numbers in brackets refer to
 * Giannakopoulos, "Bounding the Optimal Revenue of Selling Multiple Goods" (2015).
 *
 * {@snippet :
 * Problem problem = Problem.revenue(Values.uniform(100), Mechanism.bundle());
 * Estimate estimate = Integrator.create().withRelativeTolerance(1e-6).integrate(problem);
 * }
 *
 * <p>This package is the whole API. Bad input throws {@link org.revbound.InputException}.
 */
@NullMarked
package org.revbound;

import org.jspecify.annotations.NullMarked;
