// Appended to a report inside a frame: uses it as a reader would, and posts what it saw.
"use strict";
window.addEventListener("load", () => {
  const seen = [];
  const note = (name, value) => seen.push(`${name}: ${value}`);
  const one = (selector) => document.querySelector(selector);
  const all = (selector) => [...document.querySelectorAll(selector)];
  const caption = () => one("#glass figcaption").textContent;
  const press = (key) => document.body.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));

  note("broken images", all("img").filter((image) => image.naturalWidth === 0).length);
  note("elements from names", all("blink").length);
  note("first", caption());
  const last = one("#glass img").src;
  press("ArrowRight");
  note("right", caption());
  press("ArrowLeft");
  note("left", caption());
  note("image changed", one("#glass img").src !== last);
  one("#slider").value = 0;
  one("#slider").dispatchEvent(new Event("input"));
  note("slid", caption());
  all(".time-line a").find((mark) => mark.title.startsWith("tCCLW")).click();
  note("at the mark", caption());
  note("dead links", all("a").filter((link) => !document.getElementById(link.hash.slice(1))).length);

  all("details").forEach((details) => { details.open = true; });
  const width = document.documentElement.clientWidth;
  note("too wide", all("html, .scroll").some((box) => box.scrollWidth > box.clientWidth));
  note("cut labels", all(".diagram text").map((text) => text.getBoundingClientRect())
    .filter((box) => box.left < 0 || box.right > width).length);
  note("dark", parseInt(getComputedStyle(document.body).backgroundColor.slice(4), 10) < 128);
  parent.postMessage(seen.join("\n"), "*");
});
