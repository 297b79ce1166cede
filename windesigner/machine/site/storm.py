"""The storm that the machine must bear, and the turbulence of its everyday wind."""

from dataclasses import dataclass

from numpy.typing import ArrayLike

from windesigner.machine.site.location import Location
from windesigner.machine.site.statistics import WeibullLocation
from windesigner.model.site import WeibullSite
from windesigner.model.site_base import HIGHEST_GUST_M_S
from windesigner.physics.arrays import Floats
from windesigner.physics.constants import TOP_WIND_M_S
from windesigner.physics.site import storms
from windesigner.text.message import Message, msg, msg_in


@dataclass(frozen=True)
class Storm:
    """Winds at the hub. It compares by value, so results can be cached on it."""

    gust_m_s: float  # V_e50: three seconds, once in 50 years
    mean_m_s: float  # V_ave: the yearly mean that goes with it, or the site's if that is more
    intensity_at_15: float
    hub_height_m: float
    origin: Message  # where the gust comes from, to stand alone in brackets: "wind class III"

    @property
    def top_m_s(self) -> float:
        """The wind up to which loads are taken: a mild storm does not lower it."""
        return max(TOP_WIND_M_S, self.gust_m_s)

    @property
    def reference_m_s(self) -> float:
        """V_ref: the mean over ten minutes, once in 50 years."""
        return self.gust_m_s / storms.GUST_OVER_REFERENCE

    @property
    def yearly_gust_m_s(self) -> float:
        return storms.YEARLY_GUST_SHARE * self.gust_m_s

    @property
    def design_m_s(self) -> float:
        return storms.DESIGN_OVER_MEAN * self.mean_m_s

    def sigma_m_s(self, wind_m_s: ArrayLike) -> Floats:
        """The standard deviation of the wind about a mean over ten minutes."""
        return storms.turbulence_sigma(wind_m_s, self.intensity_at_15)


def storm_at(location: Location | None) -> Storm:
    """The storm of a site. With none, it is that of a site with every value at its default."""
    location = location or WeibullLocation(WeibullSite())
    site = location.spec
    mean = location.year.mean_m_s if location.year else WeibullSite().mean_wind_m_s
    is_chosen = site.wind_class != "by_mean_wind"
    name = site.wind_class if is_chosen else storms.class_for(mean)
    if site.storm_gust_m_s is not None:
        gust, origin = site.storm_gust_m_s, msg_in("storm gust", "as given")
    elif name:
        gust = storms.GUST_OVER_REFERENCE * storms.REFERENCE_WINDS_M_S[name]
        origin = (
            msg("wind class {numeral}", numeral=name)
            if is_chosen
            else msg("wind class {numeral}, assumed from the mean wind", numeral=name)
        )
    else:
        gust = storms.GUST_OVER_REFERENCE * storms.REFERENCE_OVER_MEAN * mean
        gust, origin = min(gust, HIGHEST_GUST_M_S), msg("assumed from the mean wind, above class I")
    usual = gust / storms.GUST_OVER_REFERENCE / storms.REFERENCE_OVER_MEAN
    return Storm(gust, max(usual, mean), site.turbulence_intensity, site.hub_height_m, origin)
