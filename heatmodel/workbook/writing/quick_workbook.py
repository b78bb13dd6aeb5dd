"""XlsxWriter's workbook, with a shorter path for its texts and lighter compression. See `quick_worksheet`."""

import io
import re
import zipfile
from typing import Any

from xlsxwriter.packager import Packager
from xlsxwriter.sharedstrings import SharedStrings
from xlsxwriter.workbook import Workbook

from heatmodel.workbook.writing.quick_worksheet import QuickWorksheet, escaped

_NEEDS_CARE = re.compile(r"[\x00-\x1f\ufffe\uffff]|_x")
_LEVEL = 2
"""A third of the time that zlib's usual level takes, for a file that is a quarter larger."""


class _Texts(SharedStrings):  # type: ignore[misc]
    def _write_si(self, text: str, *is_rich: bool) -> None:
        if _NEEDS_CARE.search(text) or text != text.strip() or any(is_rich):
            super()._write_si(text, *is_rich)
        else:
            self.fh.write(f"<si><t>{escaped(text)}</t></si>")


class _Packager(Packager):  # type: ignore[misc]
    parts: list[tuple[Any, str, bool]]

    def _create_package(self) -> list[tuple[Any, str, bool]]:
        """It keeps the parts, and gives the workbook none to compress."""
        self.parts = super()._create_package()
        return []

    def _write_shared_strings_file(self) -> None:
        texts = _Texts()
        texts.string_table = self.workbook.str_table
        texts._set_xml_writer(self._filename("xl/sharedStrings.xml"))  # noqa: SLF001
        texts._assemble_xml_file()  # noqa: SLF001


class QuickWorkbook(Workbook):  # type: ignore[misc]
    """It must be written to memory."""

    worksheet_class = QuickWorksheet

    def _get_packager(self) -> _Packager:
        self._packager = _Packager()
        return self._packager

    def _store_workbook(self) -> None:
        file, self.filename = self.filename, io.BytesIO()  # type: ignore[has-type]
        super()._store_workbook()
        with zipfile.ZipFile(file, "w") as archive:
            for content, name, _ in self._packager.parts:
                archive.writestr(zipfile.ZipInfo(name), content.getvalue(), zipfile.ZIP_DEFLATED, _LEVEL)
