"""Writing the Rules sheet."""

from collections.abc import Sequence
from dataclasses import replace

from heatmodel.engine import Line
from heatmodel.engine.formula import column_name
from heatmodel.framework import sign_offs
from heatmodel.framework.phrases import in_words
from heatmodel.framework.sign_offs import SignOff
from heatmodel.workbook.layout import LABEL, YEAR_ROW
from heatmodel.workbook.writing import styles
from heatmodel.workbook.writing.canvas import Sheet
from heatmodel.workbook.writing.listing import RULED, Column, Listing
from heatmodel.workbook.writing.rules.grouping import Rule
from heatmodel.workbook.writing.rules.review import carried_over
from heatmodel.workbook.writing.wording import Wording

TITLE = "Each rule once, for a reviewer to sign off"
_HELP = (
    "Rows follow one rule if they have the same topic and their formulas have the same form. "
    "The row shown is the first of them, and each row of the workings names its rule.",
    "A source is that of the rule's topic. heatmodel's manual says where it departs from each source.",
    "Sign-offs are kept when you run this workbook again, or run the same project over this file. "
    "If a rule has changed, its sign-off is set aside at the foot of this sheet, and a note says so.",
)
_COLUMNS = (
    Column(sign_offs.RULE, 6),
    Column("Topic", 18),
    Column("Form", 22),
    Column("Row", 30),
    Column(sign_offs.WORDS, 50),
    Column("Source", 28),
    Column("Go to", 21),
    Column("Rows", 7, has_figures=True),
    Column(sign_offs.INITIALS, 9),
    Column(sign_offs.COMMENT, 30),
    Column(sign_offs.NOTE, 40),
    Column("Other rows that follow it", 48),
    Column(sign_offs.FINGERPRINT, 250),
)
_INSTANCE, _ROWS, _INITIALS, _COMMENT = range(6, 10)
_MOST_LABELS = 8
_SET_ASIDE = "Sign-offs set aside. Each returns if its rule does"


def write_rules(sheet: Sheet, rules: Sequence[Rule], wording: Wording, earlier: Sequence[SignOff]) -> None:
    project = sheet.canvas.banner.name
    sheet.top("Rules", project, status_columns=3)
    for row, text in enumerate(_HELP, YEAR_ROW):
        sheet.text(row, LABEL, text, styles.NOTE)
    top = YEAR_ROW + len(_HELP)
    listing, review = Listing(sheet, top, _COLUMNS), carried_over(earlier, rules, project)
    sheet.raw.set_column(len(_COLUMNS) - 1, len(_COLUMNS) - 1, 60, None, {"level": 1, "hidden": True})
    sheet.raw.autofilter(top, 0, top + len(rules), len(_COLUMNS) - 1)
    for rule in rules:
        line = rule.instance
        signed = review.signed.get(rule.number) or SignOff(rule.fingerprint, line.id, project)
        place = replace(wording.places[line], column=LABEL)
        others = [label for label in dict.fromkeys(other.label for other in rule.lines) if label != line.label]
        row = listing.add(
            [
                rule.name,
                rule.topic.name,
                "" if line in wording.described else _form(rule),
                wording.path(line),
                wording.formula(line),
                rule.topic.source,
                "",
                "",
                signed.initials,
                signed.comment,
                "\n".join(review.notes.get(rule.number, ())),
                _some(others),
                replace(signed, id=line.id, project=project).key,
            ]
        )
        sheet.link(row, _INSTANCE, place.address(), place.address(), RULED | {"indent": 1})
        sheet.value(row, _ROWS, len(rule.lines), RULED | styles.RIGHT)
        sheet.text(row, _INITIALS, signed.initials, styles.SIGN_OFF | styles.as_text(signed.initials))
        sheet.text(row, _COMMENT, signed.comment, styles.SIGN_OFF | styles.as_text(signed.comment))
    if review.set_aside:
        listing.next_row += 1
        listing.add(["", "", "", _SET_ASIDE], styles.SECTIONS[1])
    for old, reason in review.set_aside.items():
        listing.add(["", "", "", "", old.words, "", "", "", "", old.comment, reason, "", old.key])


def _form(rule: Rule) -> str:
    """The first row's formula with letters for the rows that it reads, so that it fits the others too."""
    if rule.is_total:
        return "Rows added or subtracted"
    letters: dict[Line, str] = {}
    assert rule.instance.expr is not None
    return in_words(rule.instance.expr, lambda line: letters.setdefault(line, column_name(len(letters)).lower()))


def _some(labels: Sequence[str]) -> str:
    more = len(labels) - _MOST_LABELS
    return "; ".join([*labels[:_MOST_LABELS], f"and {more} more"] if more > 1 else labels)
