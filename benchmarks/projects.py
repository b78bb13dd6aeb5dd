"""Larger projects, grown from the heat pump example."""

from pathlib import Path
from typing import Any

from heatmodel import Project, load
from heatmodel.forms.form import as_data
from heatmodel.forms.validate import validate

_ROWS_OF = {
    "customers": ("customer", ("connections", "peak_demands")),
    "plants": ("plant", ("plant_outputs", "plant_fuels", "levy_shares")),
}
_ZONE_KWH, _ZONE_KW = 28_000_000, 15_000
_AMOUNTS = ("demand", "new", "peak", "output", "fuel", "capacity", "amount")


def typed_by_year() -> Project:
    """The example with a row of years for each customer and plant, which is the most work to read and calculate."""
    data = as_data(load(Path(__file__).parent.parent / "tests" / "formats" / "1" / "heat_pump_network.yaml"))
    data["conventions"]["follow"] = "Current practice"
    return validate(Project, data)


def with_customers(project: Project, count: int) -> Project:
    data = as_data(project)
    _split(data, "customers", count)
    return validate(Project, data)


def with_buildings(project: Project, count: int) -> Project:
    """A city zone: so many one-row buildings, which share the project's tariffs and need as much heat in all."""
    data = as_data(project)
    tariffs, first = [row["name"] for row in data["tariffs"]], data["timeline"]["start"].year + 2
    data["customers"] = [
        {
            "name": f"Building {n + 1}",
            "tariff": tariffs[n % len(tariffs)],
            "kind": "Non-domestic" if n % len(tariffs) else "Domestic",
            "annual": _ZONE_KWH / count * (0.5 + n % 11 / 10),
            "peak": _ZONE_KW / count * (0.5 + n % 11 / 10),
            "connections": 1 + n % 2,
            "from_year": first + n % 7,
            "build_out": 1 + n % 4,
        }
        for n in range(count)
    ]
    data["connections"] = data["peak_demands"] = []
    return validate(Project, _without_named_rows(data))


def full_size(project: Project) -> Project:
    """The most that the government's model holds: 60 years, 150 customers, 30 tariffs, 15 plants, 8 loans, 3 OpCos."""
    data = as_data(project)
    _lengthen(data, 60)
    for table, count in (("customers", 150), ("plants", 15), ("loans", 8)):
        _split(data, table, count)
    tariffs = {row["name"]: row for row in data["tariffs"]}
    copies = 30 // len(tariffs)
    data["tariffs"] = [row | {"name": f"{name} {n}"} for name, row in tariffs.items() for n in range(copies)]
    for number, customer in enumerate(data["customers"]):
        customer["tariff"] += f" {number % copies}"
    data["allocation"] = {"generation": "OpCo1", "distribution": "OpCo2", "retail": "OpCo3"}
    data["intercompany"] = [{"company": f"OpCo{n}", "real_return": 0.04, "nominal_return": 0.06} for n in (1, 2)]
    for number, loan in enumerate(data["loans"]):
        loan["company"] = f"OpCo{number % 3 + 1}"
    return validate(Project, _without_named_rows(data))


def _without_named_rows(data: dict[str, Any]) -> dict[str, Any]:
    """Scenarios and ranges that name rows would no longer find them."""
    return data | {table: [row for row in data[table] if not row["only"]] for table in ("scenarios", "ranges")}


def _split(data: dict[str, Any], table: str, count: int) -> None:
    """Share each row among several, so that the table has `count` and its totals stay as they were."""
    names = [row["name"] for row in data[table]]
    parts = {name: len(range(position, count, len(names))) for position, name in enumerate(names)}
    reference, dependants = _ROWS_OF.get(table, ("", ()))
    for name, field in ((table, "name"), *((dependant, reference) for dependant in dependants)):
        data[name] = [
            _share(row, parts[row[field]]) | {field: f"{row[field]} {n}" if n else row[field]}
            for row in data[name]
            for n in range(parts[row[field]])
        ]


def _share(row: dict[str, Any], parts: int) -> dict[str, Any]:
    def divided(value: Any) -> Any:
        return {year: amount / parts for year, amount in value.items()} if isinstance(value, dict) else value / parts

    return {field: divided(value) if field in _AMOUNTS and value is not None else value for field, value in row.items()}


def _lengthen(data: dict[str, Any], years: int) -> None:
    """Whatever is typed in the last year runs on."""
    last, new_last = data["timeline"]["last_year"], data["timeline"]["start"].year + years - 1
    data["timeline"]["last_year"] = new_last
    for row in (row for table in data.values() if isinstance(table, list) for row in table):
        for field, value in row.items():
            if isinstance(value, dict) and last in value:
                row[field] = value | dict.fromkeys(range(last, new_last + 1), value[last])
