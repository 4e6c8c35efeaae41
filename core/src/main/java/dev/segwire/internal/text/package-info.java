/** Folds Unicode, formats numbers, and draws into a picture of RAM. */
@NullMarked
package dev.segwire.internal.text;

import org.jspecify.annotations.NullMarked;
