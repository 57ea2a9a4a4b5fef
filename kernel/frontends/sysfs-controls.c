// SPDX-License-Identifier: GPL-2.0-only
/*
 * Which controls have files.
 *
 * Files come and go one by one as the model becomes known. Updating the whole
 * group would recreate them all, and lose open descriptors and the permissions
 * that udev has set.
 */

#include <linux/bitmap.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "frontends.h"

/* As many as a row's mask of offered choices can name */
#define INPUTS_MAX	32

/* Each control has one attribute for its value and one for its list. */
enum { VALUE_FILE, LIST_FILE, FILES_PER_CONTROL };

/**
 * struct sdisp_files - the files that one display has
 * @display: the display
 * @lock: protects the rest; the files' own callbacks never take it
 * @shown: one bit for each control
 * @removed: the display is going, and gets no more files
 * @input_row: the row that @inputs was made from, or NULL
 * @inputs: the directory "inputs"
 * @input: the directories in it, or NULL; few models have any
 */
struct sdisp_files {
	struct sdisp_display *display;
	struct mutex lock;	/* protects which files exist */
	DECLARE_BITMAP(shown, SDISP_NR_IDS);
	bool removed;
	const struct sdisp_control *input_row;
	struct kobject *inputs;
	struct kobject **input;
};

static struct device_attribute control_files[SDISP_NR_IDS * FILES_PER_CONTROL];
static struct attribute *control_attributes[ARRAY_SIZE(control_files) + 1];
static struct kobj_attribute input_files[SDISP_NR_INPUT_LEVELS * FILES_PER_CONTROL];

static struct sdisp_files *to_files(struct sdisp_display *display)
{
	return sdisp_frontend_data(display, &sdisp_sysfs_controls_frontend);
}

static ssize_t file_show(struct sdisp_display *display, size_t index,
			 const struct sdisp_choice *input, char *buf)
{
	enum sdisp_id id = index / FILES_PER_CONTROL;

	if (index % FILES_PER_CONTROL == LIST_FILE)
		return sdisp_value_list(display, id, buf);

	return sdisp_value_show(display, id, input, buf);
}

static ssize_t control_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return file_show(to_sdisp_display(dev), attr - control_files, NULL, buf);
}

static ssize_t control_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	return sdisp_value_store(to_sdisp_display(dev), (attr - control_files) / FILES_PER_CONTROL,
				 NULL, buf, count);
}

static struct sdisp_display *input_display(struct kobject *kobj)
{
	return to_sdisp_display(kobj_to_dev(kobj->parent->parent));
}

/* The row stays as it is for as long as the directory has files. */
static const struct sdisp_choice *input_choice(struct kobject *kobj)
{
	const struct sdisp_choice *choice = to_files(input_display(kobj))->input_row->choices;

	while (strcmp(choice->word, kobject_name(kobj)))
		choice++;

	return choice;
}

static ssize_t input_show(struct kobject *kobj, struct kobj_attribute *attr, char *buf)
{
	return file_show(input_display(kobj), attr - input_files, input_choice(kobj), buf);
}

static ssize_t input_store(struct kobject *kobj, struct kobj_attribute *attr, const char *buf,
			   size_t count)
{
	return sdisp_value_store(input_display(kobj), (attr - input_files) / FILES_PER_CONTROL,
				 input_choice(kobj), buf, count);
}

static umode_t control_mode(struct kobject *kobj, struct attribute *attr, int index)
{
	size_t file = container_of(attr, struct device_attribute, attr) - control_files;
	struct sdisp_files *files = to_files(to_sdisp_display(kobj_to_dev(kobj)));

	return test_bit(file / FILES_PER_CONTROL, files->shown) ? attr->mode : 0;
}

static const struct attribute_group control_group = {
	.attrs = control_attributes,
	.is_visible = control_mode,
};

static bool has_files(struct sdisp_display *display, enum sdisp_id id)
{
	const struct sdisp_control *control = sdisp_control(display, id);

	return control && !(control->flags & SDISP_INTERNAL);
}

static bool kept_per_input(struct sdisp_display *display, enum sdisp_id id)
{
	const struct sdisp_control *control = sdisp_control(display, id);

	return control && control->flags & SDISP_CAN_PER_INPUT;
}

static void remove_inputs(struct sdisp_files *files)
{
	unsigned int i;

	/* Releasing the last reference also waits for the files' callbacks. */
	for (i = 0; files->input && i < INPUTS_MAX; i++)
		kobject_put(files->input[i]);

	kfree(files->input);
	files->input = NULL;
	kobject_put(files->inputs);
	files->inputs = NULL;
	files->input_row = NULL;
}

