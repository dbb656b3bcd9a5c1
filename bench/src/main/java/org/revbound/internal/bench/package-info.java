/** Measures speed against the peers, and the coverage of the intervals. */
@NullMarked
package org.revbound.internal.bench;

import org.jspecify.annotations.NullMarked;
