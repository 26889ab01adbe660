// The ECharts options of each kind of chart. In all of these scripts, users' text reaches the page
// only as textContent or as canvas text, never as markup.

// The Okabe-Ito colours, which colour-blind readers can tell apart.
const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#8a8a8a"];
const DAY = 86400000;
const BAR_HEIGHT = 26;
const CELL_HEIGHT = 40;
const SPAN_HEIGHT = 18;
const AXIS_HEIGHT = 28;
const LETTER_WIDTH = 7;
const NETWORK_HEIGHT = 620;
const MOST_LABELS = 300;

const css = (name) => getComputedStyle(document.documentElement).getPropertyValue(name).trim();
const isWeb = (url) => /^https?:\/\//i.test(url);
// Otherwise the figures after a name in Arabic or Hebrew would be drawn into it.
const isolated = (name) => `\u2068${name}\u2069`;
const percent = (share) => `${Number((100 * share).toPrecision(3))}%`;

function tooltip(trigger, lines) {
  const formatter = (hovered) => {
    const box = document.createElement("div");
    box.style.whiteSpace = "pre-line";
    box.textContent = lines(hovered).join("\n");
    return box;
  };
  return { trigger, formatter, confine: true };
}

function timeAxis() {
  return {
    type: "time",
    minInterval: DAY,
    boundaryGap: ["2%", "2%"],
    axisLabel: {
      hideOverlap: true,
      color: css("--faint"),
      formatter: { year: "{yyyy}", month: "{MMM}", day: "{d} {MMM}" },
    },
  };
}

function shares({ series }) {
  const lines = (hovered) => {
    const known = hovered.filter((item) => item.data.detail);
    return known.length === 0
      ? ["No data"]
      : [known[0].value[0], ...known.map((item) => `${isolated(item.seriesName)}: ${item.data.detail}`)];
  };
  return {
    useUTC: true,
    color: COLOURS,
    grid: { left: 4, right: 24, top: 44, bottom: 4, containLabel: true },
    legend: { type: "scroll", left: 0, textStyle: { color: css("--ink") } },
    tooltip: tooltip("axis", lines),
    xAxis: timeAxis(),
    yAxis: {
      type: "value",
      axisLabel: { formatter: percent, color: css("--faint") },
      splitLine: { lineStyle: { color: css("--rule") } },
    },
    series: series.map(({ name, points }) => ({
      name,
      type: "line",
      symbol: "circle",
      symbolSize: points.length > 100 ? 4 : 8,
      data: points.map(({ at, value, detail }) => ({ value: [at, value], detail })),
    })),
  };
}

function bars({ bars: rows, colour }, width) {
  const labelWidth = Math.min(Math.max(200, 0.3 * width), 0.46 * width);
  return {
    color: [COLOURS[colour % COLOURS.length]],
    grid: { left: labelWidth + 12, right: 96, top: 0, bottom: 0 },
    tooltip: tooltip("item", (bar) => [bar.name, rows[bar.dataIndex].detail]),
    xAxis: { type: "value", max: "dataMax", show: false },
    yAxis: {
      type: "category",
      inverse: true,
      data: rows.map((row) => row.at),
      axisTick: { show: false },
      axisLine: { show: false },
      axisLabel: { width: labelWidth, overflow: "truncate", color: css("--ink") },
    },
    series: {
      type: "bar",
      data: rows.map((row) => row.value),
      label: {
        show: true,
        position: "right",
        color: css("--faint"),
        formatter: (bar) => rows[bar.dataIndex].detail,
      },
    },
  };
}

// Where each dot is drawn, in pixels at no zoom.
function places(dots, width) {
  const fit = (axis, length, margin) => {
    const least = dots.reduce((low, dot) => Math.min(low, dot[axis]), Infinity);
    const range = dots.reduce((high, dot) => Math.max(high, dot[axis] - least), 0);
    return (dot) => margin + (length - 2 * margin) * (range ? (dot[axis] - least) / range : 0.5);
  };
  const [x, y] = [fit("x", width, 64), fit("y", NETWORK_HEIGHT, 36)];
  return dots.map((dot) => [x(dot), y(dot)]);
}

