// Draws each element that has a data-chart attribute. Users' text reaches the page only as
// textContent or as canvas text, never as markup.
(() => {
  "use strict";

  // The Okabe-Ito colours, which colour-blind readers can tell apart.
  const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#8a8a8a"];
  const DAY = 86400000;
  const BAR_HEIGHT = 26;
  const SPAN_HEIGHT = 18;
  const AXIS_HEIGHT = 28;
  const LETTER_WIDTH = 7;

  const css = (name) => getComputedStyle(document.documentElement).getPropertyValue(name).trim();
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
        : [known[0].value[0], ...known.map((item) => `${item.seriesName}: ${item.data.detail}`)];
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
    const labelWidth = Math.min(200, 0.42 * width);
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

  function spans({ spans: rows }, width) {
    const renderItem = (item, api) => {
      const [left, middle] = api.coord([api.value(0), item.dataIndex]);
      const right = Math.max(api.coord([api.value(1), item.dataIndex])[0], left + 4);
      const text = rows[item.dataIndex].name;
      const before = left > width - right;
      const inside = Math.max(left, width - right) < LETTER_WIDTH * (text.length + 1);
      const half = inside ? 8 : 6;
      const bar = { x: left, y: middle - half, width: right - left, height: 2 * half, r: 2 };
      const name = {
        text,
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

  const KINDS = {
    spans: { option: spans, height: (chart) => AXIS_HEIGHT + SPAN_HEIGHT * chart.spans.length },
    shares: { option: shares, height: () => 340 },
    bars: { option: bars, height: (chart) => BAR_HEIGHT * chart.bars.length },
  };

  for (const element of document.querySelectorAll("[data-chart]")) {
    const description = JSON.parse(element.dataset.chart);
    const kind = KINDS[description.kind];
    element.style.height = `${kind.height(description)}px`;
    const chart = echarts.init(element);
    const draw = () => {
      chart.resize();
      chart.setOption({ animation: false, ...kind.option(description, element.clientWidth) });
    };
    draw();
    addEventListener("resize", draw);
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", draw);
  }
})();
