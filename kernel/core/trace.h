/* SPDX-License-Identifier: GPL-2.0-only */
#undef TRACE_SYSTEM
#define TRACE_SYSTEM serial_display

#if !defined(SDISP_TRACE_H) || defined(TRACE_HEADER_MULTI_READ)
#define SDISP_TRACE_H

#include <linux/tracepoint.h>

#include "../protocols/protocol.h"

DECLARE_EVENT_CLASS(sdisp_frame,
		    TP_PROTO(const char *name, const struct sdisp_frame *frame),
		    TP_ARGS(name, frame),
		    TP_STRUCT__entry(__dynamic_array(char, name, strlen(name) + 1)
				     __dynamic_array(u8, bytes, frame->length)),
		    TP_fast_assign(memcpy(__get_str(name), name, strlen(name) + 1);
				   memcpy(__get_dynamic_array(bytes), frame->bytes,
					  frame->length);),
		    TP_printk("%s: %s", __get_str(name),
			      __print_hex(__get_dynamic_array(bytes),
					  __get_dynamic_array_len(bytes))));

DEFINE_EVENT(sdisp_frame, sdisp_request,
	     TP_PROTO(const char *name, const struct sdisp_frame *frame),
	     TP_ARGS(name, frame));

DEFINE_EVENT(sdisp_frame, sdisp_timeout,
	     TP_PROTO(const char *name, const struct sdisp_frame *frame),
	     TP_ARGS(name, frame));

TRACE_EVENT(sdisp_reply,
	    TP_PROTO(const char *name, const struct sdisp_reply *reply, u32 delay_us),
	    TP_ARGS(name, reply, delay_us),
	    TP_STRUCT__entry(__dynamic_array(char, name, strlen(name) + 1)
			     __array(char, text, SDISP_TEXT_SIZE)
			     __field(int, error)
			     __field(s32, value)
			     __field(u32, delay_us)),
	    TP_fast_assign(memcpy(__get_str(name), name, strlen(name) + 1);
			   memcpy(__entry->text, reply->text, SDISP_TEXT_SIZE);
			   __entry->error = reply->error;
			   __entry->value = reply->value;
			   __entry->delay_us = delay_us;),
	    TP_printk("%s: error=%d value=%d text=\"%s\" delay_us=%u", __get_str(name),
		      __entry->error, __entry->value, __entry->text, __entry->delay_us));

#endif

#undef TRACE_INCLUDE_PATH
#define TRACE_INCLUDE_PATH core
#define TRACE_INCLUDE_FILE trace
#include <trace/define_trace.h>
