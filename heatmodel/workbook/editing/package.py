"""An .xlsx as a zip of linked parts. A part that is not opened is copied byte for byte."""

import contextlib
import datetime as dt
import io
import posixpath
import shutil
import zipfile
import zlib
from collections.abc import Container
from itertools import count
from typing import NamedTuple, TypeAlias
from urllib.parse import unquote

from lxml import etree

from heatmodel import limits
from heatmodel.workbook.layout import CREATED

Element: TypeAlias = etree._Element  # noqa: SLF001

WORKBOOK = "xl/workbook.xml"
FROM_DAMAGE = (zipfile.BadZipFile, zlib.error, etree.XMLSyntaxError, LookupError, ValueError, StopIteration)
_TYPES = "[Content_Types].xml"
_DECLARATION = b'<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
_LINKS = "http://schemas.openxmlformats.org/package/2006/relationships"


class TooLarge(Exception):
    """A part that needs editing would not fit in memory."""


class Link(NamedTuple):
    id: str
    kind: str
    part: str


def is_xlsx(content: bytes) -> bool:
    with contextlib.suppress(zipfile.BadZipFile):
        return content.startswith(b"PK") and WORKBOOK in zipfile.ZipFile(io.BytesIO(content)).namelist()
    return False


def child(parent: Element, tag: str, /, **attributes: object) -> Element:
    """A new last child, in its parent's namespace."""
    name = etree.QName(etree.QName(parent).namespace, tag)
    return etree.SubElement(parent, name, {key: str(value) for key, value in attributes.items()})


def only_child(parent: Element, tag: str, before: Container[str]) -> Element:
    """Found, or else added. The schema fixes the order, so `before` names the children that must follow it."""
    if (found := parent.find(f"{{*}}{tag}")) is not None:
        return found
    later = next((other for other in parent if etree.QName(other).localname in before), None)
    added = child(parent, tag)
    if later is not None:
        later.addprevious(added)
    return added


def remove(element: Element) -> None:
    if (parent := element.getparent()) is not None:
        parent.remove(element)