static int add_inputs(struct sdisp_files *files, const struct sdisp_control *row)
{
	struct sdisp_display *display = files->display;
	unsigned int i, file;
	int ret = 0;

	files->input_row = row;
	files->input = kcalloc(INPUTS_MAX, sizeof(*files->input), GFP_KERNEL);
	files->inputs = kobject_create_and_add("inputs", &sdisp_device(display)->kobj);
	if (!files->input || !files->inputs)
		return -ENOMEM;

	for (i = 0; !ret && row->choices[i].word; i++) {
		if (!sdisp_choice_offered(row, i))
			continue;

		files->input[i] = kobject_create_and_add(row->choices[i].word, files->inputs);
		if (!files->input[i])
			return -ENOMEM;

		for (file = 0; !ret && file < ARRAY_SIZE(input_files); file++)
			if (kept_per_input(display, file / FILES_PER_CONTROL))
				ret = sysfs_create_file(files->input[i], &input_files[file].attr);
	}

	return ret;
}

static int update_inputs(struct sdisp_files *files)
{
	struct sdisp_display *display = files->display;
	const struct sdisp_control *row = NULL;

	if (kept_per_input(display, SDISP_BLACK_LEVEL))
		row = sdisp_control(display, SDISP_INPUT);
	if (row == files->input_row)
		return 0;

	remove_inputs(files);

	return row ? add_inputs(files, row) : 0;
}

static int update_control(struct sdisp_files *files, enum sdisp_id id)
{
	const struct device_attribute *file = &control_files[id * FILES_PER_CONTROL];
	struct device *dev = sdisp_device(files->display);
	bool show = has_files(files->display, id);
	int i, ret = 0;

	if (show == test_bit(id, files->shown))
		return 0;

	__assign_bit(id, files->shown, show);

	for (i = 0; !ret && i < FILES_PER_CONTROL && file[i].attr.name; i++) {
		if (show)
			ret = device_create_file(dev, &file[i]);
		else
			device_remove_file(dev, &file[i]);
	}

	return ret;
}

static void files_notify(void *data, unsigned int event)
{
	struct sdisp_files *files = data;
	unsigned int id;
	int ret = 0;

	if (event != SDISP_EVENT_CONTROLS && event != SDISP_EVENT_REMOVING)
		return;

	mutex_lock(&files->lock);
	files->removed |= event == SDISP_EVENT_REMOVING;
	if (files->removed) {
		/* Removing the device takes the other files with it. */
		remove_inputs(files);
	} else {
		for (id = 0; !ret && id < SDISP_NR_IDS; id++)
			ret = update_control(files, id);
		ret = ret ?: update_inputs(files);
	}
	mutex_unlock(&files->lock);

	if (ret)
		dev_err(sdisp_device(files->display), "cannot create the controls' files: %pe\n",
			ERR_PTR(ret));
}

/* Before the device is added, so that its first uevent finds the files there */
static void *files_add(struct sdisp_display *display)
{
	struct sdisp_files *files = kzalloc(sizeof(*files), GFP_KERNEL);
	unsigned int id;

	if (!files)
		return ERR_PTR(-ENOMEM);

	files->display = display;
	mutex_init(&files->lock);
	for (id = 0; id < SDISP_NR_IDS; id++)
		__assign_bit(id, files->shown, has_files(display, id));

	return files;
}

static void files_remove(void *files)
{
	kfree(files);
}

static umode_t value_file_mode(enum sdisp_kind kind)
{
	switch (kind) {
	case SDISP_KIND_LEVEL:
	case SDISP_KIND_SWITCH:
	case SDISP_KIND_CHOICE:
		return 0644;
	case SDISP_KIND_KEY:
	case SDISP_KIND_ACTION:
		return 0200;
	default:
		return 0444;
	}
}

static void control_files_init(void)
{
	unsigned int i, count = 0;

	for (i = 0; i < ARRAY_SIZE(control_files); i++) {
		const struct sdisp_control_info *info = &sdisp_control_info[i / FILES_PER_CONTROL];
		struct device_attribute *file = &control_files[i];
		bool is_list = i % FILES_PER_CONTROL == LIST_FILE;

		sysfs_attr_init(&file->attr);
		file->attr.name = is_list ? info->list_name : info->name;
		file->attr.mode = is_list ? 0444 : value_file_mode(info->kind);
		file->show = file->attr.mode & 0400 ? control_show : NULL;
		file->store = file->attr.mode & 0200 ? control_store : NULL;
		if (file->attr.name)
			control_attributes[count++] = &file->attr;

		if (i < ARRAY_SIZE(input_files))
			input_files[i] = (struct kobj_attribute){
				.attr = file->attr,
				.show = input_show,
				.store = is_list ? NULL : input_store,
			};
	}
}

const struct sdisp_frontend sdisp_sysfs_controls_frontend = {
	.group = &control_group,
	.init = control_files_init,
	.add = files_add,
	.notify = files_notify,
	.remove = files_remove,
};
