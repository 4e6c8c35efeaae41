/** The wanted state, its one lock, and refresh. */
@NullMarked
package dev.segwire.internal.panel;

import org.jspecify.annotations.NullMarked;
