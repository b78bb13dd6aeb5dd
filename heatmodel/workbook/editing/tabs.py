"""Adding and removing a workbook's sheets, which the rest of the file refers to by position."""

import re

from heatmodel.workbook.editing.package import WORKBOOK, Element, Link, Package, child, only_child, remove

SPREADSHEET_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.{}+xml"
_MACRO_TYPE = "application/vnd.ms-excel.sheet.macroEnabled.main+xml"
_SELECTED = re.compile(rb"""tabSelected\s*=\s*["'](?:1|true)["']""")
_VIEWS = re.compile(rb"<(?:\w+:)?sheetViews>.*?</(?:\w+:)?sheetViews>", re.DOTALL)


def sheet_links(package: Package) -> dict[str, Link]:
    """By the sheet's name."""
    links = {link.id: link for link in package.links(WORKBOOK)}
    ids = {tab.get("name", ""): tab.get(package.link_attribute) for tab in _tabs(package)}
    return {name: links[id] for name, id in ids.items() if id in links}


def remove_sheet(package: Package, name: str) -> None:
    package.drop(WORKBOOK, sheet_links(package)[name])
    position, tab = next(item for item in enumerate(_tabs(package)) if item[1].get("name") == name)
    remove(tab)
    for local in _local_names(package):
        if (owner := int(local.attrib["localSheetId"])) == position:
            remove(local)
        elif owner > position:
            local.set("localSheetId", str(owner - 1))
    for names in package.xml(WORKBOOK).findall("{*}definedNames"):
        if len(names) == 0:
            remove(names)
    drop_calculation_order(package)


def drop_calculation_order(package: Package) -> None:
    """Excel takes a file for damaged if this lists a formula that has gone, and builds it again if it is absent."""
    if chain := package.link(WORKBOOK, "calcChain"):
        package.drop(WORKBOOK, chain)


def add_first_sheet(package: Package, name: str, sheet: Element) -> None:
    """The workbook opens on it. Call this when the other sheets' edits are done."""
    for link in sheet_links(package).values():
        _deselect(package, link.part)
    link = package.add(WORKBOOK, "worksheet", "xl/worksheets/sheet{}.xml", SPREADSHEET_TYPE.format("worksheet"), sheet)
    tabs = _tabs(package)
    tab = child(tabs, "sheet", name=name, sheetId=max(int(tab.attrib["sheetId"]) for tab in tabs) + 1)
    tab.set(package.link_attribute, link.id)
    tabs.insert(0, tab)
    for local in _local_names(package):
        local.set("localSheetId", str(int(local.attrib["localSheetId"]) + 1))
    views = only_child(package.xml(WORKBOOK), "bookViews", before=["sheets"])
    for view in list(views) or [child(views, "workbookView")]:
        view.attrib.update({"activeTab": "0", "firstSheet": "0"})


def set_file_type(package: Package, with_macros: bool) -> bool:
    """Excel refuses a file whose content does not suit its name. Returns whether macros had to be left out."""
    package.set_type(WORKBOOK, _MACRO_TYPE if with_macros else SPREADSHEET_TYPE.format("sheet.main"))
    if with_macros or not (macros := package.link(WORKBOOK, "vbaProject")):
        return False
    for signature in package.links(macros.part):
        package.drop(macros.part, signature)
    package.drop(WORKBOOK, macros)
    return True


def _deselect(package: Package, part: str) -> None:
    """With two sheets selected, Excel would type each entry into both."""
    if package.is_edited(part):
        for view in package.xml(part).iterfind("{*}sheetViews/*[@tabSelected]"):
            del view.attrib["tabSelected"]
        return

    def blanked(views: re.Match[bytes]) -> bytes:
        return _SELECTED.sub(lambda found: b" " * len(found[0]), views[0])

    package.change_start(part, _VIEWS.sub(blanked, package.start_of(part), count=1))


def _tabs(package: Package) -> Element:
    return package.xml(WORKBOOK).findall("{*}sheets")[0]


def _local_names(package: Package) -> list[Element]:
    return package.xml(WORKBOOK).findall("{*}definedNames/*[@localSheetId]")
