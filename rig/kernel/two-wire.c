/* A bus with a START and an END on its data wire, as a chip sees it. I2C is one of these. */
#include "rig.h"

static bool in_reply(const struct chip *c)
{
	return c->reading && c->frame.length > 1;
}

static bool pulls_for_ack(const struct chip *c)
{
	return !c->ignored && (!in_reply(c) || c->model->reply_ack == CHIP_ACKS);
}

static bool pulls_for_reply(const struct chip *c)
{
	return c->reading && c->reply_wanted && !(c->reply & (c->model->msb_first ? 0x80 >> c->bit : 1 << c->bit));
}

static void ninth_rise(struct chip *c, u64 now)
{
	bool acked = !wire_is_high(c->data);

	c->bit = 0;
	if (c->short_ack)
		wire_pull(c, false, now);
	if (!c->reading)
		return;
	require(c, !in_reply(c) || !acked || c->model->reply_ack != HOST_MUST_NOT_ACK, F_read_acked);
	c->reply_wanted = !in_reply(c) || (acked && c->model->reply_ack == HOST_ACKS_FOR_MORE);
	if (c->reply_wanted)
		c->reply = c->model->reply(c, c->frame.length - 1);
}

static void rise(struct chip *c, u64 now)
{
	if (c->reading && c->reply_wanted && c->bit > 0 && c->bit < 8)
		require(c, now - c->rose >= c->model->timing.reply_period, F_read_speed);
	clock_edge(c, true, now);
	if (c->bit == 8) {
		ninth_rise(c, now);
		return;
	}
	if (c->replies_on_rise)
		wire_pull(c, pulls_for_reply(c), now);
	c->byte_ended = frame_shift(c);
	if (c->byte_ended && !c->model->acknowledges)
		c->bit = 0;
}

static void fall(struct chip *c, u64 now)
{
	const struct timing *t = &c->model->timing;

	clock_edge(c, false, now);
	require(c, now - c->frame.start >= t->condition, F_hold);
	require(c, !c->byte_ended || now - c->rose >= t->byte_wait, F_byte_wait);
	c->byte_ended = false;
	if (c->bit == 8)
		wire_pull(c, pulls_for_ack(c), now);
	else if (c->model->acknowledges && (!c->replies_on_rise || c->bit == 0))
		wire_pull(c, !c->replies_on_rise && pulls_for_reply(c), now);
}

/* Data has moved under a high clock. A START within a frame also ends that frame. */
static void condition(struct chip *c, bool start, u64 now)
{
	const struct timing *t = &c->model->timing;

	if (c->in_frame || start)
		require(c, now - wires.moved_at[c->clock] >= t->condition, F_hold);
	if (c->in_frame) {
		/* One clock past the last byte is the ordinary way to set up END. */
		require(c, c->bit <= 1, F_partial_byte);
		frame_end(c, now);
	} else if (start) {
		require(c, now - c->ended >= t->bus_free, F_bus_free);
	}
	if (start)
		frame_begin(c, now);
}

void two_wire_sense(struct chip *c, u64 moved, u64 now)
{
	bool clock = wire_is_high(c->clock);

	if (c->in_frame && moved & BIT_ULL(c->clock)) {
		require(c, !(moved & BIT_ULL(c->data)), F_same_instant);
		(clock ? rise : fall)(c, now);
	}
	if (moved & BIT_ULL(c->data) && clock && !is_deaf(c, now))
		condition(c, !wire_is_high(c->data), now);
}
