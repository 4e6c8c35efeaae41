/* A bus whose frames last while a strobe is low, as a chip sees it. Replies change as the clock falls. */
#include "rig.h"

static void fall(struct chip *c, u64 now)
{
	clock_edge(c, false, now);
	if (!c->reading)
		return;
	if (c->bit == 0) {
		require(c, c->frame.length > 1 || now - c->rose >= c->model->timing.byte_wait, F_byte_wait);
		c->reply = c->model->reply(c, c->frame.length - 1);
	}
	wire_pull(c, !(c->reply & BIT(c->bit)), now);
}

static void rise(struct chip *c, u64 now)
{
	clock_edge(c, true, now);
	if (frame_shift(c))
		c->bit = 0;
}

static void strobe(struct chip *c, bool high, u64 now)
{
	const struct timing *t = &c->model->timing;

	if (high && c->in_frame) {
		require(c, now - c->rose >= t->condition, F_hold);
		require(c, c->bit == 0, F_partial_byte);
		frame_end(c, now);
	} else if (!high && !is_deaf(c, now)) {
		require(c, now - c->ended >= t->bus_free, F_bus_free);
		frame_begin(c, now);
	}
}

void three_wire_sense(struct chip *c, u64 moved, u64 now)
{
	if (moved & BIT_ULL(c->strobe)) {
		require(c, !(moved & BIT_ULL(c->clock)), F_same_instant);
		strobe(c, wire_is_high(c->strobe), now);
	} else if (moved & BIT_ULL(c->clock)) {
		(wire_is_high(c->clock) ? rise : fall)(c, now);
	} else if (!c->reading) {
		require(c, now - c->rose >= c->model->timing.hold, F_hold);
	}
}
