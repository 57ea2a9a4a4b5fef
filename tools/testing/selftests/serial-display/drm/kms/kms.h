/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A DRM host with one connector, as a libdrm client sees it. An int result is 0
 * or a negative errno.
 */
#ifndef KMS_KMS_H
#define KMS_KMS_H

#include <stdbool.h>
#include <stdint.h>
#include <xf86drm.h>
#include <xf86drmMode.h>

#define PL111		"10020000.clcd"
#define KMS_ABSENT	(-1)

struct kms {
	char device[64];
	char dir[128];		/* the host's device in sysfs */
	char driver[96];
	/* The rest is known once it is open. */
	int fd;
	char connector_name[64];	/* "card0-DPI-1" */
	uint32_t connector;
	uint32_t crtc;
};

/* @device is PL111, or the name of a test host's node. */
void kms_select(struct kms *kms, const char *device);
bool kms_is_bound(const struct kms *kms);
/* The probe's own error comes back; a deferred one follows by itself. */
int kms_bind(const struct kms *kms);
int kms_unbind(const struct kms *kms);

/* Select the host, bind it if need be, and open it once its probe has ended. */
int kms_open(struct kms *kms, const char *device);
void kms_close(struct kms *kms);
/* Close and unbind. Harmless on a zeroed one. */
void kms_stop(struct kms *kms);

/* Light the first mode. */
int kms_modeset(const struct kms *kms);
/* "WIDTHxHEIGHT of COUNT", naming the first mode */
const char *kms_modes(const struct kms *kms);

/* The names of the connector's picture properties, in order */
const char *kms_picture_properties(const struct kms *kms);
/* A connector property's value, or KMS_ABSENT */
long kms_get(const struct kms *kms, const char *name);
/* The value that an enum gives to a word, or KMS_ABSENT */
long kms_word(const struct kms *kms, const char *name, const char *word);

/* The legacy call, which also takes "DPMS". */
int kms_set(const struct kms *kms, const char *name, long value);
/* One atomic commit of a property; ALLOW_MODESET only if @flags says so. */
int kms_commit(const struct kms *kms, uint32_t flags, const char *name, long value);
/* The same, together with a change that the kernel's check must refuse. */
int kms_commit_doomed(const struct kms *kms, const char *name, long value);

#endif
