"""What a run may ask of its workbook, besides the model."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Options:
    protect: bool = False
    """Lock every cell but the inputs, the drop-downs and the sign-offs."""
    version: str = ""
    note: str = ""
    """These two are for the run's entry in the log."""
