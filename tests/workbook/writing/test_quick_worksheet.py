import io
import zipfile

from xlsxwriter import Workbook

import heatmodel
from tests.support.projects import example


def parts(content):
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        return {part.filename: (part.date_time, archive.read(part)) for part in archive.infolist()}


def test_every_part_is_the_one_that_xlsxwriter_would_write(monkeypatch):
    project = example("worked_example")
    project.timeline.name = '<a> & "b" _x0041_ \x01\uffff'
    results = heatmodel.run(project)
    quick = parts(results.calculation.workbook())
    monkeypatch.setattr("heatmodel.workbook.writing.results_workbook.QuickWorkbook", Workbook)
    usual = parts(results.calculation.workbook())
    assert list(quick) == list(usual)
    assert [name for name in usual if quick[name] != usual[name]] == []
