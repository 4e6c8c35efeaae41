/* A board's GPIO controllers, as Linux shows them. */
#ifndef BOARDS_H
#define BOARDS_H

#include <linux/types.h>

enum { UNWIRED = -1 };

struct line { u16 offset; const char *name; s8 wire; };

struct controller {
	const char *label;
	u16 ngpio;
	/* Lines 0 to 27 are the header's wires, and are named GPIO0 to GPIO27 unless `lines` says otherwise. */
	bool header;
	/* A write returns before its edge happens. */
	bool posted;
	/* A UART has this line, and the pin controller refuses to share it. Zero if there is none. */
	u16 uart_line;
	u8 line_count;
	const struct line *lines;
};

enum { MOST_CONTROLLERS = 5, MOST_LINES = 288 };

struct board { const char *name; struct controller controllers[MOST_CONTROLLERS]; };

/* Ends with a board that has no name. */
extern const struct board boards[];

#endif
