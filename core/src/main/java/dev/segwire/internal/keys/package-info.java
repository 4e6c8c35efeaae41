/** From the replies of chips to key events. */
@NullMarked
package dev.segwire.internal.keys;

import org.jspecify.annotations.NullMarked;
