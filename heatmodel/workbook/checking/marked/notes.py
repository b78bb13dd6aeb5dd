"""The notes on one sheet's cells. Each has its text in one part, and its pop-up box in a drawing."""

import re
from collections.abc import Iterator
from itertools import count

from openpyxl.utils import coordinate_to_tuple

from heatmodel.workbook.editing.package import Element, Package, child, only_child, remove
from heatmodel.workbook.editing.tabs import SPREADSHEET_TYPE
from heatmodel.workbook.writing.canvas import wrapped_height

AUTHOR = "heatmodel"

_OURS = re.compile(rf"^{AUTHOR} (?:error|warning): (.*)\n?", re.MULTILINE)
_KEEP_SPACES = "{http://www.w3.org/XML/1998/namespace}space"
_AFTER_THE_DRAWING = (
    "legacyDrawingHF", "drawingHF", "picture", "oleObjects", "controls", "AlternateContent", "webPublishItems",
    "tableParts", "extLst",
)  # fmt: skip
_WIDTH_IN_CHARACTERS, _SHAPES_IN_A_BLOCK = 55, 1024

# Excel's own drawings are not always well-formed XML, so they are edited as text.
_DRAWING_TYPE = "application/vnd.openxmlformats-officedocument.vmlDrawing"
_PREFIXES = (
    'xmlns:v="urn:schemas-microsoft-com:vml" xmlns:o="urn:schemas-microsoft-com:office:office" '
    'xmlns:x="urn:schemas-microsoft-com:office:excel"'
)
_EMPTY_DRAWING = (
    f'<xml {_PREFIXES}><o:shapelayout v:ext="edit"><o:idmap v:ext="edit" data="{{}}"/></o:shapelayout></xml>'
)
_BOX_TYPE = (
    f'<v:shapetype {_PREFIXES} id="_x0000_t202" coordsize="21600,21600" o:spt="202" path="m,l,21600r21600,l21600,xe">'
    '<v:stroke joinstyle="miter"/><v:path gradientshapeok="t" o:connecttype="rect"/></v:shapetype>'
)
_BOX = (
    f"<v:shape {_PREFIXES} "
    'id="_x0000_s{id}" type="#_x0000_t202" fillcolor="#ffffe1" o:insetmode="auto" '
    'style="position:absolute;margin-left:60pt;margin-top:2pt;width:300pt;height:{height:.0f}pt;visibility:hidden">'
    '<v:fill color2="#ffffe1"/><v:shadow on="t" color="black" obscured="t"/><v:path o:connecttype="none"/>'
    '<v:textbox><div style="text-align:left"/></v:textbox>'
    '<x:ClientData ObjectType="Note"><x:MoveWithCells/><x:SizeWithCells/><x:AutoFill>False</x:AutoFill>'
    "<x:Row>{row}</x:Row><x:Column>{column}</x:Column></x:ClientData></v:shape>"
)
_SHAPE = re.compile(rb"<((?:\w+:)?shape)\s[^>]*(?<!/)>.*?</\1>", re.DOTALL)
_NOTE_CELL = re.compile(rb"""ObjectType=["']Note.*?Row>\s*(\d+).*?Column>\s*(\d+)""", re.DOTALL)
_SHAPE_ID = re.compile(rb"_x0000_s(\d+)")