function network({ dots, ties }, width) {
  const heaviestFirst = [...dots].sort((a, b) => b.weight - a.weight);
  const labelled = new Set(heaviestFirst.slice(0, MOST_LABELS));
  const largest = Math.max(16, Math.min(40, width / (2 * Math.sqrt(dots.length))));
  const hued = COLOURS.length - 1;
  const colour = ({ group }) =>
    group < 0 ? COLOURS[hued] : group < hued ? COLOURS[group] : `hsl(${(group * 137) % 360}, 40%, 52%)`;
  const nodes = places(dots, width).map(([x, y], i) => ({
    id: String(i),
    x,
    y,
    symbolSize: Math.max(3, largest * Math.sqrt(dots[i].weight / heaviestFirst[0].weight)),
    itemStyle: dots[i].hollow
      ? { color: css("--paper"), borderColor: colour(dots[i]), borderWidth: 2 }
      : { color: colour(dots[i]) },
    label: { show: labelled.has(dots[i]) },
  }));
  // ECharts stretches the nodes' bounding box over the chart, so these two keep circles round.
  const corners = [[0, 0], [width, NETWORK_HEIGHT]].map(([x, y]) => ({ id: `at ${x}`, x, y, symbol: "none" }));
  return {
    tooltip: tooltip("item", ({ dataIndex }) => [dots[dataIndex].name, dots[dataIndex].detail]),
    series: {
      type: "graph",
      left: 0,
      right: 0,
      top: 0,
      bottom: 0,
      roam: true,
      scaleLimit: { min: 0.5, max: 64 },
      nodeScaleRatio: 0.15,
      data: [...nodes, ...corners],
      links: ties.map(({ source, target }) => ({
        source,
        target,
        tooltip: { show: false },
        lineStyle: { color: colour(dots[source].group === dots[target].group ? dots[source] : { group: -1 }) },
      })),
      lineStyle: { opacity: ties.length > 1000 ? 0.12 : 0.4 },
      label: {
        position: "bottom",
        distance: 0,
        padding: dots.length > 100 ? 6 : 2,
        color: css("--ink"),
        textBorderColor: css("--paper"),
        textBorderWidth: 3,
        formatter: ({ dataIndex }) => dots[dataIndex]?.name ?? "",
      },
      labelLayout: { hideOverlap: true },
      emphasis: { focus: "adjacency", label: { show: true } },
    },
  };
}

function networkTools({ dots }, chart, element) {
  const tools = element.previousElementSibling;
  const answer = tools.querySelector("output");
  const plain = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().trim();
  const zoom = () => chart.getOption().series[0].zoom;
  const look = (view) => chart.setOption({ series: view });
  const whole = () => look({ zoom: 1, center: [element.clientWidth / 2, NETWORK_HEIGHT / 2] });

  tools.querySelector("input").addEventListener("input", ({ target: { value } }) => {
    const wanted = plain(value);
    const exact = (dot) => plain(dot.name) === wanted;
    const found = dots
      .filter((dot) => wanted && plain(dot.name).includes(wanted))
      .sort((a, b) => exact(b) - exact(a) || b.weight - a.weight);
    chart.dispatchAction({ type: "downplay", seriesIndex: 0 });
    if (found.length === 0) {
      answer.textContent = wanted && "No such page";
      whole();
      return;
    }
    const link = document.createElement(isWeb(found[0].url) ? "a" : "strong");
    Object.assign(link, { textContent: found[0].name, href: found[0].url, target: "_blank" });
    answer.replaceChildren(link, found.length > 1 ? ` and ${found.length - 1} more` : "");
    const dataIndex = dots.indexOf(found[0]);
    look({ zoom: Math.max(1.5, Math.sqrt(dots.length) / 12), center: places(dots, element.clientWidth)[dataIndex] });
    chart.dispatchAction({ type: "highlight", seriesIndex: 0, dataIndex });
  });
  for (const button of tools.querySelectorAll("button")) {
    const factor = Number(button.dataset.zoom);
    button.addEventListener("click", () => (factor ? look({ zoom: factor * zoom() }) : whole()));
  }
  chart.on("click", { dataType: "node" }, ({ dataIndex }) => {
    if (isWeb(dots[dataIndex].url)) {
      open(dots[dataIndex].url, "_blank", "noopener");
    }
  });
}

