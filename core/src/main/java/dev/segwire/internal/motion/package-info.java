/** Content, effects and notices, and how they move in time. */
@NullMarked
package dev.segwire.internal.motion;

import org.jspecify.annotations.NullMarked;
