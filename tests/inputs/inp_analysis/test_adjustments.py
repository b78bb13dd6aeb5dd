from heatmodel import Project
from heatmodel.forms.form import blocks_of
from heatmodel.inputs.inp_analysis.adjustments import MEMBERS, WHAT_IF_BLOCKS, Adjustment, Selection, select
from tests.support.what_if import trading

INPUTS = {
    f"{info.name}.{item.name}": (info, item)
    for info in blocks_of(Project).values()
    for item in info.fields
    if info.name not in WHAT_IF_BLOCKS
}
LEFT_ALONE = {
    "plant_outputs.output": "follows demand and losses",
    **dict.fromkeys(["plant_outputs.capacity", "supply.capacity"], "is what was built"),
    "parasitics.use": "is taken to be fixed, like losses",
    "levy_rates.rate": "is a tax",
    **dict.fromkeys(
        ["overdrafts.limit", "shareholders.committed", "shareholders.contingent", "corporation_tax.loss_allowance"],
        "is a limit",
    ),
    **dict.fromkeys(
        ["carbon_factors.factor", "carbon_values.traded", "carbon_values.non_traded", "air_quality.cost"],
        "is a social value",
    ),
    **dict.fromkeys(
        [f"{table}counterfactuals.{cost}" for table in ("", "later_") for cost in ("purchase", "upkeep")],
        "is not the project's cost",
    ),
    **dict.fromkeys(
        [f"ghnf_gates.{gate}" for gate in ("most_carbon", "most_detriment", "least_demand", "most_grant_per_kwh")],
        "is a threshold",
    ),
    **dict.fromkeys(["ghnf_application.grant", "ghnf_application.eligible_cost"], "moves no cash"),
    **dict.fromkeys(["intercompany.price", "intercompany.real_price"], "stays within the group"),
}


def test_every_amount_of_money_or_energy_is_placed():
    """A new cost or price must join its adjustment, or a sensitivity would understate it. Otherwise say why not."""
    amounts = {
        name for name, (_, item) in INPUTS.items() if any(sign in item.spec.unit.label for sign in ("£", "kW", "MW"))
    }
    adjusted = {name for names in MEMBERS.values() for name in names}
    assert amounts - adjusted == set(LEFT_ALONE)


def test_an_adjustment_moves_all_by_points_or_all_in_proportion():
    for adjustment in Adjustment:
        specs = {(name,): INPUTS[name][1].spec for name in MEMBERS[adjustment]}
        each = {Selection("", {key: spec}, adjustment).in_points for key, spec in specs.items()}
        assert each == {next(iter(specs.values())).unit.percent}


def test_the_drop_down_is_short_enough_for_excel():
    assert len(",".join(Adjustment)) <= 255


def test_every_input_can_be_named_either_way():
    project = trading()
    for name, (info, item) in INPUTS.items():
        label = f"{info.block.title}, {item.spec.label}"
        assert select(project, name).label == select(project, label).label == label
