// Lines over time, as shares or counts, with a choice of lines and each period's headlines.

const DASHES = ["solid", "dashed", "dotted"];

const whole = (count) => count.toLocaleString("en");
const figures = (line, step, i) =>
  `${whole(line.counts[i])} of ${whole(step.articles)} article${step.articles === 1 ? "" : "s"}, ` +
  `share ${percent(line.shares[i])}`;
const periodName = ({ unit }, step) => step.at + (step.partial ? `, a partial ${unit}` : "");

// Each line keeps its own colour if that is free. Beyond the colours, lines are dashed.
function styles(lines) {
  const taken = new Map();
  const isFree = (slot) => ![...taken.values()].includes(slot);
  const shown = lines.filter((line) => line.shown);
  shown.forEach((line) => isFree(line.colour % COLOURS.length) && taken.set(line, line.colour % COLOURS.length));
  shown.forEach((line) => taken.has(line) || taken.set(line, [...shown.keys()].find(isFree)));
  return shown.map((line) => ({
    line,
    color: COLOURS[taken.get(line) % COLOURS.length],
    type: DASHES[Math.floor(taken.get(line) / COLOURS.length) % DASHES.length],
  }));
}

function time(description, width) {
  const { steps, lines, measure = "shares", picked } = description;
  const drawn = styles(lines);
  const tip = (hovered) => {
    const i = hovered[0].data.step;
    return i === undefined
      ? ["No articles"]
      : [periodName(description, steps[i]), ...drawn.map(({ line }) => `${isolated(line.name)}: ${figures(line, steps[i], i)}`)];
  };
  const mark = picked && {
    silent: true,
    symbol: "none",
    label: { show: false },
    lineStyle: { color: css("--ink"), type: "solid" },
    data: [{ xAxis: picked }],
  };
  return {
    useUTC: true,
    grid: { left: 4, right: 16, top: 12, bottom: 4, containLabel: true },
    tooltip: { ...tooltip("axis", tip), showContent: width > 500 },
    xAxis: timeAxis(),
    yAxis: {
      type: "value",
      minInterval: measure === "counts" ? 1 : 0,
      axisLabel: { formatter: measure === "counts" ? whole : percent, color: css("--faint") },
      splitLine: { lineStyle: { color: css("--rule") } },
    },
    series: drawn.map(({ line, color, type }, number) => ({
      name: line.name,
      type: "line",
      color,
      lineStyle: { type },
      symbol: "circle",
      symbolSize: Math.max(2, Math.min(8, width / steps.length / 3)),
      markLine: number === 0 ? mark : undefined,
      data: steps.flatMap((step, i) => [
        { value: [step.at, line[measure][i]], step: i, ...(step.partial && { symbol: "emptyCircle", symbolSize: 8 }) },
        ...(step.gap ? [{ value: [step.gap, null] }] : []),
      ]),
    })),
  };
}

function timeTools(description, chart, element, draw) {
  const { steps, lines, unit, table } = description;
  const find = (selector) => element.parentElement.querySelector(selector);
  const [lineChoice, stepChoice] = element.parentElement.querySelectorAll("select");
  const measures = element.parentElement.querySelectorAll("[data-measure]");
  const nearest = (items, distance) => items.reduce((best, item) => (distance(item) < distance(best) ? item : best));

  const redraw = () => {
    const keys = styles(lines).map(({ line, color, type }) => {
      const key = make("button", { type: "button", title: "Hide this line" }, make("i", {}), make("bdi", {}, line.name));
      key.firstChild.style.borderTop = `3px ${type} ${color}`;
      key.addEventListener("click", () => {
        line.shown = false;
        redraw();
      });
      return key;
    });
    find(".legend").replaceChildren(...keys);
    draw();
  };

  const pick = () => {
    const line = lines[lineChoice.value];
    const i = stepChoice.value;
    description.picked = steps[i]?.at;
    if (line) {
      line.shown = true;
    }
    redraw();
    find(".headlines").hidden = !line || !steps[i];
    if (line && steps[i]) {
      const heading = [make("bdi", {}, line.name), ` · ${periodName(description, steps[i])} · ${figures(line, steps[i], i)}`];
      const whyNone = line.counts[i] ? `This page has no room for these headlines. ${table}` : `No article of this ${unit} is about it.`;
      showHeadlines(find(".headlines"), `${line.key}/${steps[i].at}`, heading, whyNone);
    }
  };

  lineChoice.append(...lines.map((line, i) => new Option(line.name, i)));
  stepChoice.append(...steps.map((step, i) => new Option(step.at, i)));
  lineChoice.addEventListener("change", pick);
  stepChoice.addEventListener("change", () => {
    lineChoice.value ||= 0;
    pick();
  });
  for (const button of measures) {
    button.addEventListener("click", () => {
      description.measure = button.dataset.measure;
      measures.forEach((other) => (other.ariaPressed = String(other === button)));
      draw();
    });
  }
  // Anywhere in the chart, since a dot is too small for a finger.
  chart.getZr().on("click", ({ offsetX, offsetY }) => {
    const shown = lines.filter((line) => line.shown);
    if (shown.length > 0) {
      const [moment, height] = chart.convertFromPixel("grid", [offsetX, offsetY]);
      const i = steps.indexOf(nearest(steps, (step) => Math.abs(Date.parse(step.at) - moment)));
      const line = nearest(shown, (it) => Math.abs(it[description.measure ?? "shares"][i] - height));
      lineChoice.value = lines.indexOf(line);
      stepChoice.value = i;
      pick();
    }
  });
  redraw();
}
