"""A reviewer's sign-offs, as the Rules sheet holds them. The workbook's reader and its writer share this."""

import json
from dataclasses import dataclass

SHEET = "Rules"
UNSIGNED = "Written with no sign-offs"
"""In the file's properties. While nobody has saved the file, it spares a later run from reading the sheet."""
RULE, INITIALS, COMMENT, NOTE, WORDS = "Rule", "Initials", "Comment", "Note", "In words"
FINGERPRINT = "Fingerprint"
"""This column holds each sign-off's `key`."""

_SCENARIO = ", scenario: "
_NAME_COMPARED = 100
"""A scenario cuts a very long name short."""


@dataclass(frozen=True)
class SignOff:
    fingerprint: str
    """Of the rule as it was when it was signed."""
    id: str
    """One of the lines that followed it."""
    project: str
    former_name: str = ""
    """What the project was called when it was signed, if it has been renamed since."""
    initials: str = ""
    comment: str = ""
    words: str = ""

    @property
    def is_typed(self) -> bool:
        return bool(self.initials or self.comment)

    @property
    def key(self) -> str:
        """What the next run needs and a reader does not."""
        return json.dumps(
            [self.fingerprint, self.id, self.project, self.former_name, self.initials], ensure_ascii=False
        )

    @classmethod
    def from_key(cls, key: str) -> "SignOff":
        """One that has been typed over belongs to no rule."""
        try:
            parts = json.loads(key)
        except ValueError:
            parts = None
        return cls(*map(str, parts)) if isinstance(parts, list) and len(parts) == 5 else cls("", "", "")

    def is_for(self, project: str) -> bool:
        """A project's scenarios count as the project."""
        one, other = (name.partition(_SCENARIO)[0][:_NAME_COMPARED] for name in (self.project, project))
        return one.casefold().split() == other.casefold().split()
