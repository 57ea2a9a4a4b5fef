/* SPDX-License-Identifier: GPL-2.0-only */
/* Waiting for a condition rather than for a time. */
#ifndef LIB_WAIT_H
#define LIB_WAIT_H

#include <stdbool.h>

/* Only a failing test waits this long. */
#define WAIT_DEADLINE_MS	60000
#define WAIT_STEP_MS		20

long long now_ms(void);
void sleep_ms(unsigned int ms);

/* Whether the condition became true in time. */
#define wait_up_to(ms, condition) ({				\
	long long deadline_ = now_ms() + (ms);			\
	bool met_;						\
								\
	for (;;) {						\
		bool late_ = now_ms() > deadline_;		\
								\
		met_ = (condition);				\
		if (met_ || late_)				\
			break;					\
		sleep_ms(WAIT_STEP_MS);				\
	}							\
	met_;							\
})

#define wait_until(condition)		wait_up_to(WAIT_DEADLINE_MS, condition)

/* For showing that something does not happen. */
#define holds_for(ms, condition)	(!wait_up_to(ms, !(condition)))

#endif
