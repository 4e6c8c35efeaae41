/** Shares displays over HTTP. {@code transport=browser} comes with this module, and needs no code. */
@org.jspecify.annotations.NullMarked
package dev.segwire.web;
