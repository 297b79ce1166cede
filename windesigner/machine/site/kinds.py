"""Chooses among the kinds of site."""

from typing import assert_never

from windesigner.machine.cache import cached
from windesigner.machine.site.atlas import AtlasLocation
from windesigner.machine.site.series import SeriesLocation
from windesigner.machine.site.statistics import FrequencyLocation, MonthlyLocation, WeibullLocation
from windesigner.model.site import (
    AtlasSite,
    FrequencySite,
    MonthlySite,
    SeriesSite,
    Site,
    WeibullSite,
)

AnyLocation = WeibullLocation | MonthlyLocation | FrequencyLocation | AtlasLocation | SeriesLocation


@cached
def location_of(spec: Site) -> AnyLocation:
    match spec:
        case WeibullSite():
            return WeibullLocation(spec)
        case MonthlySite():
            return MonthlyLocation(spec)
        case FrequencySite():
            return FrequencyLocation(spec)
        case AtlasSite():
            return AtlasLocation(spec)
        case SeriesSite():
            return SeriesLocation(spec)
    assert_never(spec)
