/** Closed forms, and the numerical routes that keep them accurate at large m. */
@NullMarked
package org.revbound.internal.exact;

import org.jspecify.annotations.NullMarked;
