"""Writing the Rules sheet."""

from collections.abc import Sequence
from dataclasses import replace

from heatmodel.framework import sign_offs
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
    "Rows follow one rule if their formulas have the same form. The words are those of the row that is linked to, "
    "and each row of the workings names its rule.",
    "A source is that of the rule's topic. heatmodel's manual says where it departs from each source.",
    "Sign-offs are kept when you run this workbook again, or run its inputs over this file. "
    "If a rule has changed, its sign-off is cleared and a note says so.",
)
_COLUMNS = (
    Column("Rule", 6),
    Column("Topic", 14),
    Column("Row", 30),
    Column(sign_offs.WORDS, 50),
    Column("Source", 28),
    Column("Go to", 21),
    Column("Rows", 7, has_figures=True),
    Column(sign_offs.INITIALS, 9),
    Column(sign_offs.COMMENT, 30),
    Column(sign_offs.NOTE, 40),
    Column("Other rows that follow it", 48),
    Column(sign_offs.FINGERPRINT, 100),
)
_INSTANCE, _ROWS, _INITIALS, _COMMENT = range(5, 9)
_MOST_LABELS, _MOST_TOPICS = 5, 3


def write_rules(sheet: Sheet, rules: Sequence[Rule], wording: Wording, earlier: Sequence[SignOff]) -> None:
    sheet.top("Rules", sheet.canvas.banner.name, status_columns=3)
    for row, text in enumerate(_HELP, YEAR_ROW):
        sheet.text(row, LABEL, text, styles.NOTE)
    top = YEAR_ROW + len(_HELP)
    listing, review = Listing(sheet, top, _COLUMNS), carried_over(earlier, rules)
    sheet.raw.set_column(len(_COLUMNS) - 1, len(_COLUMNS) - 1, 60, None, {"level": 1, "hidden": True})
    sheet.raw.autofilter(top, 0, top + len(rules), len(_COLUMNS) - 1)
    for rule in rules:
        line, signed = rule.instance, review.signed.get(rule.number, SignOff("", "", ""))
        place = replace(wording.places[line], column=LABEL)
        others = [label for label in dict.fromkeys(other.label for other in rule.lines) if label != line.label]
        row = listing.add(
            [
                rule.name,
                _some([topic.name for topic in rule.topics], _MOST_TOPICS),
                wording.path(line),
                wording.formula(line),
                _some([topic.source for topic in rule.topics], _MOST_TOPICS, "\n"),
                "",
                "",
                signed.initials,
                signed.comment,
                "\n".join(review.notes.get(rule.number, ())),
                _some(others, _MOST_LABELS),
                f"{rule.fingerprint} {line.id}",
            ]
        )
        sheet.link(row, _INSTANCE, place.address(), place.address(), RULED | {"indent": 1})
        sheet.value(row, _ROWS, len(rule.lines), RULED | styles.RIGHT)
        sheet.text(row, _INITIALS, signed.initials, styles.SIGN_OFF | styles.as_text(signed.initials))
        sheet.text(row, _COMMENT, signed.comment, styles.SIGN_OFF | styles.as_text(signed.comment))
    if review.unused:
        listing.next_row += 1
        listing.add(["", "", "Signed, but no row follows it now"], styles.SECTIONS[1])
    for old in review.unused:
        listing.add(
            ["", "", "", old.words, "", "", "", old.initials, old.comment, "", "", f"{old.fingerprint} {old.id}"]
        )


def _some(texts: Sequence[str], most: int, separator: str = "; ") -> str:
    return separator.join([*texts[:most], f"and {len(texts) - most} more"] if len(texts) > most + 1 else texts)
