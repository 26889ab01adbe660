// Shows lists of headlines from the page's compressed store, which is unpacked at the first click.

let unpacked;

function make(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

function unpack() {
  const text = atob(document.querySelector("[data-headline-store]").dataset.headlineStore);
  const bytes = new Uint8Array(text.length).map((zero, i) => text.charCodeAt(i));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
}

async function showHeadlines(box, key, heading, whyNone) {
  const [articles, lists] = await (unpacked ??= unpack());
  const items = (lists[key] ?? []).map((number) => {
    const [title, href, details] = articles[number];
    const name = isWeb(href) ? make("a", { href, dir: "auto" }, title) : make("strong", { dir: "auto" }, title);
    return make("li", {}, name, make("small", {}, details));
  });
  box.replaceChildren(make("p", {}, ...heading), items.length ? make("ol", {}, ...items) : make("p", {}, whyNone));
}

document.addEventListener("click", ({ target }) => {
  const button = target.closest(".events button");
  if (!button) {
    return;
  }
  const event = button.closest("li");
  const box = event.querySelector(".headlines");
  const opens = button.ariaExpanded === "false";
  event.querySelectorAll("button").forEach((other) => (other.ariaExpanded = String(opens && other === button)));
  box.hidden = !opens;
  const term = button.querySelector("bdi").cloneNode(true);
  showHeadlines(box, button.value, [term, `: ${button.title}`], "Its headlines are in burst_articles.csv.");
});
