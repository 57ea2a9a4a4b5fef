# SPDX-License-Identifier: GPL-2.0-only
"""Sphinx's settings for the manual."""

project: str = "serial-display"
author: str = "The serial-display project"
highlight_language: str = "none"
html_show_copyright: bool = False
