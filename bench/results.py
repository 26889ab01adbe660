"""A benchmark's times and other figures, as Markdown tables."""

from dataclasses import dataclass, field

from runner import Timed


@dataclass
class Results:
    times: list[str] = field(default_factory=list)
    figures: list[str] = field(default_factory=list)

    def time(self, label: str, run: Timed) -> None:
        self.times.append(f"| {label} | {run.seconds:.2f} |")

    def figure(self, measure: str, figure: float) -> None:
        self.figures.append(f"| {measure} | {figure:.4g} |")

    def print(self) -> None:
        if self.times:
            print("| Contender | Seconds |", "|---|--:|", *self.times, "", sep="\n")
        print("| Measure | Figure |", "|---|--:|", *self.figures, sep="\n")


def check(condition: bool, failure: str) -> None:
    if not condition:
        raise SystemExit(f"The comparison is void: {failure}.")
