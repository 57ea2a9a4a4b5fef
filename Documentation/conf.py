# SPDX-License-Identifier: GPL-2.0-only
"""Sphinx's settings for the manual."""

import shutil
from pathlib import Path
from urllib.parse import urlsplit

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.util import logging

project: str = "serial-display"
author: str = "The serial-display project"
highlight_language: str = "none"
html_show_copyright: bool = False


def link_pages(app: Sphinx, tree: nodes.document, page: str) -> None:
    """Pages link to each other by file name, which is all that a forge can follow."""
    for link in tree.findall(nodes.reference):
        uri = urlsplit(link.get("refuri", ""))
        if uri.scheme or not uri.path or link.get("internal"):
            continue
        target = Path(app.env.doc2path(page)).parent / uri.path
        if not target.is_file():
            logging.getLogger(__name__).warning("no file %s", uri.path, location=link)
        elif target.suffix == ".rst":
            link["refuri"] = uri._replace(path=uri.path[: -len("rst")] + "html").geturl()
        else:
            copy = (Path(app.outdir) / page).parent / f"{uri.path}.txt"
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(target, copy)
            link["refuri"] = f"{uri.path}.txt"


def setup(app: Sphinx) -> None:
    app.connect("doctree-resolved", link_pages)
