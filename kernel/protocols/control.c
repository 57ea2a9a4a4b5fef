// SPDX-License-Identifier: GPL-2.0-only
/* Names and kinds of the controls, and arithmetic on their ranges. */

#include <linux/kernel.h>

#include "control.h"

#define PLAIN(name, kind)	{ name, NULL, SDISP_KIND_##kind }
#define LISTED(name, kind)	{ #name, #name "_available", SDISP_KIND_##kind }
#define SLOW_CHOICE(name)	{ #name, #name "_available", SDISP_KIND_CHOICE, true }
#define ACTION(name)		{ name, NULL, SDISP_KIND_ACTION, true }

const struct sdisp_control_info sdisp_control_info[SDISP_NR_IDS] = {
	[SDISP_BLACK_LEVEL]		= LISTED(black_level, LEVEL),
	[SDISP_CONTRAST]		= LISTED(contrast, LEVEL),
	[SDISP_SATURATION]		= LISTED(saturation, LEVEL),
	[SDISP_HUE]			= LISTED(hue, LEVEL),
	[SDISP_SHARPNESS]		= LISTED(sharpness, LEVEL),
	[SDISP_VOLUME]			= LISTED(volume, LEVEL),
	[SDISP_BASS]			= LISTED(bass, LEVEL),
	[SDISP_TREBLE]			= LISTED(treble, LEVEL),
	[SDISP_BALANCE]			= LISTED(balance, LEVEL),
	[SDISP_RED_GAIN]		= LISTED(red_gain, LEVEL),
	[SDISP_GREEN_GAIN]		= LISTED(green_gain, LEVEL),
	[SDISP_BLUE_GAIN]		= LISTED(blue_gain, LEVEL),
	[SDISP_PHASE]			= LISTED(phase, LEVEL),
	[SDISP_CLOCK]			= LISTED(clock, LEVEL),
	[SDISP_H_POSITION]		= LISTED(h_position, LEVEL),
	[SDISP_V_POSITION]		= LISTED(v_position, LEVEL),
	[SDISP_COLOR_TONE]		= LISTED(color_tone, LEVEL),
	[SDISP_BACKLIGHT_LEVEL]		= LISTED(backlight_level, LEVEL),
	[SDISP_BACKLIGHT_ENABLE]	= PLAIN("backlight_enable", SWITCH),
	[SDISP_MUTE]			= PLAIN("mute", SWITCH),
	[SDISP_PICTURE_MUTE]		= PLAIN("picture_mute", SWITCH),
	[SDISP_ONSCREEN_MUTE]		= PLAIN("onscreen_mute", SWITCH),
	[SDISP_FREEZE]			= PLAIN("freeze", SWITCH),
	[SDISP_OSD_LOCK]		= PLAIN("osd_lock", SWITCH),
	[SDISP_REMOTE_LOCK]		= PLAIN("remote_lock", SWITCH),
	[SDISP_KNOB_LOCK]		= PLAIN("knob_lock", SWITCH),
	[SDISP_LIGHT_SENSOR]		= PLAIN("light_sensor", SWITCH),
	[SDISP_BUZZER]			= PLAIN("buzzer", SWITCH),
	[SDISP_COLOR_TEMPERATURE]	= LISTED(color_temperature, CHOICE),
	[SDISP_INPUT]			= SLOW_CHOICE(input),
	[SDISP_DEINTERLACE]		= LISTED(deinterlace, CHOICE),
	[SDISP_WIDE_MODE]		= LISTED(wide_mode, CHOICE),
	[SDISP_ENERGY_SAVING]		= LISTED(energy_saving, CHOICE),
	[SDISP_POWER_STATE]		= SLOW_CHOICE(power_state),
	[SDISP_KEY]			= LISTED(key, KEY),
	[SDISP_AUTO_SETUP]		= ACTION("auto_setup"),
	[SDISP_AUTO_CALIBRATE]		= ACTION("auto_calibrate"),
	[SDISP_FACTORY_RESET]		= ACTION("factory_reset"),
	[SDISP_OSD_VISIBLE]		= PLAIN("osd_visible", NUMBER),
	[SDISP_BACKLIGHT_STATUS]	= PLAIN("backlight_status", NUMBER),
	[SDISP_SIGNAL_PRESENT]		= PLAIN("signal_present", NUMBER),
	[SDISP_SIGNAL_INPUT]		= PLAIN("signal_input", STATUS),
	[SDISP_SIGNAL_WIDTH]		= PLAIN("signal_width", NUMBER),
	[SDISP_SIGNAL_HEIGHT]		= PLAIN("signal_height", NUMBER),
	[SDISP_SIGNAL_LINE_RATE]	= PLAIN("signal_line_rate_hz", NUMBER),
	[SDISP_SIGNAL_FRAME_RATE]	= PLAIN("signal_frame_rate_millihz", NUMBER),
	[SDISP_RUNNING_HOURS]		= PLAIN("running_hours", NUMBER),
	[SDISP_LAMP_HOURS]		= PLAIN("lamp_hours", NUMBER),
	[SDISP_LAMP_LIFE]		= PLAIN("lamp_life_percent", NUMBER),
	[SDISP_FAULTS]			= PLAIN("faults", FLAGS),
	[SDISP_TEMPERATURE_1]		= PLAIN(NULL, NUMBER),
	[SDISP_TEMPERATURE_2]		= PLAIN(NULL, NUMBER),
	[SDISP_TEMPERATURE_3]		= PLAIN(NULL, NUMBER),
	[SDISP_ACKNOWLEDGE]		= PLAIN(NULL, SWITCH),
	[SDISP_DIALECT]			= PLAIN(NULL, NUMBER),
	[SDISP_SAVE]			= PLAIN(NULL, ACTION),
	[SDISP_PRODUCT_ID]		= PLAIN("product_id", TEXT),
	[SDISP_MANUFACTURER]		= PLAIN("manufacturer", TEXT),
	[SDISP_SERIAL_NUMBER]		= PLAIN("serial_number", TEXT),
	[SDISP_FIRMWARE_VERSION]	= PLAIN("firmware_version", TEXT),
};
EXPORT_SYMBOL_FOR_TESTS(sdisp_control_info);