class Package:
    def __init__(self, content: bytes) -> None:
        self._archive = zipfile.ZipFile(io.BytesIO(content))
        self._names = {name.lower(): name for name in self._archive.namelist() if not name.endswith("/")}
        self._edited: dict[str, bytes | Element] = {}
        self._starts: dict[str, bytes] = {}
        # A file saved as "Strict Open XML" has other namespaces, so they are taken from the file.
        self.namespace = etree.QName(self.xml(WORKBOOK)).namespace or ""
        types = (link.get("Type", "").rpartition("/") for link in self.xml(_links_of(WORKBOOK)))
        self._link_namespace = next(base for base, _, kind in types if kind == "worksheet")
        self.link_attribute = f"{{{self._link_namespace}}}id"

    def names(self) -> list[str]:
        return list(self._names.values())

    def read(self, name: str) -> bytes:
        if isinstance(edited := self._edited.get(name), bytes):
            return edited
        if self._archive.getinfo(name).file_size > limits.PART_BYTES:
            raise TooLarge
        return self._archive.read(name)

    def xml(self, name: str) -> Element:
        """The part's root, whose changes are saved."""
        root = self._edited[name] = self.peek(name)
        return root

    def peek(self, name: str) -> Element:
        """The part's root, for reading only."""
        root = self._edited.get(name)
        if root is None or isinstance(root, bytes):
            parser = etree.XMLParser(resolve_entities=False, remove_comments=True, remove_pis=True)
            return etree.fromstring(self.read(name), parser)
        return root

    def write(self, name: str, content: bytes | Element) -> None:
        self._names[name.lower()], self._edited[name] = name, content

    def start_of(self, name: str) -> bytes:
        """Enough of a sheet to hold its settings, however many cells follow them."""
        with self._archive.open(name) as part:
            return part.read(limits.MB)

    def change_start(self, name: str, start: bytes) -> None:
        """For a part that `xml` will not be asked for. The new start is as long as the old."""
        self._starts[name] = start

    def is_edited(self, name: str) -> bool:
        return name in self._edited

    def new_root(self, tag: str) -> Element:
        return etree.Element(etree.QName(self.namespace, tag), nsmap={None: self.namespace, "r": self._link_namespace})

    def links(self, source: str) -> list[Link]:
        """Those that lead to a part of this file."""
        found = []
        for link in self._link_elements(source):
            target = posixpath.join("/", posixpath.dirname(source), link.get("Target", "").replace("\\", "/"))
            key = posixpath.normpath(target).lstrip("/").lower()
            if (name := self._names.get(key, self._names.get(unquote(key)))) and link.get("TargetMode") != "External":
                found.append(Link(link.get("Id", ""), link.get("Type", "").rpartition("/")[2], name))
        return found

    def link(self, source: str, kind: str) -> Link | None:
        return next((link for link in self.links(source) if link.kind == kind), None)

    def add(self, source: str, kind: str, pattern: str, content_type: str, content: bytes | Element) -> Link:
        """A new part that `source` links to. `pattern` is its name, with {} for a number."""
        name = next(name for name in map(pattern.format, count(1)) if name.lower() not in self._names)
        self.write(name, content)
        self.set_type(name, content_type)
        if _links_of(source).lower() not in self._names:
            self.write(_links_of(source), etree.Element(f"{{{_LINKS}}}Relationships", nsmap={None: _LINKS}))
        taken = {link.get("Id") for link in self._link_elements(source)}
        id = next(id for id in map("rId{}".format, count(1)) if id not in taken)
        links, target = self._links_root(source), posixpath.relpath(name, posixpath.dirname(source))
        child(links, "Relationship", Id=id, Type=f"{self._link_namespace}/{kind}", Target=target)
        return Link(id, kind, name)

    def drop(self, source: str, link: Link) -> None:
        for element in self._link_elements(source):
            if element.get("Id") == link.id:
                remove(element)
        self._forget_type(link.part)
        for name in (link.part, _links_of(link.part)):
            self._edited.pop(self._names.pop(name.lower(), ""), None)

    def set_type(self, name: str, content_type: str) -> None:
        self._forget_type(name)
        child(self.xml(_TYPES), "Override", PartName=f"/{name}", ContentType=content_type)

    def content(self, dated: dt.datetime = CREATED) -> bytes:
        """A spreadsheet program dates the parts afresh when it saves, so `dated` shows that none has."""
        file = io.BytesIO()
        with zipfile.ZipFile(file, "w") as copy:
            for name in self._names.values():
                entry = zipfile.ZipInfo(name, dated.timetuple()[:6])
                entry.compress_type = zipfile.ZIP_DEFLATED
                if name in self._edited:
                    copy.writestr(entry, _serialised(self._edited[name]))
                    continue
                with self._archive.open(name) as old, copy.open(entry, "w") as new:
                    start = self._starts.get(name, b"")
                    old.read(len(start))
                    new.write(start)
                    shutil.copyfileobj(old, new)
        return file.getvalue()

    def _links_root(self, source: str) -> Element:
        return self.xml(self._names[_links_of(source).lower()])

    def _link_elements(self, source: str) -> list[Element]:
        return list(self._links_root(source)) if _links_of(source).lower() in self._names else []

    def _forget_type(self, name: str) -> None:
        for entry in list(self.xml(_TYPES)):
            if entry.get("PartName", "").lower() == f"/{name}".lower():
                remove(entry)


def _links_of(name: str) -> str:
    folder, file = posixpath.split(name)
    return f"{folder}/_rels/{file}.rels"


def _serialised(content: bytes | Element) -> bytes:
    if isinstance(content, bytes):
        return content
    return _DECLARATION + etree.tostring(content, encoding="UTF-8")
