"""The results under their public names."""

from typing import TYPE_CHECKING

from heatmodel.engine import Line
from heatmodel.screening.decentral.inputs.names import id_of
from heatmodel.screening.decentral.sheets.building import Appraisal
from heatmodel.screening.decentral.sheets.workings import Workings
from heatmodel.screening.results import InColumn, NamedResults, Output

if TYPE_CHECKING:
    import pandas as pd


class DecentralResults(NamedResults):
    def _frame(self, lines: list[Line]) -> "pd.DataFrame":
        return super()._frame(lines).rename(index=id_of)


def named_outputs(work: Workings) -> dict[str, Output]:
    outputs = _building_outputs(work.shown)
    for appraisal in work.appraisals:
        prefix = appraisal.section.prefix
        outputs |= {f"{prefix}.{name}": output for name, output in _building_outputs(appraisal).items()}
    for item in work.counterfactuals:
        outputs |= {f"counterfactual.{name}.{id_of(item.technology)}": line for name, line in item.figures.items()}
    return outputs


def _building_outputs(appraisal: Appraisal) -> dict[str, Output]:
    demand, solar, costs, lcoh = appraisal.demand, appraisal.solar, appraisal.costs, appraisal.lcoh
    single: dict[str, Output] = {
        "useful_energy_kwh": demand.useful,
        "space_heating_kwh": demand.space_heating,
        "hot_water_kwh": demand.hot_water,
        "heat_load_kw": demand.heat_load,
        "solar.heat_kwh": solar.heat,
        "solar.size_kw": solar.size,
        "solar.investment": solar.investment,
        "solar.lcoh_per_kwh": solar.lcoh,
    }
    rows = {
        "lcoh_per_kwh": lcoh.total,
        "capex_per_kwh": lcoh.capex,
        "opex_per_kwh": lcoh.opex,
        "energy_per_kwh": lcoh.energy,
        "solar_per_kwh": lcoh.solar,
        "size_kw": costs.size,
        "investment": costs.investment,
        "total_cost": costs.total,
        "final_energy_kwh": costs.final_energy,
        "co2_tonnes": costs.co2,
    }
    return single | {
        f"{key}.{id_of(name)}": InColumn(row, column)
        for key, row in rows.items()
        for column, name in enumerate(appraisal.catalogue.names)
    }
