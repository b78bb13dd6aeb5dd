"""INP_EBalance: the capacity of the plant, to set against peak demand."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Annotated

from heatmodel import units
from heatmodel.forms.form import Block, Fault, Record, rule, typed_twice
from heatmodel.forms.specs import Number, Share, Year
from heatmodel.inputs.common import EBALANCE, ExportedEnergy, PlantName

if TYPE_CHECKING:
    from heatmodel.inputs.project import Project

_SECTION = "2 Energy generating plant"


class PlantCapacity(Record):
    plant: PlantName
    energy: ExportedEnergy
    capacity: Annotated[float, Number("Capacity", "The most that it can supply at once.", unit=units.KW)]
    from_year: Annotated[
        int | None, Year("From year", "The first year in which it can run.", blank="the first operating year")
    ] = None
    to_year: Annotated[
        int | None, Year("To year", "The last year in which it can run.", blank="the last operating year")
    ] = None

    @rule
    def _years_are_in_order(self, project: Project) -> Iterator[Fault]:
        if self.from_year and self.to_year and self.to_year < self.from_year:
            yield Fault(self, "to_year", f"is before {self.from_year}. Type a later year.")

    @rule
    def _is_typed_once(self, project: Project) -> Iterator[Fault]:
        for row in project.plant_outputs:
            if (row.plant, row.energy) == (self.plant, self.energy) and row.capacity:
                yield typed_twice(self, "capacity", row, "capacity")


class NetworkPeak(Record):
    diversity: Annotated[
        float | None,
        Share(
            "Diversity factor",
            "The network's peak as a share of the sum of its customers' peaks, which do not all come at once.",
            above=0,
            blank="100%",
        ),
    ] = None


class CapacityInputs(Record):
    capacities: Annotated[
        list[PlantCapacity],
        Block(
            EBALANCE,
            _SECTION,
            "Plant capacity",
            "Tested against peak demand. Include standby plant. For plant built in stages, give each stage a row.",
            unique=(),
            since=2,
        ),
    ] = []
    network_peak: Annotated[NetworkPeak, Block(EBALANCE, _SECTION, "Network peak", since=2)] = NetworkPeak()
