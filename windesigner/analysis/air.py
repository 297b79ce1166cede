"""Tells of a version 1 file whose air is now read differently."""

from windesigner.machine.air import site_air
from windesigner.model.project import Project
from windesigner.notices import Notice, Remedy
from windesigner.physics.site.atmosphere import air_properties
from windesigner.text.message import Message, msg, sentences
from windesigner.text.quantities import Quantity as Q

# Lesser changes are not told. The default air is within 0.4 % of version 1's in both.
_DENSITY_CHANGE, _VISCOSITY_CHANGE = 0.01, 0.05
MARK = "site.version_1_air"


def version_1_differs(project: Project) -> bool:
    """Whether version 1 would have taken other air for this design."""
    return any(_changes(project))


def air_notices(project: Project) -> tuple[Notice, ...]:
    """One stands until the user chooses between the two airs, or they come to agree."""
    if not (project.site and project.site.version_1_air and version_1_differs(project)):
        return ()
    densities = _version_1_air(project)[0], site_air(project).density_kg_m3
    old, new = (Q.DENSITY.of(each, ".3f") for each in densities)
    sea_level = Q.LENGTH.of(0, "g")
    denser, stickier = _changes(project)
    explanation = sentences(
        msg(
            "This design comes from a version 1 file whose site has a temperature and no altitude. "
            "Version 1 ignored the given air and took that of sea level, {old}. The given air is "
            "now used, which has {new} at that temperature.",
            old=old,
            new=new,
        ),
        _effect_on_power(denser),
        msg("The air's viscosity differs, and with it the Reynolds numbers and the airfoils' drag.")
        if stickier
        else "",
        msg(
            "Give the site's altitude, or {sea_level} to keep the air of version 1.",
            sea_level=sea_level,
        ),
    )
    keep = Remedy(
        msg("Keep the air of version 1, {density}", density=old),
        {"site.altitude_m": 0.0, MARK: False},
        msg("The site's altitude becomes {sea_level}.", sea_level=sea_level),
    )
    accept = Remedy(msg("Accept the new air, {density}", density=new), {MARK: False})
    title = msg("The air is now read differently")
    return (
        Notice(
            "air_read_differently",
            "warning",
            "air.density_kg_m3",
            title,
            explanation,
            remedies=(keep, accept),
        ),
    )


def _version_1_air(project: Project) -> tuple[float, float]:
    """Its density and viscosity. With a temperature and no altitude, it stood at sea level."""
    site, air = project.site, site_air(project)
    if site is None or site.altitude_m is not None or site.temperature_c is None:
        return air.density_kg_m3, air.kinematic_viscosity_m2_s
    return air_properties(0.0, site.temperature_c)


def _changes(project: Project) -> tuple[float, float]:
    """The shares by which the density and the viscosity have risen; 0 for one not worth telling."""
    (density, viscosity), now = _version_1_air(project), site_air(project)
    denser = now.density_kg_m3 / density - 1
    stickier = now.kinematic_viscosity_m2_s / viscosity - 1
    return (
        denser if abs(denser) >= _DENSITY_CHANGE else 0.0,
        stickier if abs(stickier) >= _VISCOSITY_CHANGE else 0.0,
    )


def _effect_on_power(denser: float) -> Message:
    share = Q.FRACTION.of(abs(denser), ".0f")
    if denser > 0:
        return msg(
            "At any speed, the wind therefore has {share} more power and force.", share=share
        )
    if denser < 0:
        return msg(
            "At any speed, the wind therefore has {share} less power and force.", share=share
        )
    return msg("That hardly changes the power in the wind.")
