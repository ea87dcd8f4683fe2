"use strict";

const SHOWN = 50;
const input = document.getElementById("search");
const results = document.getElementById("results");

// Wire and Java spellings fold to the same letters: set_title finds setTitle, and the reverse.
const fold = (text) => text.toLowerCase().replace(/[\s_-]/g, "");

const items = SEARCH_INDEX.map(([kind, wire, java, url, summary]) => ({
  kind,
  wire,
  java,
  url,
  summary,
  names: [fold(wire), fold(java)],
  words: fold(summary),
}));

// Lower is better: the whole name, its last part, anywhere in it, then the summary.
function rank(item, term) {
  if (item.names.includes(term)) return 0;
  if (item.names.some((name) => name.endsWith("." + term))) return 1;
  if (item.names.some((name) => name.includes(term))) return 2;
  return item.words.includes(term) ? 8 : Infinity;
}

function element(tag, className, ...children) {
  const node = Object.assign(document.createElement(tag), { className });
  node.append(...children);
  return node;
}

function row(item) {
  const detail = item.summary ? `${item.java}: ${item.summary}` : item.java;
  const link = element("a", item.kind, element("span", "kind", item.kind), " ", element("code", "", item.wire));
  link.append(element("small", "", detail));
  link.href = item.url;
  return element("li", "", link);
}

function search() {
  const terms = input.value.split(/\s+/).map(fold).filter(Boolean);
  const found = items
    .map((item) => ({ item, score: terms.reduce((sum, term) => sum + rank(item, term), 0) }))
    .filter(({ score }) => score < Infinity)
    .sort((a, b) => a.score - b.score || a.item.wire.length - b.item.wire.length);
  results.replaceChildren(...found.slice(0, SHOWN).map(({ item }) => row(item)));
  if (found.length === 0 || found.length > SHOWN) {
    results.append(element("li", "note", found.length ? `${found.length - SHOWN} more` : "Nothing matches."));
  }
  results.hidden = terms.length === 0;
}

input.addEventListener("input", search);
input.addEventListener("focus", search);

document.addEventListener("click", (event) => {
  if (event.target !== input) results.hidden = true;
});

document.addEventListener("keydown", (event) => {
  const stops = [input, ...results.querySelectorAll("a")];
  const at = stops.indexOf(document.activeElement);
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (event.key === "/" && at !== 0) {
    event.preventDefault();
    input.focus();
  } else if (event.key === "Escape") {
    results.hidden = true;
  } else if (event.key === "Enter" && at === 0 && !results.hidden) {
    stops[1]?.click();
  } else if (step && at >= 0 && !results.hidden) {
    event.preventDefault();
    stops[at + step]?.focus();
  }
});

// On a phone the outline stands above the text, so it starts folded.
if (matchMedia("(max-width: 56rem)").matches) {
  document.querySelector("nav details")?.removeAttribute("open");
}
