"""Carrying a reviewer's sign-offs over to the rules of a new run."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from heatmodel.framework.sign_offs import SignOff
from heatmodel.workbook.writing.rules.grouping import Rule, kind_of


@dataclass
class Review:
    signed: dict[int, SignOff] = field(default_factory=dict)
    notes: dict[int, list[str]] = field(default_factory=dict)
    """These two are by the rule's number."""
    unused: list[SignOff] = field(default_factory=list)
    """Sign-offs of rules that no row follows now. They are kept, in case those rows come back."""

    def note(self, rule: Rule, text: str) -> None:
        notes = self.notes.setdefault(rule.number, [])
        notes += [part for part in text.split("\n") if part and part not in notes]


def carried_over(earlier: Sequence[SignOff], rules: Sequence[Rule]) -> Review:
    """`earlier` has the most recent first. Nothing that a reviewer typed is lost without a note."""
    review = Review()
    if not earlier:
        return review
    unchanged = {rule.fingerprint: rule for rule in rules}
    by_kind = {kind_of(line.id): rule for rule in reversed(rules) for line in rule.lines}
    by_id = {line.id: rule for rule in rules for line in rule.lines}
    for old in earlier:
        if old.is_typed and (rule := unchanged.get(old.fingerprint)):
            kept = review.signed.setdefault(rule.number, old)
            if old.comment not in kept.comment or old.initials not in kept.initials:
                review.note(rule, f"An older copy of the workbook had the sign-off{_quoted(old)}.")
    for old in earlier:
        rule = unchanged.get(old.fingerprint) or by_id.get(old.id) or by_kind.get(kind_of(old.id))
        if rule is None:
            review.unused += [old] if old.is_typed and old not in review.unused else []
        elif not old.is_typed:
            # A note stays until the rule is signed again.
            review.note(rule, "" if rule.number in review.signed else old.note)
        elif old.fingerprint != rule.fingerprint and (old.comment or rule.number not in review.signed):
            review.note(rule, f"The rule has changed, which cleared the sign-off{_quoted(old)}. It read: {old.words}")
    return review


def _quoted(old: SignOff) -> str:
    comment = " ".join(old.comment.split())
    return (f" by {old.initials}" if old.initials else "") + (f' ("{comment}")' if comment else "")
