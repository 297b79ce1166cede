"""An older place to import from."""

from windesigner.analysis.chain import with_strength
from windesigner.analysis.strength.margins import margins_of

__all__ = ["margins_of", "with_strength"]
