/* SPDX-License-Identifier: GPL-2.0-only */
/* A trace buffer for each program. An int result is 0 or a negative errno. */
#ifndef LIB_TRACE_H
#define LIB_TRACE_H

/* Add an event such as "kmem/kmalloc", or a whole system. @filter may be NULL. */
int trace_start(const char *event, const char *filter);
/* Add the allocations that the core module makes. */
int trace_allocations(void);
/* How many lines so far hold @text, or a negative errno. */
long trace_count(const char *text);
/* In those lines, the sum of the numbers after @field, as "bytes_alloc=". */
long trace_sum(const char *text, const char *field);
/* Drop the events and what they have recorded. */
void trace_stop(void);

#endif
