/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_PROGRAM_H
#define CTL_PROGRAM_H

#define OUTPUT_SIZE 512
/* As in a shell */
#define EXIT_NOT_FOUND 127

/* Calls @function in a child. Returns its exit status, and the start of all that it printed. */
int capture(char output[OUTPUT_SIZE], void (*function)(const void *context), const void *context);

/* The same for a program, whose arguments end in NULL */
int capture_program(char output[OUTPUT_SIZE], const char *const *argv);

#define run_program(output, ...) capture_program(output, (const char *const[]){ __VA_ARGS__, NULL })

#endif
