"""A reviewer's sign-offs, as the Rules sheet holds them. The workbook's reader and its writer share this."""

from dataclasses import dataclass

SHEET = "Rules"
INITIALS, COMMENT, NOTE, WORDS = "Initials", "Comment", "Note", "In words"
FINGERPRINT = "Fingerprint"
"""This column holds a rule's fingerprint and an id, with a space between them."""


@dataclass(frozen=True)
class SignOff:
    fingerprint: str
    """Of the rule as it was when it was signed."""
    id: str
    """One of the lines that followed it."""
    words: str
    initials: str = ""
    comment: str = ""
    note: str = ""
    """What an earlier run said of it."""

    @property
    def is_typed(self) -> bool:
        return bool(self.initials or self.comment)
