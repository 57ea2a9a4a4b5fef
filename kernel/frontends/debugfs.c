// SPDX-License-Identifier: GPL-2.0-only
/* Counters, and a way to send any command. For diagnosis; not a stable interface. */

#include <linux/ctype.h>
#include <linux/debugfs.h>
#include <linux/seq_file.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "../compat/hex.h"
#include "frontends.h"

/* The command is unknown, so this is the longest of the protocols' usual waits. */
#define RAW_TIMEOUT_MS	2000

/**
 * struct sdisp_debug - a display's directory
 * @directory: the directory
 * @lock: protects the rest
 * @exchange: the raw command
 * @length: of @answer
 * @answer: all that arrived until the line paused
 */
struct sdisp_debug {
	struct dentry *directory;
	struct mutex lock;	/* see above */
	struct sdisp_exchange exchange;
	size_t length;
	u8 answer[SDISP_REPLY_MAX];
};

static struct dentry *sdisp_debug_root;

static int counters_show(struct seq_file *file, void *unused)
{
	struct sdisp_display *display = file->private;
	struct sdisp_counters counters = sdisp_link_counters(display->link);

	seq_printf(file, "requests %lu\nreplies %lu\ntimeouts %lu\nretries %lu\n",
		   counters.requests, counters.replies, counters.timeouts, counters.retries);
	seq_printf(file, "noise_bytes %lu\ncorrupt_frames %lu\n", counters.noise_bytes,
		   counters.corrupt_frames);
	seq_printf(file, "foreign_frames %lu\noversized_frames %lu\n", counters.foreign_frames,
		   counters.oversized_frames);

	return 0;
}
DEFINE_SHOW_ATTRIBUTE(counters);

static struct sdisp_scan raw_decode(struct sdisp_message *message, const u8 *data, size_t length,
				    bool ended)
{
	struct sdisp_debug *debug = container_of(message, struct sdisp_debug, exchange.message);

	if (!ended)
		return sdisp_scan(SDISP_UNDECIDED, 0);

	memcpy(debug->answer, data, length);
	debug->length = length;

	return sdisp_scan(SDISP_ANSWER, length);
}

/* Returns how many bytes @text holds, or -EINVAL. */
static int raw_parse(const char *text, u8 *bytes, size_t size)
{
	size_t count = 0;

	for (text = skip_spaces(text); *text; text = skip_spaces(text + 2))
		if (count == size || hex2bin(&bytes[count++], text, 1))
			return -EINVAL;

	return count;
}

static int raw_send(struct sdisp_display *display, const u8 *command, size_t length)
{
	struct sdisp_exchange *exchange = &display->debug->exchange;
	int ret;

	*exchange = (struct sdisp_exchange){ .decode = raw_decode, .flags = SDISP_REGARDLESS };
	display->debug->length = 0;

	if (!display->config.protocol->wrap(display->peer.address, command, length,
					    &exchange->message.frame))
		return -EINVAL;

	exchange->message.frame.timeout_ms = RAW_TIMEOUT_MS;
	ret = sdisp_link_exchange(display->link, &display->peer, exchange);

	/* There is no telling what the command did, or whether more will come. */
	sdisp_link_unsettle(display->link, &display->peer);
	sdisp_doubt_values(display);

	return sdisp_user_errno(display, ret);
}

static ssize_t raw_write(struct file *file, const char __user *buf, size_t count, loff_t *position)
{
	struct sdisp_display *display = ((struct seq_file *)file->private_data)->private;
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

	if (mutex_lock_killable(&display->debug->lock))
		return -EINTR;
	ret = raw_send(display, command, ret);
	mutex_unlock(&display->debug->lock);

	return ret ?: (ssize_t)count;
}

static int raw_show(struct seq_file *file, void *unused)
{
	struct sdisp_debug *debug = ((struct sdisp_display *)file->private)->debug;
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
void sdisp_debug_register(struct sdisp_display *display)
{
	struct sdisp_debug *debug = kzalloc(sizeof(*debug), GFP_KERNEL);

	if (!debug)
		return;

	display->debug = debug;
	mutex_init(&debug->lock);
	debug->directory = debugfs_create_dir(display->config.name, sdisp_debug_root);
	debugfs_create_file("counters", 0444, debug->directory, display, &counters_fops);
	debugfs_create_file("raw", 0600, debug->directory, display, &raw_fops);
}

void sdisp_debug_unregister(struct sdisp_display *display)
{
	if (!display->debug)
		return;

	debugfs_remove(display->debug->directory);
	kfree(display->debug);
}

void __init sdisp_debug_init(void)
{
	sdisp_debug_root = debugfs_create_dir("serial-display", NULL);
}

void sdisp_debug_exit(void)
{
	debugfs_remove(sdisp_debug_root);
}
