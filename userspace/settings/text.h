/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CTL_TEXT_H
#define CTL_TEXT_H

/* Stands for each character that has no likeness in ASCII. */
#define TEXT_NOT_ASCII 0x7f

/*
 * Reads a text file, or standard input for "-", in whichever way an editor has
 * saved it. Lines end in "\n", and the caller frees the result. On failure it
 * says why, calling the file by its title, and returns NULL.
 */
char *text_load(const char *path, const char *title);

#endif
