"""Adding to a workbook's cell formats. Those that it has keep their numbers."""

from copy import deepcopy

from lxml import etree

from heatmodel.workbook.editing.package import WORKBOOK, Element, Package, child, only_child, remove
from heatmodel.workbook.editing.tabs import SPREADSHEET_TYPE
from heatmodel.workbook.writing import styles

_ORDER = (
    "fonts", "fills", "borders", "cellStyleXfs", "cellXfs", "cellStyles", "dxfs", "tableStyles", "colors", "extLst",
)  # fmt: skip
_WHITE = {"rgb": ("FFFFFFFF", "00FFFFFF"), "theme": ("0",), "indexed": ("1", "9")}


class Formats:
    """A format is known by its number, and a colour is written #RRGGBB."""

    def __init__(self, package: Package) -> None:
        link = package.link(WORKBOOK, "styles") or package.add(
            WORKBOOK, "styles", "xl/styles{}.xml", SPREADSHEET_TYPE.format("styles"), package.new_root("styleSheet")
        )
        self._lists = {
            tag: only_child(package.xml(link.part), tag, before=_ORDER[_ORDER.index(tag) + 1 :])
            for tag in ("fonts", "fills", "borders", "cellXfs")
        }
        self._numbers = {
            tag: {_text(item): number for number, item in enumerate(items)} for tag, items in self._lists.items()
        }
        self._supply_defaults()

    def new(self, style: styles.Style) -> int:
        """From one of our own styles. It may set the font, the background and `text_wrap`."""
        format = child(self._lists["cellXfs"], "xf", numFmtId=0, borderId=0, applyAlignment=1)
        child(format, "alignment", vertical="top", wrapText=int(style.get("text_wrap", False)))
        return self._with(format, self._fill(style.get("bg_color")), self._font(styles.FONT | style))

    def coloured(self, number: int, colour: str | None) -> int:
        """White text would be lost on a pale colour, so it turns black."""
        format, font = self._copy("cellXfs", number), self._copy("fonts", self._id(number, "fontId"))
        for ink in font.findall("{*}color"):
            if any(ink.get(kind) in values for kind, values in _WHITE.items()):
                remove(ink)
        return self._with(format, self._fill(colour), self._add("fonts", font))

    def restored(self, number: int, old: int) -> int:
        """The colours of `old`, with whatever else the user has set since, such as a number format."""
        return self._with(self._copy("cellXfs", number), self._id(old, "fillId"), self._id(old, "fontId"))

    def colour(self, number: int) -> str:
        found = self._item("fills", self._id(number, "fillId")).find("{*}patternFill/{*}fgColor")
        return "" if found is None else f"#{found.get('rgb', '')[2:].upper()}"

    def has_border(self, number: int) -> bool:
        edge = self._item("borders", self._id(number, "borderId")).find("{*}left")
        return edge is not None and edge.get("style", "none") != "none"

    def _supply_defaults(self) -> None:
        """A minimal file may have none. Excel takes the first two fills to be these, whatever they say."""
        for pattern in ("none", "gray125")[len(self._lists["fills"]) :]:
            child(child(self._lists["fills"], "fill"), "patternFill", patternType=pattern)
        for tag, default in (("fonts", "font"), ("borders", "border"), ("cellXfs", "xf")):
            if len(self._lists[tag]) == 0:
                child(self._lists[tag], default)

    def _with(self, format: Element, fill: int, font: int) -> int:
        format.attrib.update({"fillId": str(fill), "fontId": str(font), "applyFill": "1", "applyFont": "1"})
        return self._add("cellXfs", format)

    def _fill(self, colour: str | None) -> int:
        if colour is None:
            return 0
        fill = child(self._lists["fills"], "fill")
        child(child(fill, "patternFill", patternType="solid"), "fgColor", rgb=_argb(colour))
        return self._add("fills", fill)

    def _font(self, style: styles.Style) -> int:
        font = child(self._lists["fonts"], "font")
        for tag, name in (("b", "bold"), ("u", "underline")):
            if style.get(name):
                child(font, tag)
        child(font, "sz", val=style["font_size"])
        child(font, "color", rgb=_argb(style.get("font_color", "#000000")))
        child(font, "name", val=style["font_name"])
        return self._add("fonts", font)

    def _add(self, tag: str, item: Element) -> int:
        """Excel allows only so many formats, so one that exists is used again."""
        remove(item)
        items = self._lists[tag]
        number = self._numbers[tag].setdefault(_text(item), len(items))
        if number == len(items):
            items.append(item)
            items.set("count", str(len(items)))
        return number

    def _item(self, tag: str, number: int) -> Element:
        return self._lists[tag][number if number < len(self._lists[tag]) else 0]

    def _copy(self, tag: str, number: int) -> Element:
        return deepcopy(self._item(tag, number))

    def _id(self, number: int, name: str) -> int:
        return int(self._item("cellXfs", number).get(name, 0))


def _argb(colour: str) -> str:
    return "FFFFFFFF" if colour == "white" else f"FF{colour[1:]}"


def _text(item: Element) -> str:
    """The same for equal elements, wherever their namespaces are declared."""
    return str([(etree.QName(part).localname, sorted(part.items())) for part in item.iter()])
