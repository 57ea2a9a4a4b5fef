// SPDX-License-Identifier: GPL-2.0-only
/* Counters, and a way to send any command. For diagnosis; not a stable interface. */

#include <linux/ctype.h>
#include <linux/debugfs.h>
#include <linux/seq_file.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "../compat/hex.h"
#include "frontends.h"

/**
 * struct sdisp_debug - a display's directory
 * @display: the display
 * @directory: the directory
 * @lock: protects the rest
 * @length: of @answer
 * @answer: to the last raw command: all that arrived until the line paused
 */
struct sdisp_debug {
	struct sdisp_display *display;
	struct dentry *directory;
	struct mutex lock;	/* protects the answer */
	size_t length;
	u8 answer[SDISP_REPLY_MAX];
};

static struct dentry *sdisp_debug_root;

static int counters_show(struct seq_file *file, void *unused)
{
	struct sdisp_counters counters = sdisp_counters(file->private);

	seq_printf(file, "requests %lu\nreplies %lu\ntimeouts %lu\nretries %lu\n",
		   counters.requests, counters.replies, counters.timeouts, counters.retries);
	seq_printf(file, "noise_bytes %lu\ncorrupt_frames %lu\n", counters.noise_bytes,
		   counters.corrupt_frames);
	seq_printf(file, "foreign_frames %lu\noversized_frames %lu\n", counters.foreign_frames,
		   counters.oversized_frames);
	seq_printf(file, "gap_ms %u\ndiscovering %d\n", counters.gap_ms, counters.discovering);

	return 0;
}
DEFINE_SHOW_ATTRIBUTE(counters);

/* Returns how many bytes @text holds, or -EINVAL. */
static int raw_parse(const char *text, u8 *bytes, size_t size)
{
	size_t count = 0;

	for (text = skip_spaces(text); *text; text = skip_spaces(text + 2))
		if (count == size || hex2bin(&bytes[count++], text, 1))
			return -EINVAL;

	return count;
}

static ssize_t raw_write(struct file *file, const char __user *buf, size_t count, loff_t *position)
{
	struct sdisp_debug *debug = ((struct seq_file *)file->private_data)->private;
	u8 command[SDISP_REQUEST_MAX];
	char *text;
	int ret;

	if (count >= PAGE_SIZE)
		return -EINVAL;

	text = memdup_user_nul(buf, count);
	if (IS_ERR(text))
		return PTR_ERR(text);

	ret = raw_parse(text, command, sizeof(command));
	kfree(text);
	if (ret < 0)
		return ret;

	if (mutex_lock_killable(&debug->lock))
		return -EINTR;
	ret = sdisp_send_raw(debug->display, command, ret, debug->answer);
	debug->length = max(ret, 0);
	mutex_unlock(&debug->lock);

	return ret < 0 ? ret : (ssize_t)count;
}

static int raw_show(struct seq_file *file, void *unused)
{
	struct sdisp_debug *debug = file->private;
	size_t i;

	if (mutex_lock_killable(&debug->lock))
		return -EINTR;
	for (i = 0; i < debug->length; i++)
		seq_printf(file, "%02x%c", debug->answer[i], i + 1 < debug->length ? ' ' : '\n');
	mutex_unlock(&debug->lock);

	return 0;
}

static int raw_open(struct inode *inode, struct file *file)
{
	return single_open(file, raw_show, inode->i_private);
}

static const struct file_operations raw_fops = {
	.owner = THIS_MODULE,
	.open = raw_open,
	.read = seq_read,
	.write = raw_write,
	.llseek = seq_lseek,
	.release = single_release,
};

/* The display works without it, so a failure is not reported. */
static void *debug_add(struct sdisp_display *display)
{
	struct sdisp_debug *debug = kzalloc(sizeof(*debug), GFP_KERNEL);

	if (!debug)
		return NULL;

	debug->display = display;
	mutex_init(&debug->lock);
	debug->directory = debugfs_create_dir(sdisp_config(display)->name, sdisp_debug_root);
	debugfs_create_file("counters", 0444, debug->directory, display, &counters_fops);
	debugfs_create_file("raw", 0600, debug->directory, debug, &raw_fops);

	return debug;
}

static void debug_remove(void *data)
{
	struct sdisp_debug *debug = data;

	debugfs_remove(debug->directory);
	kfree(debug);
}

static void debug_init(void)
{
	sdisp_debug_root = debugfs_create_dir("serial-display", NULL);
}

static void debug_exit(void)
{
	debugfs_remove(sdisp_debug_root);
}

const struct sdisp_frontend sdisp_debugfs_frontend = {
	.init = debug_init,
	.exit = debug_exit,
	.add = debug_add,
	.remove = debug_remove,
};
