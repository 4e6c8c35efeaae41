/** Layers the settings, each with its origin. */
@NullMarked
package dev.segwire.internal.config;

import org.jspecify.annotations.NullMarked;
