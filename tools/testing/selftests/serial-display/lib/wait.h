/* SPDX-License-Identifier: GPL-2.0-only */
/* Waiting for a condition rather than for a time. */
#ifndef LIB_WAIT_H
#define LIB_WAIT_H

#include <stdbool.h>
#include <sys/param.h>

/* Only a failing test waits this long. */
#define WAIT_DEADLINE_MS	60000
#define WAIT_STEP_MS		20

long long now_ms(void);
void sleep_ms(unsigned int ms);

/* Whether the condition became true in time. A long wait looks less often, up to @max_step. */
#define poll_for(ms, max_step, condition) ({			\
	long long start_ = now_ms(), limit_ = (ms);		\
	bool met_;						\
								\
	for (;;) {						\
		long long waited_ = now_ms() - start_;		\
								\
		met_ = (condition);				\
		if (met_ || waited_ > limit_)			\
			break;					\
		sleep_ms(MIN(WAIT_STEP_MS + waited_ / 8, max_step)); \
	}							\
	met_;							\
})

#define wait_up_to(ms, condition)	poll_for(ms, 10 * WAIT_STEP_MS, condition)
#define wait_until(condition)		wait_up_to(WAIT_DEADLINE_MS, condition)

/* For showing that something does not happen. */
#define holds_for(ms, condition)	(!poll_for(ms, WAIT_STEP_MS, !(condition)))

#endif
