// SPDX-License-Identifier: GPL-2.0-only
/*
 * The least of DRM hosts, for tests: one CRTC that scans nothing out, and the
 * bridge at its node's port. Two properties choose how it attaches that:
 *
 *	test,own-connector	with DRM_BRIDGE_ATTACH_NO_CONNECTOR
 *	test,late-attach	after the device has been registered
 *
 * The file bus_formats shows what the last commit found: the format that the
 * connector takes, and the one that the first bridge wants from the host.
 */

#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>

#include <drm/drm_atomic.h>
#include <drm/drm_atomic_helper.h>
#include <drm/drm_bridge.h>
#include <drm/drm_bridge_connector.h>
#include <drm/drm_drv.h>
#include <drm/drm_file.h>
#include <drm/drm_fourcc.h>
#include <drm/drm_ioctl.h>
#include <drm/drm_probe_helper.h>

struct host {
	struct drm_device drm;
	struct drm_plane plane;
	struct drm_crtc crtc;
	struct drm_encoder encoder;
	struct drm_bridge *bridge;
	u32 connector_format, bridge_format;
};

static const struct drm_plane_funcs plane_funcs = {
	.destroy = drm_plane_cleanup,
	.reset = drm_atomic_helper_plane_reset,
	.atomic_duplicate_state = drm_atomic_helper_plane_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_plane_destroy_state,
};

static const struct drm_crtc_funcs crtc_funcs = {
	.destroy = drm_crtc_cleanup,
	.reset = drm_atomic_helper_crtc_reset,
	.atomic_duplicate_state = drm_atomic_helper_crtc_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_crtc_destroy_state,
};

static const struct drm_crtc_helper_funcs crtc_helper_funcs;

static const struct drm_encoder_funcs encoder_funcs = {
	.destroy = drm_encoder_cleanup,
};

static int encoder_check(struct drm_encoder *encoder, struct drm_crtc_state *crtc_state,
			 struct drm_connector_state *connector_state)
{
	const struct drm_display_info *info = &connector_state->connector->display_info;
	struct host *host = container_of(encoder, struct host, encoder);
	struct drm_bridge_state *state;

	state = drm_atomic_get_new_bridge_state(crtc_state->state, host->bridge);
	host->connector_format = info->num_bus_formats ? info->bus_formats[0] : 0;
	host->bridge_format = state ? state->input_bus_cfg.format : 0;

	return 0;
}

static const struct drm_encoder_helper_funcs encoder_helper_funcs = {
	.atomic_check = encoder_check,
};

static const struct drm_mode_config_funcs mode_config_funcs = {
	.atomic_check = drm_atomic_helper_check,
	.atomic_commit = drm_atomic_helper_commit,
};

static const struct file_operations host_fops = {
	.owner = THIS_MODULE,
	.open = drm_open,
	.release = drm_release,
	.unlocked_ioctl = drm_ioctl,
#ifdef FOP_UNSIGNED_OFFSET
	.fop_flags = FOP_UNSIGNED_OFFSET,
#endif
};

static const struct drm_driver host_driver = {
	.driver_features = DRIVER_MODESET | DRIVER_ATOMIC,
	.fops = &host_fops,
	.name = "kms-host",
	.desc = "A DRM host for tests",
#ifdef HAVE_DRIVER_DATE
	.date = "0",
#endif
};

static int host_init_pipe(struct host *host)
{
	static const u32 format = DRM_FORMAT_XRGB8888;
	struct drm_device *drm = &host->drm;
	int err = drmm_mode_config_init(drm);

	if (err)
		return err;

	drm->mode_config.funcs = &mode_config_funcs;
	drm->mode_config.max_width = 4096;
	drm->mode_config.max_height = 4096;

	err = drm_universal_plane_init(drm, &host->plane, 0, &plane_funcs, &format, 1, NULL,
				       DRM_PLANE_TYPE_PRIMARY, NULL) ?:
	      drm_crtc_init_with_planes(drm, &host->crtc, &host->plane, NULL, &crtc_funcs, NULL) ?:
	      drm_encoder_init(drm, &host->encoder, &encoder_funcs, DRM_MODE_ENCODER_NONE, NULL);

	drm_crtc_helper_add(&host->crtc, &crtc_helper_funcs);
	drm_encoder_helper_add(&host->encoder, &encoder_helper_funcs);
	host->encoder.possible_crtcs = drm_crtc_mask(&host->crtc);

	return err;
}

static int host_attach(struct host *host, struct drm_bridge *bridge)
{
	struct drm_connector *connector;
	int err;

	if (!of_property_read_bool(host->drm.dev->of_node, "test,own-connector"))
		return drm_bridge_attach(&host->encoder, bridge, NULL, 0);

	err = drm_bridge_attach(&host->encoder, bridge, NULL, DRM_BRIDGE_ATTACH_NO_CONNECTOR);
	if (err)
		return err;

	connector = drm_bridge_connector_init(&host->drm, &host->encoder);

	return PTR_ERR_OR_ZERO(connector) ?:
	       drm_connector_attach_encoder(connector, &host->encoder);
}

static void host_stop(void *drm)
{
	drm_dev_unregister(drm);
	drm_atomic_helper_shutdown(drm);
}

static int host_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct drm_bridge *bridge = devm_drm_of_get_bridge(dev, dev->of_node, 0, 0);
	bool late = of_property_read_bool(dev->of_node, "test,late-attach");
	struct host *host;
	int err;

	if (IS_ERR(bridge))
		return PTR_ERR(bridge);

	host = devm_drm_dev_alloc(dev, &host_driver, struct host, drm);
	if (IS_ERR(host))
		return PTR_ERR(host);

	host->bridge = bridge;
	dev_set_drvdata(dev, host);

	err = host_init_pipe(host);
	if (!err && !late)
		err = host_attach(host, bridge);
	if (err)
		return err;

	drm_mode_config_reset(&host->drm);

	err = drm_dev_register(&host->drm, 0) ?:
	      devm_add_action_or_reset(dev, host_stop, &host->drm);

	return !err && late ? host_attach(host, bridge) : err;
}

static ssize_t bus_formats_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct host *host = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%x %x\n", host->connector_format, host->bridge_format);
}
static DEVICE_ATTR_RO(bus_formats);

static struct attribute *host_attrs[] = { &dev_attr_bus_formats.attr, NULL };
ATTRIBUTE_GROUPS(host);

static const struct of_device_id host_of_match[] = {
	{ .compatible = "test,kms-host" },
	{ }
};
MODULE_DEVICE_TABLE(of, host_of_match);

static struct platform_driver host_platform_driver = {
	.driver = {
		.name = "kms-host",
		.dev_groups = host_groups,
		.of_match_table = host_of_match,
	},
	.probe = host_probe,
};
module_platform_driver(host_platform_driver);

MODULE_AUTHOR("The serial-display project");
MODULE_DESCRIPTION("A DRM host for the serial-display selftests");
MODULE_LICENSE("GPL");
