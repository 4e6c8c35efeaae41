/** What every command is given: the shared options, the config, and the open display. */
@org.jspecify.annotations.NullMarked
package dev.segwire.cli.session;
