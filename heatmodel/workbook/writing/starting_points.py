"""The results that the Map links to, from which a reader can follow the workings back."""

import re
from typing import NamedTuple

from heatmodel.engine.formula import Place
from heatmodel.framework.book import Book
from heatmodel.workbook.writing.wording import Wording

_NOT_A_RESULT = "dashboard.years."
_LEVERED = ".nominal.levered_irr"
_INVESTOR = re.compile(r"(opco\d+\.nominal\.investor\d+\.)pure_irr")
_AS_IT_ARISES = "On the cash left after finance, as it arises."
_AS_PAID = "On equity drawn and dividends paid, which can be later."


class StartingPoint(NamedTuple):
    caption: str
    place: Place
    remark: str = ""


def starting_points(book: Book, wording: Wording) -> list[StartingPoint]:
    """The headlines, with each shareholder's equity IRR after its company's."""
    places, published = wording.places, book.model.published
    stakes = [
        line
        for id, line in published.items()
        if (match := _INVESTOR.fullmatch(id)) and line in places and not published[f"{match[1]}ownership"].nil
    ]
    points = []
    for caption, line in book.headlines.items():
        if line not in places or line.id.startswith(_NOT_A_RESULT):
            continue
        if not line.id.endswith(_LEVERED):
            points.append(StartingPoint(caption, places[line]))
            continue
        company = places[line].sheet
        points.append(StartingPoint(f"{company}: levered equity IRR, nominal", places[line], _AS_IT_ARISES))
        for stake in (stake for stake in stakes if places[stake].sheet == company):
            investor = wording.headings(stake)[-2]
            caption = f"{investor} in {company}: investor's equity IRR, nominal"
            points.append(StartingPoint(caption, places[stake], _AS_PAID))
    return points
