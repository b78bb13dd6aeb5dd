"""The few results by which one run is compared with another."""

from collections.abc import Iterator

from heatmodel.engine import Line, Model
from heatmodel.inputs.common import EnergyKind, OpCo
from heatmodel.inputs.project import Project

BRIDGED = {
    "project.real.pre_tax.npv": "NPV before grant, real, before tax",
    "project.real.pre_tax.npv_post_grant": "NPV after grant, real, before tax",
    "project.nominal.post_tax.npv": "NPV before grant, nominal, after tax",
    "project.nominal.post_tax.npv_post_grant": "NPV after grant, nominal, after tax",
}
"""The results whose change `diff` splits among the changed inputs."""

_PROJECT = {
    "project.real.pre_tax.irr": "IRR before grant, real, before tax",
    "project.nominal.post_tax.irr": "IRR before grant, nominal, after tax",
    "project.nominal.post_tax.irr_post_grant": "IRR after grant, nominal, after tax",
    **BRIDGED,
}
_LEVELISED_YEARS = 40


def headlines(project: Project, model: Model) -> dict[str, Line]:
    """By caption, which stays the same when rows move, as an id may not."""
    captions = _PROJECT | dict(_levelised_cost(project, model))
    for company in OpCo:
        captions[f"{company.lower()}.nominal.levered_irr"] = f"{company}: levered IRR, nominal"
        if any(loan.company == company for loan in project.loans):
            captions[f"{company.lower()}.min_dscr"] = f"{company}: lowest DSCR"
    published = model.published
    return {caption: published[id] for id, caption in captions.items() if id in published}


def _levelised_cost(project: Project, model: Model) -> Iterator[tuple[str, str]]:
    """Of all heat and cooling, or of the only kind of heat that is sold, over the period nearest to the guide's."""
    period, _ = min(project.levelised, key=lambda item: abs((item[1] or _LEVELISED_YEARS) - _LEVELISED_YEARS))
    if (id := f"dashboard.combined.real.{period}.whole_life.cost") in model.published:
        yield id, "Combined levelised cost, real"
        yield f"dashboard.years.levelised.{period}", "Levelised over"
        return
    sold = {tariff.energy for tariff in project.tariffs}
    for position, energy in enumerate(project.energy_types, 1):
        if energy.kind is EnergyKind.HEAT and energy.name in sold:
            id = f"project.real.levelised.{period}.energy{position}.whole_life.cost"
            yield id, "Levelised cost of heat, real"
            yield f"dashboard.years.levelised.{period}", "Levelised over"
            return
