/* The GPIO controllers of the chosen board. */
#include <linux/gpio/driver.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/slab.h>
#include "boards.h"
#include "pinmux.h"
#include "rig.h"

struct live_controller {
	struct gpio_chip chip;
	bool posted;
	struct pinctrl_dev *pinmux;
	/* Each line's wire as a mask, which is zero if nothing is wired to it. */
	u64 wire[];
};

static struct live_controller *live[MOST_CONTROLLERS];
static u64 outputs, levels;
u64 gpio_calls;

/* ---- Posted writes, as over the Pi 5's PCIe link: they queue, and then arrive 50 to 200 ns apart ---- */

static struct { u64 outputs, levels; } queue[4];
static int queued;

static void deliver(u64 driven, u64 high, u64 now)
{
	wires_drive(GENMASK_ULL(HEADER_WIRES - 1, 0), driven & ~high, driven & high, now);
}

void gpio_flush(void)
{
	static unsigned int count;
	u64 at;
	int i;

	if (!queued)
		return;
	at = ktime_get_ns();
	for (i = 0; i < queued; i++) {
		at += 50 + 50 * (count++ % 4);
		deliver(queue[i].outputs, queue[i].levels, at);
	}
	queued = 0;
	spin_until(at);
}

static void write_lines(const struct live_controller *gc, u64 new_outputs, u64 mask, u64 high)
{
	spin_lock(&rig_lock);
	gpio_calls++;
	outputs = new_outputs;
	levels = (levels & ~mask) | high;
	if (gc->posted) {
		queue[queued].outputs = outputs;
		queue[queued].levels = levels;
		if (++queued == ARRAY_SIZE(queue))
			gpio_flush();
	} else {
		deliver(outputs, levels, ktime_get_ns());
	}
	spin_unlock(&rig_lock);
}

/* ---- What gpiolib calls ---- */

static struct live_controller *of(struct gpio_chip *chip)
{
	return container_of(chip, struct live_controller, chip);
}

static void set_multiple(struct gpio_chip *chip, unsigned long *lines, unsigned long *values)
{
	u64 mask = 0, high = 0;
	unsigned long rest;
	int word;

	for (word = 0; word < BITS_TO_LONGS(chip->ngpio); word++)
		for (rest = lines[word]; rest; rest &= rest - 1) {
			u64 wire = of(chip)->wire[word * BITS_PER_LONG + __ffs(rest)];

			mask |= wire;
			high |= values[word] & BIT(__ffs(rest)) ? wire : 0;
		}
	write_lines(of(chip), outputs, mask, high);
}

static void set(struct gpio_chip *chip, unsigned int line, int value)
{
	u64 wire = of(chip)->wire[line];

	write_lines(of(chip), outputs, wire, value ? wire : 0);
}

static int direction_output(struct gpio_chip *chip, unsigned int line, int value)
{
	u64 wire = of(chip)->wire[line];

	write_lines(of(chip), outputs | wire, wire, value ? wire : 0);
	return 0;
}

static int direction_input(struct gpio_chip *chip, unsigned int line)
{
	write_lines(of(chip), outputs & ~of(chip)->wire[line], 0, 0);
	return 0;
}

static int get(struct gpio_chip *chip, unsigned int line)
{
	u64 wire = of(chip)->wire[line];
	bool level;

	spin_lock(&rig_lock);
	gpio_calls++;
	gpio_flush();
	level = !wire || wire_read(__ffs64(wire));
	spin_unlock(&rig_lock);
	return level;
}

static int get_direction(struct gpio_chip *chip, unsigned int line)
{
	return outputs & of(chip)->wire[line] ? GPIO_LINE_DIRECTION_OUT : GPIO_LINE_DIRECTION_IN;
}

/* ---- Coming and going ---- */

/*
 * Wires the lines, and names them as a device tree does. With gpio_chip.names instead, Linux 6.1 crashes once any
 * controller has been removed while its lines were in use.
 */
static struct fwnode_handle *describe(struct live_controller *gc, const struct controller *spec)
{
	static const char *names[MOST_LINES];
	struct property_entry properties[] = { PROPERTY_ENTRY_STRING_ARRAY_LEN("gpio-line-names", names, spec->ngpio), { } };
	static char header_names[HEADER_WIRES][8];
	const struct line *line;
	int i;

	for (i = 0; i < spec->ngpio; i++)
		names[i] = "";
	for (i = 0; spec->header && i < HEADER_WIRES; i++) {
		sprintf(header_names[i], "GPIO%d", i);
		names[i] = header_names[i];
		gc->wire[i] = BIT_ULL(i);
	}
	for (line = spec->lines; line < spec->lines + spec->line_count; line++) {
		names[line->offset] = line->name;
		gc->wire[line->offset] = line->wire == UNWIRED ? 0 : BIT_ULL(line->wire);
	}
	return fwnode_create_software_node(properties, NULL);
}

static int add(int place, const struct controller *spec)
{
	struct live_controller *gc = kzalloc(struct_size(gc, wire, spec->ngpio), GFP_KERNEL | __GFP_NOFAIL);
	int error;

	gc->posted = spec->posted;
	gc->chip = (struct gpio_chip){
		.label = spec->label, .owner = THIS_MODULE, .base = -1, .ngpio = spec->ngpio, .fwnode = describe(gc, spec),
		.request = gpiochip_generic_request, .free = gpiochip_generic_free,
		.set = set, .set_multiple = set_multiple, .get = get,
		.direction_output = direction_output, .direction_input = direction_input, .get_direction = get_direction,
	};
	error = gpiochip_add_data(&gc->chip, NULL);
	if (error)
		return error;
	live[place] = gc;
	return spec->uart_line ? pinmux_add(&gc->chip, spec->uart_line, &gc->pinmux) : 0;
}

static void remove_all(void)
{
	int i;

	for (i = 0; i < MOST_CONTROLLERS && live[i]; i++) {
		gpiochip_remove(&live[i]->chip);
		if (live[i]->pinmux)
			pinmux_remove(live[i]->pinmux);
		fwnode_remove_software_node(live[i]->chip.fwnode);
		kfree(live[i]);
		live[i] = NULL;
	}
	spin_lock(&rig_lock);
	gpio_flush();
	outputs = levels = 0;
	deliver(outputs, levels, ktime_get_ns());
	spin_unlock(&rig_lock);
}

int gpio_choose(const char *name)
{
	const struct board *board = boards;
	int i, error = 0;

	while (board->name && !sysfs_streq(board->name, name))
		board++;
	if (!board->name)
		return -EINVAL;
	remove_all();
	for (i = 0; i < MOST_CONTROLLERS && board->controllers[i].label && !error; i++)
		error = add(i, &board->controllers[i]);
	return error;
}
