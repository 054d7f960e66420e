// Steps the glass through the screens of the gallery. Without this, the page shows the final
// picture and the gallery.
"use strict";
const screens = [...document.querySelectorAll(".gallery figure")];
const ticks = [...document.querySelectorAll(".time-line i")];
const glass = document.getElementById("glass");
const slider = document.getElementById("slider");

function show(index) {
  slider.value = index; // the slider keeps it in range
  const screen = screens[slider.value];
  glass.querySelector(".dots").replaceWith(screen.querySelector(".dots").cloneNode(true));
  glass.querySelector("figcaption").textContent = screen.querySelector("figcaption").textContent;
  ticks.forEach((tick, i) => tick.classList.toggle("current", i === slider.valueAsNumber));
}

// The screen that was on the glass at a place on the time line.
function showAt(percent) {
  show(ticks.filter((tick) => parseFloat(tick.style.left) <= percent).length - 1);
}

if (screens.length > 0) {
  slider.max = screens.length - 1;
  slider.hidden = screens.length === 1;
  show(slider.max);
  slider.addEventListener("input", () => show(slider.value));
  document.addEventListener("keydown", (event) => {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (step && !event.altKey && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      show(slider.valueAsNumber + step);
    }
  });
  screens.forEach((screen, index) => screen.addEventListener("click", () => {
    show(index);
    glass.scrollIntoView({ block: "nearest" });
  }));
  const line = document.querySelector(".time-line");
  line.addEventListener("click", (event) => {
    const box = line.getBoundingClientRect();
    const mark = event.target.closest("a");
    showAt(mark ? parseFloat(mark.style.left) : 100 * (event.clientX - box.left) / box.width);
  });
}
