"""Carrying a reviewer's sign-offs over to the rules of a new run.

A sign-off that is not in force is kept whole, at the foot of the sheet. Each run writes the notes afresh from those, so
a note cannot drift from rule to rule, and a sign-off returns if its rule does.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from heatmodel.framework.sign_offs import SignOff
from heatmodel.workbook.writing.rules.grouping import Rule, form_in, kind_of

_OVERRULED = "-overruled"
"""It ends the fingerprint of a sign-off that gave way to a later one, which must not return."""


@dataclass
class Review:
    signed: dict[int, SignOff] = field(default_factory=dict)
    notes: dict[int, list[str]] = field(default_factory=dict)
    """These two are by the rule's number."""
    set_aside: dict[SignOff, str] = field(default_factory=dict)
    """Each with the reason."""


def carried_over(earlier: Sequence[SignOff], rules: Sequence[Rule], project: str) -> Review:
    """`earlier` has the most recent first."""
    review = Review()
    if not earlier:
        return review
    unchanged = {rule.fingerprint: rule for rule in rules}
    lapsed: list[SignOff] = []
    for old in earlier:
        rule = unchanged.get(old.fingerprint) if old.is_for(project) else None
        if rule is None:
            lapsed.append(old)
            continue
        kept = review.signed.setdefault(rule.number, old)
        if old.comment not in kept.comment or old.initials not in kept.initials:
            lapsed.append(replace(old, fingerprint=old.fingerprint + _OVERRULED))
    for number, kept in review.signed.items():
        if kept.former_name:
            review.notes[number] = [f'Signed when the project was named "{kept.former_name}".']

    by_form = {form_in(rule.fingerprint): rule for rule in rules}
    by_kind = {kind_of(line.id): rule for rule in reversed(rules) for line in rule.lines}
    by_id = {line.id: rule for rule in rules for line in rule.lines}
    for old in dict.fromkeys(lapsed):
        same_form = by_form.get(form_in(old.fingerprint))
        rule = same_form or by_id.get(old.id) or by_kind.get(kind_of(old.id))
        reason = _reason(old, project, rule, rule is same_form)
        review.set_aside[old] = reason
        if rule and (rule.number not in review.signed or old.fingerprint.endswith(_OVERRULED)):
            review.notes.setdefault(rule.number, []).append(reason)
    return review


def _reason(old: SignOff, project: str, rule: Rule | None, has_same_form: bool) -> str:
    comment = " ".join(old.comment.split())
    sign_off = "the sign-off" + (f" by {old.initials}" if old.initials else "") + (f' ("{comment}")' if comment else "")
    if old.project and not old.is_for(project):
        return f'The earlier workbook was of another project, "{old.project}", which cleared {sign_off}.'
    if old.fingerprint.endswith(_OVERRULED):
        return f"An older copy of the workbook had {sign_off}."
    if rule is None:
        return f"No row follows the rule now, which set aside {sign_off}."
    change = "The rows that follow the rule, or those that they read, have" if has_same_form else "The rule has"
    return f"{change} changed, which cleared {sign_off}. It read: {old.words}"
