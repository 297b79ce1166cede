"""An older place to import from."""

from windesigner.analysis.chain import with_tower

__all__ = ["with_tower"]
