"""INP_EBalance: plant output and fuel typed by year, losses and parasitics."""

from __future__ import annotations

import contextlib
from collections.abc import Iterator
from typing import TYPE_CHECKING, Annotated

from heatmodel import units
from heatmodel.forms.form import Block, Fault, Record, rule
from heatmodel.forms.parse import BadValue
from heatmodel.forms.specs import Amounts, ByYear, Choice, Names, Number, Share, Text
from heatmodel.inputs.common import EBALANCE, ExportedEnergy, ImportedEnergy, Network, PlantName, first_year
from heatmodel.inputs.inp_supply import SECTION
from heatmodel.inputs.links import link_faults, outputs_named

if TYPE_CHECKING:
    from heatmodel.inputs.project import Project

_BY_YEAR = "that it is typed another way"


class PlantOutput(Record):
    plant: PlantName
    energy: ExportedEnergy
    capacity: Annotated[float, Number("Capacity", "Optional. Gives the plant's utilisation.", unit=units.KW)] = 0
    output: Annotated[ByYear, Amounts("Output", "Energy leaving the plant, before losses.", unit=units.KWH)] = {}


class PlantFuel(Record):
    plant: PlantName
    energy: ImportedEnergy
    fuel: Annotated[ByYear, Amounts("Fuel", "Energy bought to run the plant.", unit=units.KWH)] = {}

    @rule
    def _is_priced(self, project: Project) -> Iterator[Fault]:
        yield from project.needs_price(self, "energy", first_year(self.fuel))


class Loss(Record):
    energy: ExportedEnergy
    network: Annotated[
        Network,
        Choice("Network", "Primary up to the buildings, secondary in their risers and laterals.", options=Network),
    ] = Network.PRIMARY
    annual: Annotated[
        float | None,
        Number(
            "Annual losses",
            "Lost in each operating year, whatever the demand.",
            unit=units.KWH_A_YEAR,
            blank=_BY_YEAR,
            instead_of="losses",
            since=2,
        ),
    ] = None
    share: Annotated[
        float | None,
        Share(
            "Share of demand",
            "Of all the demand for this energy type, at the meters.",
            maximum=2,
            blank=_BY_YEAR,
            instead_of="losses",
            since=2,
        ),
    ] = None
    losses: Annotated[ByYear, Amounts("Losses", "Energy lost between plant and meter.", unit=units.KWH)] = {}

    @rule
    def _lies_before_a_meter(self, project: Project) -> Iterator[Fault]:
        points = {tariff.metered_at for tariff in project.tariffs if tariff.energy == self.energy}
        if self.network is Network.SECONDARY and Network.SECONDARY not in points and first_year(self.losses):
            message = f'no tariff for "{self.energy}" has a secondary connection point. The losses are still counted.'
            yield Fault(self, "network", message, is_warning=True)


class Parasitic(Record):
    name: Annotated[str, Text("Name", "Any name, such as Pumps and controls.")]
    energy: ImportedEnergy
    liable: Annotated[float, Share("Liable to levy", "The share that bears any levy on this energy type.")] = 1
    share: Annotated[
        float | None,
        Share(
            "Share of output",
            "The energy bought, as a share of plant output.",
            blank=_BY_YEAR,
            instead_of="use",
            since=2,
        ),
    ] = None
    of: Annotated[
        str | None,
        Names("Of", "The plants, or the energy type, whose output counts. Put ; between names.", blank="all", since=2),
    ] = None
    use: Annotated[
        ByYear, Amounts("Energy used", "Only what is bought, not what the plant supplies.", unit=units.KWH)
    ] = {}

    def first_used(self, project: Project) -> int | None:
        if not self.share:
            return first_year(self.use)
        first = project.first_made()
        with contextlib.suppress(BadValue):  # Another rule reports a name that is not known.
            return min(filter(None, (first[output] for output in outputs_named(project, self.of))), default=None)
        return None

    @rule
    def _is_priced(self, project: Project) -> Iterator[Fault]:
        yield from project.needs_price(self, "energy", self.first_used(project))

    @rule
    def _has_output_to_follow(self, project: Project) -> Iterator[Fault]:
        if self.share is None:
            if self.of:
                yield Fault(self, "of", 'goes with "Share of output", which is blank. Fill that in, or clear this.')
        elif project.first_made():
            yield from link_faults(self, lambda: outputs_named(project, self.of))
        else:
            yield Fault(self, "share", 'no plant has any output. Add the plant to "Supply".')


class EBalanceInputs(Record):
    plant_outputs: Annotated[
        list[PlantOutput],
        Block(
            EBALANCE,
            SECTION,
            "Plant output",
            "For plant that is not in Supply: one row for each energy type that it makes.",
            unique=("plant", "energy"),
            spare_rows=10,
        ),
    ] = []
    plant_fuels: Annotated[
        list[PlantFuel],
        Block(
            EBALANCE,
            SECTION,
            "Plant fuel",
            "For plant that is not in Supply: one row for each fuel that it uses.",
            unique=("plant", "energy"),
            spare_rows=10,
        ),
    ] = []
    losses: Annotated[
        list[Loss],
        Block(
            EBALANCE,
            "3 Distribution losses",
            "Losses",
            "Losses on each energy type sold. Give kWh a year, a share of demand, or kWh by year.",
            unique=("energy", "network"),
        ),
    ] = []
    parasitics: Annotated[
        list[Parasitic],
        Block(
            EBALANCE,
            "4 System parasitics",
            "Parasitics",
            "Energy bought to run the energy centre. Give a share of plant output, or kWh by year.",
            unique=(),
        ),
    ] = []
