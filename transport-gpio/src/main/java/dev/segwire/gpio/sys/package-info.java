/** System calls, through JNA or, from Java 22 on, through {@code java.lang.foreign}. */
@NullMarked
package dev.segwire.gpio.sys;

import org.jspecify.annotations.NullMarked;
