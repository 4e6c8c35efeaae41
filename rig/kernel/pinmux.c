/* A strict pin controller, so that the kernel's own pinmux code refuses a pin that is in other use. */
#include <linux/device.h>
#include <linux/gpio/driver.h>
#include <linux/module.h>
#include <linux/pinctrl/machine.h>
#include <linux/pinctrl/pinctrl.h>
#include <linux/pinctrl/pinmux.h>
#include "boards.h"
#include "pinmux.h"
#include "rig.h"

static const char *const uart[] = { "uart0" };
static unsigned int uart_pin;

static int one(struct pinctrl_dev *unused) { return 1; }
static const char *name(struct pinctrl_dev *unused, unsigned int selector) { return uart[0]; }
static int set_mux(struct pinctrl_dev *unused, unsigned int function, unsigned int group) { return 0; }

static int group_pins(struct pinctrl_dev *unused, unsigned int group, const unsigned int **pins, unsigned int *count)
{
	*pins = &uart_pin;
	*count = 1;
	return 0;
}

static int function_groups(struct pinctrl_dev *unused, unsigned int function, const char *const **groups, unsigned int *count)
{
	*groups = uart;
	*count = 1;
	return 0;
}

static const struct pinctrl_ops group_ops = { .get_groups_count = one, .get_group_name = name, .get_group_pins = group_pins };
static const struct pinmux_ops mux_ops = {
	.get_functions_count = one, .get_function_name = name, .get_function_groups = function_groups,
	.set_mux = set_mux, .strict = true,
};
static struct pinctrl_pin_desc pins[MOST_LINES];
static struct pinctrl_desc description = {
	.name = "ledrig", .owner = THIS_MODULE, .pins = pins, .pctlops = &group_ops, .pmxops = &mux_ops,
};
static const struct pinctrl_map uart_in_use = PIN_MAP_MUX_GROUP_HOG_DEFAULT("ledrig", "uart0", "uart0");

int pinmux_add(struct gpio_chip *chip, unsigned int uart_line, struct pinctrl_dev **added)
{
	int pin;

	for (pin = 0; pin < chip->ngpio; pin++)
		pins[pin].number = pin;
	description.npins = chip->ngpio;
	uart_pin = uart_line;
	return pinctrl_register_mappings(&uart_in_use, 1) ?:
	       pinctrl_register_and_init(&description, rig_device, NULL, added) ?: pinctrl_enable(*added) ?:
	       gpiochip_add_pin_range(chip, dev_name(rig_device), 0, 0, chip->ngpio);
}

void pinmux_remove(struct pinctrl_dev *pinmux)
{
	pinctrl_unregister(pinmux);
	pinctrl_unregister_mappings(&uart_in_use);
}
