"""An older place to import from."""

from windesigner.analysis.chain import with_comparison

__all__ = ["with_comparison"]