class Notes:
    def __init__(self, package: Package, sheet: str) -> None:
        self._package, self._sheet = package, sheet
        link = package.link(sheet, "comments")
        notes = package.xml(link.part).iterfind("{*}commentList/*") if link else ()
        self._notes = {note.attrib["ref"]: note for note in notes}
        self._changed: set[str] = set()

    def remove_ours(self) -> dict[str, str]:
        """Returns the first message that each cell had. What the user wrote stays."""
        found = {}
        for address, note in list(self._notes.items()):
            if first := _OURS.search(text := _text(note)):
                found[address] = first[1]
                _delete(note, {at for ours in _OURS.finditer(text) for at in range(*ours.span())})
                self._changed.add(address)
                if not _text(note).strip():
                    remove(self._notes.pop(address))
        return found

    def add(self, address: str, text: str) -> None:
        """Above any note that the cell has. Excel shows a thread of comments in place of a note, so that is left."""
        if address not in self._notes:
            self._notes[address] = self._new_note(address)
        elif self._authors()[int(self._notes[address].attrib["authorId"])].startswith("tc="):
            return
        body = self._notes[address].findall("{*}text")[0]
        for plain in body.findall("{*}t"):
            body.insert(0, run := child(body, "r"))
            run.append(plain)
        has_more = bool(_text(body))
        body.insert(0, run := child(body, "r"))
        font = child(run, "rPr")
        child(font, "sz", val=9)
        child(font, "rFont", val="Tahoma")
        words = child(run, "t")
        words.text = text + "\n" * has_more
        words.set(_KEEP_SPACES, "preserve")
        self._changed.add(address)

    def save(self) -> None:
        if not self._changed:
            return
        self._draw_boxes()
        if not self._notes and (link := self._package.link(self._sheet, "comments")):
            self._package.drop(self._sheet, link)

    def _root(self) -> Element:
        package = self._package
        if link := package.link(self._sheet, "comments"):
            return package.xml(link.part)
        root = package.new_root("comments")
        child(root, "authors")
        child(root, "commentList")
        package.add(self._sheet, "comments", "xl/comments{}.xml", SPREADSHEET_TYPE.format("comments"), root)
        return root

    def _authors(self) -> list[str]:
        return [author.text or "" for author in self._root()[0]]

    def _new_note(self, address: str) -> Element:
        authors, notes = self._root()[:2]
        if AUTHOR not in self._authors():
            child(authors, "author").text = AUTHOR
        note = child(notes, "comment", ref=address, authorId=self._authors().index(AUTHOR))
        child(note, "text")
        return note

    def _draw_boxes(self) -> None:
        """Each changed note gets a box that fits it. The drawing's other shapes, such as buttons, stay."""
        package = self._package
        marker = only_child(package.xml(self._sheet), "legacyDrawing", before=_AFTER_THE_DRAWING)
        link = {link.id: link for link in package.links(self._sheet)}.get(marker.get(package.link_attribute, ""))
        drawings = (package.read(name) for name in package.names() if name.lower().endswith(".vml"))
        taken = {int(id) for drawing in drawings for id in _SHAPE_ID.findall(drawing)}
        if link is None:
            first = (max(taken, default=0) // _SHAPES_IN_A_BLOCK + 1) * _SHAPES_IN_A_BLOCK + 1
            blocks = range(first // _SHAPES_IN_A_BLOCK, (first + len(self._notes)) // _SHAPES_IN_A_BLOCK + 1)
            empty = _EMPTY_DRAWING.format(",".join(map(str, blocks))).encode()
            link = package.add(self._sheet, "vmlDrawing", "xl/drawings/vmlDrawing{}.vml", _DRAWING_TYPE, empty)
            marker.set(package.link_attribute, link.id)
        else:
            first = min(map(int, _SHAPE_ID.findall(package.read(link.part))), default=_SHAPES_IN_A_BLOCK + 1)
        drawing = self._redrawn(package.read(link.part), (id for id in count(first) if id not in taken))
        package.write(link.part, drawing)
        if not re.search(rb"<(\w+:)?(shape|rect|oval|line|group)\s", drawing):
            remove(marker)
            package.drop(self._sheet, link)

    def _redrawn(self, drawing: bytes, ids: Iterator[int]) -> bytes:
        changed = {coordinate_to_tuple(address): address for address in self._changed}

        def unless_changed(shape: re.Match[bytes]) -> bytes:
            cell = _NOTE_CELL.search(shape[0])
            return b"" if cell and (int(cell[1]) + 1, int(cell[2]) + 1) in changed else shape[0]

        boxes = [] if re.search(rb"""id=["']_x0000_t202""", drawing) else [_BOX_TYPE]
        for (row, column), address in sorted(changed.items()):
            if address in self._notes:
                height = wrapped_height(_text(self._notes[address]), _WIDTH_IN_CHARACTERS) + 15
                boxes.append(_BOX.format(id=next(ids), height=height, row=row - 1, column=column - 1))
        start, mark, end = _SHAPE.sub(unless_changed, drawing).rpartition(b"</")
        return start + "".join(boxes).encode() + mark + end


def _text(note: Element) -> str:
    return "".join(words.text or "" for words in note.iter("{*}t"))


def _delete(note: Element, positions: set[int]) -> None:
    """Saving can divide a note's text among its runs in any way, so characters are counted across them."""
    start = 0
    for words in list(note.iter("{*}t")):
        text = words.text or ""
        words.text = "".join(letter for at, letter in enumerate(text, start) if at not in positions)
        start += len(text)
    for run in note.findall("{*}text/{*}r"):
        if not _text(run):
            remove(run)
