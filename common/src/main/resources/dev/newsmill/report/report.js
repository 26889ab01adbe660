// Draws each element that has a data-chart attribute.

// The rest follow one by one, so that a page of many charts opens at once.
const CHARTS_DRAWN_FIRST = 16;

const KINDS = {
  matrix: { option: matrix, height: (chart) => AXIS_HEIGHT + CELL_HEIGHT * chart.names.length },
  spans: { option: spans, height: (chart) => AXIS_HEIGHT + SPAN_HEIGHT * chart.spans.length, tools: spanTools },
  shares: { option: shares, height: () => 340 },
  time: { option: time, height: () => 340, tools: timeTools, replaces: true },
  curve: { option: curve, height: () => 280 },
  bars: { option: bars, height: (chart) => BAR_HEIGHT * chart.bars.length },
  network: { option: network, height: () => NETWORK_HEIGHT, tools: networkTools },
};

function prepare(element) {
  const description = JSON.parse(element.dataset.chart);
  const kind = KINDS[description.kind];
  element.style.height = `${kind.height(description)}px`;
  return () => {
    const chart = echarts.init(element);
    const draw = () => {
      chart.resize();
      chart.setOption({ animation: false, ...kind.option(description, element.clientWidth) }, kind.replaces);
    };
    draw();
    kind.tools?.(description, chart, element, draw);
    // A phone's address bar changes the height with every scroll.
    addEventListener("resize", () => chart.getWidth() !== element.clientWidth && draw());
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", draw);
  };
}

const waiting = [...document.querySelectorAll("[data-chart]")].map(prepare);
waiting.splice(0, CHARTS_DRAWN_FIRST).forEach((start) => start());
addEventListener("load", () => waiting.forEach((start) => setTimeout(start)));
