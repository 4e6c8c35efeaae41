/* /proc/ledrig: a file for each chip, which reports and takes orders, and one for each kind of controller. */
#include <linux/device.h>
#include <linux/module.h>
#include <linux/proc_fs.h>
#include <linux/seq_file.h>
#include <linux/slab.h>
#include <linux/uaccess.h>
#include "rig.h"

enum { ORDER_BYTES = 32 };

#define AS_TEXT(name) #name,
static const char *const fault_names[] = { FAULTS(AS_TEXT) };

struct device *rig_device;

static int report(struct seq_file *out, void *unused)
{
	const struct chip *c = out->private;
	u64 faults = 0, n;
	int i;

	spin_lock(&rig_lock);
	gpio_flush();
	seq_printf(out, "ram=%*ph\ncontrol=%*ph\n", c->model->ram_bytes, c->ram, c->model->control_bytes, c->control);
	seq_printf(out, "frames=%llu\nbytes=%llu\nclocks=%llu\nbusy_ns=%llu\ngpio_calls=%llu\n",
		   c->frames, c->bytes, c->clocks, c->busy_ns, gpio_calls);
	for (i = 0; i < FAULT_KINDS; i++) {
		faults += c->faults[i];
		if (c->faults[i])
			seq_printf(out, "fault.%s=%llu\n", fault_names[i], c->faults[i]);
	}
	seq_printf(out, "faults=%llu\n", faults);
	for (n = c->frames - min_t(u64, c->frames, LOGGED_FRAMES); n < c->frames; n++) {
		const struct frame *f = &c->log[n % LOGGED_FRAMES];

		seq_printf(out, "frame at=%llu ns=%u %*ph\n", f->start, f->ns, f->length, f->bytes);
	}
	spin_unlock(&rig_lock);
	return 0;
}

static int move_key(struct chip *c, const char *order)
{
	const struct key_matrix *keys = &c->model->keys;
	char verb[8], row_name[4], column_name[4];
	unsigned int row, column;
	u16 rows;

	if (sscanf(order, "%7s %3[DGIKS]%u %3[DGIKS]%u", verb, row_name, &row, column_name, &column) != 5 ||
	    row < 1 || row > keys->rows || strcmp(row_name, keys->row) ||
	    column < keys->first_column || column > keys->last_column || strcmp(column_name, keys->column))
		return -EINVAL;
	if (!strcmp(verb, "press"))
		rows = c->held[column] | BIT(row - 1);
	else if (!strcmp(verb, "release"))
		rows = c->held[column] & ~BIT(row - 1);
	else
		return -EINVAL;
	if (c->model->key)
		c->model->key(c, column, rows);
	else
		c->held[column] = rows;
	return 0;
}

static int obey(struct chip *c, const char *order)
{
	if (sysfs_streq(order, "clear")) {
		memset(&c->counts, 0, sizeof(c->counts));
		gpio_calls = 0;
	} else if (sysfs_streq(order, "powercycle") || sysfs_streq(order, "plug") || sysfs_streq(order, "unplug")) {
		chip_power_up(c, ktime_get_ns());
		c->unplugged = sysfs_streq(order, "unplug");
	} else if (sysfs_streq(order, "ack short") || sysfs_streq(order, "ack long")) {
		c->short_ack = sysfs_streq(order, "ack short");
	} else if (sysfs_streq(order, "reply on rise") || sysfs_streq(order, "reply on fall")) {
		c->replies_on_rise = sysfs_streq(order, "reply on rise");
	} else {
		return move_key(c, order);
	}
	return 0;
}

static ssize_t order_chip(struct file *file, const char __user *text, size_t length, loff_t *at)
{
	char order[ORDER_BYTES] = "";
	int error;

	if (length >= sizeof(order) || copy_from_user(order, text, length))
		return -EINVAL;
	spin_lock(&rig_lock);
	gpio_flush();
	error = obey(pde_data(file_inode(file)), order);
	spin_unlock(&rig_lock);
	return error ?: length;
}

static ssize_t order_controller(struct file *file, const char __user *text, size_t length, loff_t *at)
{
	int (*choose)(const char *kind) = pde_data(file_inode(file));
	char order[ORDER_BYTES] = "";

	if (length >= sizeof(order) || copy_from_user(order, text, length))
		return -EINVAL;
	return choose(order) ?: length;
}

/* Room for a full log, or the kernel would make the report again for each doubling of its buffer. */
static int open_chip(struct inode *inode, struct file *file)
{
	return single_open_size(file, report, pde_data(inode), 128 * LOGGED_FRAMES);
}

static const struct proc_ops chip_ops = {
	.proc_open = open_chip, .proc_read = seq_read, .proc_write = order_chip,
	.proc_lseek = seq_lseek, .proc_release = single_release,
};
static const struct proc_ops controller_ops = { .proc_write = order_controller };

static int __init ledrig_init(void)
{
	static struct frame logs[CHIPS][LOGGED_FRAMES];
	struct proc_dir_entry *folder = proc_mkdir("ledrig", NULL);
	struct chip *c;

	rig_device = root_device_register("ledrig");
	if (IS_ERR(rig_device))
		return PTR_ERR(rig_device);
	for_each_chip(c) {
		c->log = logs[c - chips];
		chip_power_up(c, 0);
		proc_create_data(c->name, 0666, folder, &chip_ops, c);
	}
	proc_create_data("gpio", 0200, folder, &controller_ops, gpio_choose);
	proc_create_data("i2c", 0200, folder, &controller_ops, i2c_choose);
	proc_create_data("spi", 0200, folder, &controller_ops, spi_choose);
	return gpio_choose("ledrig") ?: i2c_choose("ledrig") ?: spi_choose("pi");
}
module_init(ledrig_init);
/* The kernel offers its controller APIs only to modules that declare this. */
MODULE_LICENSE("Dual MIT/GPL");
