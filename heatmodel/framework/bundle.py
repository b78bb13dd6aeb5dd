"""A light dataclass, for the lines that one sheet function hands to the next."""

from dataclasses import dataclass
from typing import TypeVar, dataclass_transform

_Class = TypeVar("_Class")


@dataclass_transform(eq_default=False, frozen_default=True)
def bundle(cls: type[_Class]) -> type[_Class]:
    """It has only a constructor, and the type checker keeps it frozen.

    There are about a hundred. Generating a frozen dataclass's other five methods for each would slow every command.
    """
    cls.__doc__ = cls.__doc__ or cls.__name__
    return dataclass(eq=False, repr=False)(cls)
