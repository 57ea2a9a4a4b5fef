/* SPDX-License-Identifier: GPL-2.0-only */
/* What the core offers to a front end. Errors are those of the ABI document. */
#ifndef SDISP_DISPLAY_H
#define SDISP_DISPLAY_H

#include <linux/device.h>

#include "protocols/protocol.h"

#define SDISP_NAME_SIZE		64
#define SDISP_FRONTENDS_MAX	8

struct sdisp_display;

/**
 * struct sdisp_config - a display's properties, checked
 * @node: where they came from; once the display is added, NULL but for the device tree
 * @protocol: from the compatible
 * @model: from the compatible; possibly the family as a whole
 * @name: the label, or a name made from the UART's
 * @baud: of the port
 * @reply_timeout_ms: of the port: the least time to wait for an answer
 * @poll_ms: the first poll interval
 * @max_brightness: of the backlight
 * @default_brightness: valid with @has_default
 * @address: the unit on a bus, or SDISP_NO_ADDRESS
 * @transmit_only: of the port: nothing can be received
 * @has_default: binding sets the brightness
 * @has_top: @max_brightness is also the display's own top level
 * @dims_black_level: the brightness drives the black level
 */
struct sdisp_config {
	const struct fwnode_handle *node;
	const struct sdisp_protocol *protocol;
	const struct sdisp_model *model;
	char name[SDISP_NAME_SIZE];
	u32 baud;
	u32 reply_timeout_ms;
	u32 poll_ms;
	u32 max_brightness;
	u32 default_brightness;
	u16 address;
	bool transmit_only;
	bool has_default;
	bool has_top;
	bool dims_black_level;
};

/* An event below SDISP_NR_IDS says that the value of that control may have changed. */
enum sdisp_event {
	SDISP_EVENT_CONTROLS = SDISP_NR_IDS,	/* which there are, or their ranges */
	SDISP_EVENT_STATE,			/* online or offline */
	SDISP_EVENT_BRIGHTNESS,			/* changed by the display itself */
	SDISP_EVENT_SYNC,			/* sdisp_brightness_sync() */
	SDISP_EVENT_REMOVING,			/* the device is about to be deleted */
};

/**
 * struct sdisp_frontend - one way in which users reach the displays
 * @group: attributes of every display's device
 * @init: before the first display
 * @exit: after the last
 * @add: before the display's device is added; returns its own data for the
 *	display, NULL or an error pointer
 * @notify: an event, from the first SDISP_EVENT_CONTROLS on; may sleep, but not
 *	wait for the display
 * @remove: after the device has been deleted, in the reverse order of @add
 *
 * Each is optional. The last two are called only if @add has returned data.
 */
struct sdisp_frontend {
	const struct attribute_group *group;
	void (*init)(void);
	void (*exit)(void);
	void *(*add)(struct sdisp_display *display);
	void (*notify)(void *data, unsigned int event);
	void (*remove)(void *data);
};

/* Both lists end with NULL. */
int sdisp_core_init(const struct sdisp_protocol *const *protocols,
		    const struct sdisp_frontend *const *frontends);
void sdisp_core_exit(void);

enum sdisp_state {
	SDISP_CONNECTING,
	SDISP_ONLINE,
	/* Why it is offline */
	SDISP_SILENT,
	SDISP_GARBLED,
	SDISP_ECHOING,
};

enum sdisp_sync {
	SDISP_SYNC_DONE,
	SDISP_SYNC_PENDING,
	SDISP_SYNC_DEFERRED,
	SDISP_SYNC_FAILED,
};

enum sdisp_peek {
	SDISP_PEEK_UNKNOWN,
	SDISP_PEEK_CACHED,
	SDISP_PEEK_PENDING,	/* as given to sdisp_write_async() */
};

/* Of a port, but for the last two */
struct sdisp_counters {
	unsigned long requests;
	unsigned long replies;
	unsigned long timeouts;
	unsigned long retries;
	unsigned long noise_bytes;
	unsigned long corrupt_frames;
	unsigned long foreign_frames;
	unsigned long oversized_frames;
	unsigned int gap_ms;
	bool discovering;
};

static inline struct sdisp_display *to_sdisp_display(struct device *dev)
{
	return dev_get_drvdata(dev);
}

/* The firmware names only the family, so the model can be chosen at run time. */
static inline bool sdisp_detects_model(const struct sdisp_config *config)
{
	return config->model == config->protocol->models;
}

/* These neither sleep nor use the wire. */
struct device *sdisp_device(struct sdisp_display *display);
const struct sdisp_config *sdisp_config(struct sdisp_display *display);
void *sdisp_frontend_data(struct sdisp_display *display, const struct sdisp_frontend *frontend);
enum sdisp_state sdisp_state(struct sdisp_display *display);
const struct sdisp_model *sdisp_model(struct sdisp_display *display);
const struct sdisp_control *sdisp_control(struct sdisp_display *display, enum sdisp_id id);
u32 sdisp_choices(struct sdisp_display *display, const struct sdisp_control *control);
struct sdisp_range sdisp_range(struct sdisp_display *display, const struct sdisp_control *control);
struct sdisp_counters sdisp_counters(struct sdisp_display *display);
u32 sdisp_poll_interval(struct sdisp_display *display);
int sdisp_set_poll_interval(struct sdisp_display *display, u32 ms);

enum sdisp_peek sdisp_peek(struct sdisp_display *display, enum sdisp_id id, s32 *value);
void sdisp_watch(struct sdisp_display *display, enum sdisp_id id);
void sdisp_write_async(struct sdisp_display *display, enum sdisp_id id, u8 value);

void sdisp_brightness_set(struct sdisp_display *display, u32 level);
void sdisp_brightness_blank(struct sdisp_display *display, bool blank);
u32 sdisp_brightness_get(struct sdisp_display *display, bool *blank);
enum sdisp_sync sdisp_brightness_sync(struct sdisp_display *display);

/* These sleep, and all but the first may wait for the display. */
void sdisp_set_model(struct sdisp_display *display, const struct sdisp_model *model);
void sdisp_prepare(struct sdisp_display *display, enum sdisp_id id);
int sdisp_read(struct sdisp_display *display, const struct sdisp_request *request, s32 *value);
int sdisp_read_text(struct sdisp_display *display, enum sdisp_id id, char text[SDISP_TEXT_SIZE]);
int sdisp_write(struct sdisp_display *display, const struct sdisp_request *request);
int sdisp_send_raw(struct sdisp_display *display, const u8 *command, size_t length,
		   u8 answer[SDISP_REPLY_MAX]);

#endif
