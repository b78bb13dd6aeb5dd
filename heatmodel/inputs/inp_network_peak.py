"""INP_EBalance: the peak that the plant has to meet."""

from typing import Annotated

from heatmodel.forms.form import Block, Record
from heatmodel.forms.specs import Share
from heatmodel.inputs.common import EBALANCE


class NetworkPeak(Record):
    diversity: Annotated[
        float | None,
        Share(
            "Diversity factor",
            "The network's peak as a share of the sum of its customers' peaks, which do not all come at once.",
            above=0,
            blank="100%",
        ),
    ] = None


class NetworkPeakInputs(Record):
    network_peak: Annotated[
        NetworkPeak,
        Block(
            EBALANCE, "2 Energy generating plant", "Network peak", "It is set against the plant's capacity.", since=2
        ),
    ] = NetworkPeak()
