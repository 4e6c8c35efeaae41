/* What every chip has, whatever its bus: power, RAM, a clock input and frames. */
#include <linux/string.h>
#include "rig.h"

/* Between frames a chip watches only the wire that can start one. */
static void watch(const struct chip *c)
{
	wire_watch(c, c->clock, c->in_frame || c->model->always_clocked);
	wire_watch(c, c->data, c->in_frame);
	wire_watch(c, c->strobe ?: c->data, true);
}

void chip_power_up(struct chip *c, u64 now)
{
	wire_pull(c, false, now);
	memset(&c->state, 0, sizeof(c->state));
	memset(c->ram, 0xA5, sizeof(c->ram));
	memcpy(c->control, c->model->control_at_reset, sizeof(c->control));
	c->deaf_until = now + c->model->reset_ms * NSEC_PER_MSEC;
	watch(c);
}

void chip_store(struct chip *c, int address, u8 byte)
{
	c->ram[address] = byte;
	c->written |= BIT(address);
}

void chip_lights(struct chip *c, int bytes)
{
	require(c, !(~c->written & GENMASK(bytes - 1, 0)), F_garbage_shown);
}

void clock_edge(struct chip *c, bool rising, u64 now)
{
	const struct timing *t = &c->model->timing;

	if (rising) {
		require(c, now - c->fell >= t->low, F_clock_low);
		require(c, now - c->rose >= t->period, F_clock_period);
		require(c, now - wires.moved_at[c->data] >= t->setup, F_setup);
		c->clocks++;
		c->rose = now;
	} else {
		require(c, now - c->rose >= t->high, F_clock_high);
		c->fell = now;
	}
}

void frame_begin(struct chip *c, u64 now)
{
	c->rose = c->fell = 0;
	*(wire_is_high(c->clock) ? &c->rose : &c->fell) = wires.moved_at[c->clock];
	c->in_frame = true;
	watch(c);
	c->byte_ended = c->reading = c->ignored = false;
	c->bit = c->bits = c->frame.length = 0;
	c->frame.start = now;
}

void frame_add(struct chip *c, u8 byte)
{
	c->bytes++;
	if (c->frame.length < FRAME_BYTES)
		c->frame.bytes[c->frame.length++] = byte;
}

bool frame_shift(struct chip *c)
{
	int index = c->frame.length, level = wire_is_high(c->data);
	u8 byte = c->model->msb_first ? c->shift << 1 | level : c->shift >> 1 | level << 7;

	c->shift = byte;
	if (++c->bit < 8)
		return false;
	frame_add(c, byte);
	if (!c->reading && !c->ignored)
		c->model->receive(c, index, byte);
	return true;
}

void frame_end(struct chip *c, u64 now)
{
	if (c->model->end && !c->ignored)
		c->model->end(c);
	wire_pull(c, false, now);
	c->in_frame = false;
	watch(c);
	c->ended = now;
	c->frame.ns = now - c->frame.start;
	c->busy_ns += c->frame.ns;
	c->log[c->frames++ % LOGGED_FRAMES] = c->frame;
}
