/** Results on standard output; progress and notes on standard error. */
@NullMarked
package org.revbound.internal.cli.output;

import org.jspecify.annotations.NullMarked;
