"""A benchmark's times and ratios, as Markdown tables."""

from dataclasses import dataclass, field

from runner import Timed


@dataclass
class Results:
    times: list[str] = field(default_factory=list)
    ratios: list[str] = field(default_factory=list)

    def time(self, label: str, run: Timed) -> None:
        self.times.append(f"| {label} | {run.seconds:.2f} |")

    def at_least(self, measure: str, figure: float, target: float) -> None:
        self.ratio(measure, figure, f"at least {target}", figure >= target)

    def at_most(self, measure: str, figure: float, target: float) -> None:
        self.ratio(measure, figure, f"at most {target}", figure <= target)

    def ratio(self, measure: str, figure: float, target: str, met: bool) -> None:
        self.ratios.append(f"| {measure} | {figure:.4g} | {target} | {'yes' if met else 'NO'} |")

    def print(self) -> None:
        print("| Contender | Seconds |", "|---|--:|", *self.times, "", sep="\n")
        print("| Measure | Figure | Target | Met |", "|---|--:|---|---|", *self.ratios, sep="\n")


def check(condition: bool, failure: str) -> None:
    if not condition:
        raise SystemExit(f"The comparison is void: {failure}.")