/* A choice without words is a run of values, such as kelvin in steps of 100. */
enum sdisp_kind sdisp_kind(const struct sdisp_control *control)
{
	enum sdisp_kind kind = sdisp_control_info[control->id].kind;

	return kind == SDISP_KIND_CHOICE && !control->choices ? SDISP_KIND_LEVEL : kind;
}
EXPORT_SYMBOL_FOR_TESTS(sdisp_kind);

bool sdisp_choice_offered(const struct sdisp_control *control, unsigned int index)
{
	if (control->choices[index].read_only)
		return false;

	return !control->offered || control->offered & BIT(index);
}

/* A guessed range must not keep a user from a level that the display takes. */
bool sdisp_level_accepted(const struct sdisp_control *control,
			  const struct sdisp_range *range, s32 level)
{
	if (range->step && level % range->step)
		return false;
	if (!range->assumed)
		return level >= range->min && level <= range->max;
	if (!control->digits)
		return level >= S16_MIN && level <= S16_MAX;

	return level >= 0 && level < 1 << (4 * control->digits);
}
EXPORT_SYMBOL_FOR_TESTS(sdisp_level_accepted);

/* Spans and wholes are at most 16 bits wide, so the products below fit a u32. */
s32 sdisp_scale_to_range(const struct sdisp_range *range, u32 part, u32 whole)
{
	u32 step = range->step ?: 1;
	u32 steps = (range->max - range->min) / step;

	return range->min + (s32)(DIV_ROUND_CLOSEST(part * steps, whole) * step);
}
EXPORT_SYMBOL_FOR_TESTS(sdisp_scale_to_range);

u32 sdisp_scale_from_range(const struct sdisp_range *range, s32 level, u32 whole)
{
	u32 offset = clamp(level, range->min, range->max) - range->min;
	u32 span = range->max - range->min;

	return DIV_ROUND_CLOSEST(offset * whole, span);
}
EXPORT_SYMBOL_FOR_TESTS(sdisp_scale_from_range);
