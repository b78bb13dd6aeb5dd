"""Files near and past the reader's limits, each grown from an input workbook."""

from collections.abc import Iterable, Iterator
from pathlib import Path

from benchmarks.projects import typed_by_year, with_customers
from heatmodel import limits
from heatmodel.workbook.writing.template import filled_template
from tests.support.workbooks import with_parts_changed

_FIRST_FREE_ROW, _LAST_ROW = 2000, 1_048_576


def large_files(source: Path, folder: Path) -> Iterator[tuple[str, Path, bool]]:
    """Each file's description and path, and whether it should be read."""
    plain = folder / "plain.xlsx"
    plain.write_bytes(source.read_bytes())
    free = range(_FIRST_FREE_ROW, _LAST_ROW + 1)
    formatted = b"".join(b'<row r="%d"><c r="A%d" s="1"/><c r="XFD%d" s="1"/></row>' % (n, n, n) for n in free)
    yield "a sheet formatted to its last row", _with_rows(plain, [formatted]), True
    yield "540 MB unzipped", _with_rows(plain, [b"<row/>" * limits.MB] * 90), False
    numbers = b"".join(b'<row r="%d">%s</row>' % (n, b"<c><v>1</v></c>" * 10) for n in free[:500_000])
    yield "5 million numbers", _with_rows(plain, [numbers]), False

    project = with_customers(typed_by_year(), limits.TABLE_ROWS)
    plain.write_bytes(filled_template(project))
    yield f"{limits.TABLE_ROWS:,} customers", plain, True
    project.customers.append(project.customers[0])
    plain.write_bytes(filled_template(project))
    yield f"{limits.TABLE_ROWS + 1:,} customers", plain, False

    (folder / "long.yaml").write_bytes(b"customers:\n" + b"  - {name: House}\n" * limits.MB)
    yield "18 MB of YAML", folder / "long.yaml", False


def _with_rows(path: Path, rows: Iterable[bytes]) -> Path:
    """A copy with more XML at the foot of the last input sheet."""

    def add(name: str, xml: bytes) -> bytes | list[bytes]:
        before, end, after = xml.partition(b"</sheetData>")
        return [before, *rows, end, after] if name.endswith("sheet5.xml") else xml

    return Path(with_parts_changed(path, add))
