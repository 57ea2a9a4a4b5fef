// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "lib/sysfs.h"
#include "lib/wait.h"
#include "kms.h"

void kms_select(struct kms *kms, const char *device)
{
	bool is_pl111 = !strcmp(device, PL111);
	const char *bus = is_pl111 ? "amba" : "platform";

	memset(kms, 0, sizeof(*kms));
	snprintf(kms->device, sizeof(kms->device), "%s", device);
	snprintf(kms->dir, sizeof(kms->dir), "/sys/bus/%s/devices/%s", bus, device);
	snprintf(kms->driver, sizeof(kms->driver), "/sys/bus/%s/drivers/%s", bus,
		 is_pl111 ? "drm-clcd-pl111" : "kms-host");
}

/* The "driver" link also exists during a probe that is going to defer. */
bool kms_is_bound(const struct kms *kms)
{
	return sysfs_exists(kms->dir, "drm");
}

int kms_bind(const struct kms *kms)
{
	return sysfs_write(kms->driver, "bind", kms->device);
}

int kms_unbind(const struct kms *kms)
{
	return sysfs_write(kms->driver, "unbind", kms->device);
}

static bool find_connector(struct kms *kms)
{
	char pattern[PATH_MAX];
	glob_t found;

	snprintf(pattern, sizeof(pattern), "%s/drm/card*/card*-*", kms->dir);
	if (glob(pattern, 0, NULL, &found))
		return false;
	snprintf(kms->connector_name, sizeof(kms->connector_name), "%s",
		 strrchr(found.gl_pathv[0], '/') + 1);
	globfree(&found);
	return true;
}

/*
 * A connector is in sysfs before ioctls know it, so that is no sign. But binding
 * waits for a deferred probe that is running, and says EBUSY if that succeeded.
 */
static bool probe_has_ended(const struct kms *kms)
{
	int err = kms_bind(kms);

	return !err || err == -EBUSY;
}

int kms_open(struct kms *kms, const char *device)
{
	drmModeRes *resources;
	char path[80];

	kms_select(kms, device);
	if (!wait_until(probe_has_ended(kms)) || !find_connector(kms))
		return -ENODEV;

	snprintf(path, sizeof(path), "/dev/dri/%.*s", (int)strcspn(kms->connector_name, "-"),
		 kms->connector_name);
	kms->fd = open(path, O_RDWR | O_CLOEXEC);
	if (kms->fd < 0 || drmSetClientCap(kms->fd, DRM_CLIENT_CAP_ATOMIC, 1))
		return -errno;

	resources = drmModeGetResources(kms->fd);
	if (!resources)
		return -errno;
	kms->connector = resources->connectors[0];
	kms->crtc = resources->crtcs[0];
	drmModeFreeResources(resources);
	return 0;
}

void kms_close(struct kms *kms)
{
	if (kms->fd > 0)
		close(kms->fd);
	kms->fd = 0;
}

void kms_stop(struct kms *kms)
{
	kms_close(kms);
	if (kms->device[0])
		kms_unbind(kms);
}

/* To be freed, or NULL. @value may be NULL. */
static drmModePropertyRes *find_property(const struct kms *kms, uint32_t object, const char *name,
					 long *value)
{
	drmModeObjectProperties *all = drmModeObjectGetProperties(kms->fd, object,
								  DRM_MODE_OBJECT_ANY);
	drmModePropertyRes *property = NULL;

	for (uint32_t i = 0; all && i < all->count_props && !property; i++) {
		property = drmModeGetProperty(kms->fd, all->props[i]);
		if (property && strcmp(property->name, name)) {
			drmModeFreeProperty(property);
			property = NULL;
		} else if (value) {
			*value = all->prop_values[i];
		}
	}
	drmModeFreeObjectProperties(all);
	return property;
}

static uint32_t property_id(const struct kms *kms, uint32_t object, const char *name)
{
	drmModePropertyRes *property = find_property(kms, object, name, NULL);
	uint32_t id = property ? property->prop_id : 0;

	drmModeFreeProperty(property);
	return id;
}

long kms_get(const struct kms *kms, const char *name)
{
	long value = KMS_ABSENT;

	drmModeFreeProperty(find_property(kms, kms->connector, name, &value));
	return value;
}

