// SPDX-License-Identifier: GPL-2.0-only
/*
 * A host that outlives its unbinding. pl111 cannot: it frees its own encoder.
 *
 * Modules: kms-host lvds-codec fixed
 * Needs: whole-guest every-kernel
 */
#include "kms/pipeline.h"
#include "lib/modules.h"

static int users(void)
{
	return sysfs_int("/sys/module/serial_display", "refcnt");
}

TEST_F(pipeline, the_module_stays_until_the_last_client_has_gone)
{
	START("drm-unload", "unload-host", "dvs-1600", "");
	ASSERT_EQ(0, port_unbind(&self->display.port));
	ASSERT_EQ(0, kms_unbind(&self->kms));
	ASSERT_TRUE(modules_unload_ports());

	EXPECT_TRUE(holds_for(SETTLE_MS, users() == 1));
	kms_close(&self->kms);
	EXPECT_TRUE(wait_until(users() == 0));
	EXPECT_TRUE(modules_unload_core());
	EXPECT_TRUE(modules_load());
}

TEST_F(pipeline, the_module_stays_while_a_codec_holds_its_panel)
{
	START("drm-unload-panel", "unload-panel-host", "dvs-1600", "");
	ASSERT_EQ(0, port_unbind(&self->display.port));
	kms_stop(&self->kms);
	ASSERT_TRUE(modules_unload_ports());

	EXPECT_EQ(1, users());
	ASSERT_EQ(0, sysfs_write(CODEC_DRIVER, "unbind", "unload-panel-host-codec"));
	EXPECT_TRUE(modules_unload_core());
	EXPECT_TRUE(modules_load());
}

TEST_HARNESS_MAIN
