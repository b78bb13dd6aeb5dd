"""Readable names for the technologies that Hotmaps names in its own shorthand. Ids keep the shorthand."""

from dataclasses import dataclass

from heatmodel.forms import parse
from heatmodel.forms.specs import Reference, Text

_NAMES = {
    "Biomass_Automatic": "Biomass boiler (automatic)",
    "Biomass_Manual": "Biomass boiler (hand-fed)",
    "HP Air-to-Air": "Heat pump (air to air)",
    "HP Air-to-Water": "Heat pump (air to water)",
    "HP Brine-to-Water": "Heat pump (ground source)",
}
_READABLE = {parse.key(id): name for id, name in _NAMES.items()}
_IDS = {parse.key(name): id for id, name in _NAMES.items()}


def readable(name: str) -> str:
    return _READABLE.get(parse.key(name), name)


def id_of(name: str) -> str:
    """What stands for a technology in the JSON's keys and in the index of a DataFrame."""
    return _IDS.get(parse.key(name), name)


@dataclass(frozen=True)
class TechnologyName(Text):
    def shown(self, value: object) -> str:
        return readable(str(value))


@dataclass(frozen=True, kw_only=True)
class TechnologyReference(Reference, TechnologyName):
    """Either of a technology's names finds it."""

    def key(self, name: str) -> str:
        return parse.key(readable(name))
