/** The paper's figures and a report. */
@NullMarked
package org.revbound.internal.cli.figures;

import org.jspecify.annotations.NullMarked;
