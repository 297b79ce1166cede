"""Sites known by statistics: a mean wind, one for each month, or a frequency table."""

import numpy as np

from windesigner.machine.site.location import Location, Wind, mixed_wind, weibull_wind
from windesigner.model.site import FrequencySite, MonthlySite, WeibullSite
from windesigner.physics.site.wind_statistics import DAYS_IN_MONTH, class_exceedance


class WeibullLocation(Location):
    year: Wind

    def __init__(self, spec: WeibullSite) -> None:
        super().__init__(spec)
        self.year = weibull_wind(spec.mean_wind_m_s * self.hub_factor, spec.weibull_k)


class MonthlyLocation(Location):
    """The shape k holds within each month, so the year as a whole varies a little more."""

    def __init__(self, spec: MonthlySite) -> None:
        super().__init__(spec)
        winds = [weibull_wind(m * self.hub_factor, spec.weibull_k) for m in spec.monthly_means_m_s]
        self.months = dict(enumerate(winds, start=1))
        self.year = mixed_wind(winds, DAYS_IN_MONTH)


class FrequencyLocation(Location):
    spec: FrequencySite

    def __init__(self, spec: FrequencySite) -> None:
        super().__init__(spec)
        if spec.shares:
            tops, shares = np.array(spec.up_to_m_s) * self.hub_factor, np.array(spec.shares)
            middles = tops - np.diff(tops, prepend=0) / 2
            self.year = Wind(float(middles @ shares / shares.sum()), class_exceedance(tops, shares))
            self.rose = self._rose_of(spec.sectors)
