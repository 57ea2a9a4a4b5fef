/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_REPORT_QUERIES_H
#define CTL_REPORT_QUERIES_H

/* A query in the form that the driver's debugfs file "raw" takes. */
struct raw_query {
	const char *hex;
	const char *meaning;
};

/* The list ends in an empty entry, and may have no other. */
const struct raw_query *report_queries(const char *protocol);

#endif
