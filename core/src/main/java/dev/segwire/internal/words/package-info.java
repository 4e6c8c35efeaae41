/** How the names and values that people type are read, corrected and quoted. It depends on nothing of Segwire's. */
@NullMarked
package dev.segwire.internal.words;

import org.jspecify.annotations.NullMarked;
