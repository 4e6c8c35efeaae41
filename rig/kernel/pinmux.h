#ifndef PINMUX_H
#define PINMUX_H

struct gpio_chip;
struct pinctrl_dev;

/* Puts a strict pin controller behind a GPIO controller, and gives one line to a UART. One can exist at a time. */
int pinmux_add(struct gpio_chip *chip, unsigned int uart_line, struct pinctrl_dev **added);
void pinmux_remove(struct pinctrl_dev *pinmux);

#endif
