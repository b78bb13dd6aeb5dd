"""The words by which a list says what kind of building each is."""

from functools import lru_cache
from typing import NamedTuple

from heatmodel.buildings.headings import spelt
from heatmodel.inputs.inp_customers import BuildingClass, CustomerKind


class Kind(NamedTuple):
    kind: CustomerKind
    sub_class: BuildingClass | None = None


_HOMES = ("domestic", "residential", "house", "housing", "social housing", "flat", "apartment", "dwelling", "home")
_OTHERS = ("non domestic", "nondomestic", "non residential", "public", "public sector", "office")
_CLASSES = {
    BuildingClass.LOCAL_AUTHORITY: ("council", "library"),
    BuildingClass.GOVERNMENT: (),
    BuildingClass.HEALTH: ("healthcare", "hospital", "nhs"),
    BuildingClass.EDUCATION: ("school", "college", "university"),
    BuildingClass.LEISURE: ("leisure centre",),
    BuildingClass.COMMERCIAL: ("retail", "shop", "hotel"),
    BuildingClass.INDUSTRIAL: ("industry", "factory", "warehouse"),
}
_KINDS = (
    dict.fromkeys(_HOMES, Kind(CustomerKind.DOMESTIC))
    | dict.fromkeys(_OTHERS, Kind(CustomerKind.NON_DOMESTIC))
    | {
        word: Kind(CustomerKind.NON_DOMESTIC, sub_class)
        for sub_class, words in _CLASSES.items()
        for word in (spelt(sub_class), *words)
    }
)


@lru_cache(maxsize=1000)
def kind_of(cell: object) -> Kind | None:
    """The kind sets the rate of VAT, so a word that could be either, such as "Mixed" or "Care home", has none."""
    word = spelt(cell)
    return _KINDS.get(word) or _KINDS.get(word.removesuffix("s"))
