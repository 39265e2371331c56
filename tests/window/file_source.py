#!/usr/bin/python3
"""Offers the files in the arguments: the first as a name on the clipboard, and all to be dragged from a window at (1200, 0).

It prints how far the drag has got.
"""

import sys
from pathlib import Path

import gi

gi.require_version("Gtk", "3.0")
gi.require_version("Gdk", "3.0")
from gi.repository import Gdk, Gtk


def say(word: str) -> None:
    print(word, flush=True)


def lift(_: Gtk.Widget, drag: Gdk.DragContext) -> None:
    drag.connect("action-changed", lambda _, action: say("accepted") if action else None)
    say("lifted")


def give(_: Gtk.Widget, __: Gdk.DragContext, data: Gtk.SelectionData, *___: int) -> None:
    data.set_uris([Path(name).as_uri() for name in sys.argv[1:]])


Gtk.Clipboard.get(Gdk.SELECTION_CLIPBOARD).set_text(sys.argv[1], -1)
window = Gtk.Window()
window.move(1200, 0)
window.drag_source_set(Gdk.ModifierType.BUTTON1_MASK, None, Gdk.DragAction.COPY)
window.drag_source_add_uri_targets()
window.connect("map-event", lambda *_: say("ready"))
window.connect("drag-begin", lift)
window.connect("drag-data-get", give)
window.connect("drag-end", lambda *_: say("dropped"))
window.show_all()
Gtk.main()
