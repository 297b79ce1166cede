"""What two hands, a vice and a lever can bend and twist cold. The limits are our own estimates."""

from windesigner.model.materials import STEEL, Material

BY_HAND_NM = 150.0
_SPREAD = 2.5  # widths for each radian of twist, which stretches the edges by 2 %
_FLOW = 300e6 / STEEL.strength_mpa  # Pa for each listed MPa: metal is sold above its least strength
_HARD_ALUMINIUM_MPA = 200.0


def bending_nm(material: Material, width_m: float, thickness_m: float) -> float:
    """The plastic moment σ·b·t²/4 of a flat section."""
    return _FLOW * material.strength_mpa * width_m * thickness_m**2 / 4


def twisting_nm(material: Material, width_m: float, thickness_m: float) -> float:
    """The plastic torque τ·t²·(3b − t)/6 of a flat section, with τ = σ/√3."""
    thin, wide = sorted((width_m, thickness_m))
    return float(_FLOW * material.strength_mpa / 3**0.5 * thin**2 * (3 * wide - thin) / 6)


def twist_length_m(width_m: float, angle_rad: float) -> float:
    """The least length over which a flat strip is twisted."""
    return _SPREAD * width_m * abs(angle_rad)


def cracks_cold(material: Material) -> bool:
    """Whether it is a hardened aluminium, such as 6082 T6."""
    return material.family == "aluminium" and material.strength_mpa > _HARD_ALUMINIUM_MPA
