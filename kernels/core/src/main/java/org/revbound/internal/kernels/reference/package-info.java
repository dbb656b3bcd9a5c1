/** The scalar back end. It reads like the paper, shares no integrand code with the others and is never tuned. */
@NullMarked
package org.revbound.internal.kernels.reference;

import org.jspecify.annotations.NullMarked;