long kms_word(const struct kms *kms, const char *name, const char *word)
{
	drmModePropertyRes *property = find_property(kms, kms->connector, name, NULL);
	long value = KMS_ABSENT;

	for (int i = 0; property && i < property->count_enums; i++)
		if (!strcmp(property->enums[i].name, word))
			value = property->enums[i].value;
	drmModeFreeProperty(property);
	return value;
}

const char *kms_picture_properties(const struct kms *kms)
{
	static const char *const names[] = {
		"brightness", "contrast", "saturation", "hue", "sharpness", "color_temperature",
		"input", NULL
	};
	static char list[128];
	int length = 0;

	list[0] = '\0';
	for (const char *const *name = names; *name; name++)
		if (kms_get(kms, *name) != KMS_ABSENT)
			length += sprintf(list + length, "%s%s", length ? " " : "", *name);
	return list;
}

int kms_set(const struct kms *kms, const char *name, long value)
{
	return drmModeConnectorSetProperty(kms->fd, kms->connector,
					   property_id(kms, kms->connector, name), value);
}

static void add(const struct kms *kms, drmModeAtomicReq *request, uint32_t object,
		const char *name, long value)
{
	drmModeAtomicAddProperty(request, object, property_id(kms, object, name), value);
}

static int commit(const struct kms *kms, drmModeAtomicReq *request, uint32_t flags)
{
	int err = drmModeAtomicCommit(kms->fd, request, flags, NULL);

	drmModeAtomicFree(request);
	return err;
}

int kms_commit(const struct kms *kms, uint32_t flags, const char *name, long value)
{
	drmModeAtomicReq *request = drmModeAtomicAlloc();

	add(kms, request, kms->connector, name, value);
	return commit(kms, request, flags);
}

int kms_commit_doomed(const struct kms *kms, const char *name, long value)
{
	drmModeAtomicReq *request = drmModeAtomicAlloc();

	add(kms, request, kms->connector, name, value);
	/* A modeset without leave is refused last, after every other check has run. */
	add(kms, request, kms->crtc, "ACTIVE", 0);
	return commit(kms, request, 0);
}

const char *kms_modes(const struct kms *kms)
{
	drmModeConnector *connector = drmModeGetConnector(kms->fd, kms->connector);
	static char text[48];

	if (connector && connector->count_modes)
		sprintf(text, "%dx%d of %d", connector->modes->hdisplay, connector->modes->vdisplay,
			connector->count_modes);
	else
		snprintf(text, sizeof(text), "none");
	drmModeFreeConnector(connector);
	return text;
}

static int light_with_picture(const struct kms *kms, drmModeModeInfo *mode)
{
	struct drm_mode_create_dumb buffer = {
		.width = mode->hdisplay, .height = mode->vdisplay, .bpp = 16
	};
	uint32_t connector = kms->connector, frame;
	int err;

	if (drmIoctl(kms->fd, DRM_IOCTL_MODE_CREATE_DUMB, &buffer))
		return -errno;
	err = drmModeAddFB(kms->fd, buffer.width, buffer.height, 16, 16, buffer.pitch,
			   buffer.handle, &frame);
	if (err)
		return err;
	return drmModeSetCrtc(kms->fd, kms->crtc, frame, 0, 0, &connector, 1, mode);
}

static int light_without_picture(const struct kms *kms, const drmModeModeInfo *mode)
{
	drmModeAtomicReq *request;
	uint32_t blob;
	int err = drmModeCreatePropertyBlob(kms->fd, mode, sizeof(*mode), &blob);

	if (err)
		return err;
	request = drmModeAtomicAlloc();
	add(kms, request, kms->connector, "CRTC_ID", kms->crtc);
	add(kms, request, kms->crtc, "MODE_ID", blob);
	add(kms, request, kms->crtc, "ACTIVE", 1);
	return commit(kms, request, DRM_MODE_ATOMIC_ALLOW_MODESET);
}

int kms_modeset(const struct kms *kms)
{
	drmModeConnector *connector = drmModeGetConnector(kms->fd, kms->connector);
	int err;

	if (!connector || !connector->count_modes)
		err = -ENODATA;
	else if (!strcmp(kms->device, PL111))
		err = light_with_picture(kms, connector->modes);
	else
		err = light_without_picture(kms, connector->modes);
	drmModeFreeConnector(connector);
	return err;
}
