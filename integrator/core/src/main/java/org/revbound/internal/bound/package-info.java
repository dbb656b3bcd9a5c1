/** The score bound by quadrature: see docs/bounds.md. Buyers go by the logit v of their quantile, so that both tails keep their digits. */
@NullMarked
package org.revbound.internal.bound;

import org.jspecify.annotations.NullMarked;