function spans({ spans: rows }, width) {
  const renderItem = (item, api) => {
    const [left, middle] = api.coord([api.value(0), item.dataIndex]);
    const right = Math.max(api.coord([api.value(1), item.dataIndex])[0], left + 4);
    const text = rows[item.dataIndex].name;
    const before = left > width - right;
    const room = Math.max(left, width - right) - 8;
    const inside = room < Math.min(right - left, echarts.format.getTextRect(text, "13px sans-serif").width);
    const half = inside ? 8 : 6;
    const bar = { x: left, y: middle - half, width: right - left, height: 2 * half, r: 2 };
    const name = {
      text,
      width: inside ? width - left - 8 : room,
      overflow: "truncate",
      x: inside ? left + 6 : before ? left - 6 : right + 6,
      y: middle,
      align: before && !inside ? "right" : "left",
      verticalAlign: "middle",
      fill: css("--ink"),
      fontSize: 13,
    };
    return {
      type: "group",
      children: [
        { type: "rect", shape: bar, style: { fill: COLOURS[1] } },
        { type: "text", style: name },
      ],
    };
  };
  const rule = { show: true, lineStyle: { color: css("--rule") } };
  return {
    useUTC: true,
    grid: { left: 16, right: 16, top: AXIS_HEIGHT, bottom: 0 },
    tooltip: tooltip("item", ({ dataIndex }) => [rows[dataIndex].name, rows[dataIndex].detail]),
    xAxis: { ...timeAxis(), position: "top", splitLine: rule },
    yAxis: { type: "category", inverse: true, show: false, data: rows.map((row, i) => i) },
    series: {
      type: "custom",
      renderItem,
      encode: { x: [0, 1], y: 2 },
      data: rows.map((row, i) => [Date.parse(row.from), Date.parse(row.until), i]),
    },
  };
}

// A click on a span opens its event, in the list below the chart.
function spanTools(description, chart, element) {
  chart.on("click", ({ dataIndex }) => {
    const event = element.closest(".wide")?.querySelector(".events").children[dataIndex];
    event?.scrollIntoView({ block: "center" });
    event?.querySelector("button:first-child[aria-expanded=false]")?.click();
  });
}

function curve({ points, marked }) {
  const faint = { color: css("--faint") };
  const picked = { symbolSize: 14, itemStyle: { color: COLOURS[1] } };
  const label = { show: true, position: "top", color: css("--ink"), formatter: `${marked} topics` };
  return {
    color: COLOURS,
    grid: { left: 4, right: 24, top: 32, bottom: 4, containLabel: true },
    tooltip: tooltip("axis", ([{ dataIndex }]) => [points[dataIndex].detail]),
    xAxis: { type: "log", logBase: 2, min: 1, axisLabel: faint, splitLine: { show: false } },
    yAxis: { type: "value", axisLabel: faint, splitLine: { lineStyle: { color: css("--rule") } } },
    series: {
      type: "line",
      symbol: "circle",
      symbolSize: 6,
      data: points.map(({ at, value }) => ({ value: [Number(at), value], ...(at === marked && { ...picked, label }) })),
    },
  };
}

function matrix({ names, scores }, width) {
  const labelWidth = Math.min(240, 0.4 * width);
  const numbered = names.map((name, i) => `${i + 1}. ${name}`);
  const cells = scores.flatMap(({ one, other, value, detail }) =>
    [[one, other], [other, one]].map((place) => ({ value: [...place, value], detail })));
  const axis = { type: "category", axisTick: { show: false }, axisLine: { show: false } };
  const roomy = (width - labelWidth) / names.length > 4.5 * LETTER_WIDTH;
  return {
    grid: { left: labelWidth + 12, right: 0, top: AXIS_HEIGHT, bottom: 0 },
    tooltip: tooltip("item", ({ data: { value: [x, y, score], detail } }) =>
      [numbered[y], numbered[x], `Score: ${score.toFixed(3)}`, detail]),
    xAxis: { ...axis, position: "top", data: names.map((name, i) => i + 1), axisLabel: { color: css("--ink") } },
    yAxis: {
      ...axis,
      inverse: true,
      data: numbered,
      axisLabel: { width: labelWidth, margin: labelWidth + 12, align: "left", overflow: "truncate", color: css("--ink") },
    },
    visualMap: { show: false, min: 0, max: 1, inRange: { color: COLOURS[0], colorAlpha: [0.06, 0.85] } },
    series: {
      type: "heatmap",
      data: cells,
      itemStyle: { borderColor: css("--paper"), borderWidth: 2 },
      label: { show: roomy, color: css("--ink"), formatter: ({ value }) => value[2].toFixed(2) },
    },
  };
}
