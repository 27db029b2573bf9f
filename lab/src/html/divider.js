// Steps through the clock table. Every value shown is read from that table.
const rows = [...document.querySelectorAll("#clocks tbody tr")];
const lines = [...document.querySelectorAll("#division div")];
const byId = (id) => document.getElementById(id);
let clock = 0;

function centre(element) {
  const pane = element.closest(".pane");
  pane.scrollTop += element.getBoundingClientRect().top - pane.getBoundingClientRect().top - pane.clientHeight / 2;
}

function show(wanted) {
  clock = Math.max(0, Math.min(rows.length - 1, wanted));
  const row = rows[clock];
  const values = { ...[...row.cells].slice(2).map((cell) => cell.textContent) };
  [...(rows[clock + 1]?.cells ?? [])].slice(2).forEach((cell, at) => (values[`next${at}`] = cell.textContent));
  values.input = rows[clock + 1]?.cells[1].textContent ?? "-";
  values.feedback = row.dataset.feedback ?? "-";
  for (const text of document.querySelectorAll("[data-value]")) text.textContent = values[text.dataset.value];
  for (const part of document.querySelectorAll("[data-signal]")) part.classList.toggle("high", values[part.dataset.signal] === "1");

  const timed = [...rows.map((row, at) => [row, at]), ...lines.map((line) => [line, Number(line.dataset.clock)])];
  for (const [element, at] of timed) {
    element.classList.toggle("now", at === clock && (at > 0 || element === row));
    element.classList.toggle("later", at > clock);
  }
  byId("result").classList.toggle("later", clock < rows.length - 1);
  byId("clock").textContent = `Clock ${clock} of ${rows.length - 1}`;
  byId("caption").textContent = row.dataset.caption ? `Next: ${row.dataset.caption}` : "The registers now hold the remainder.";

  centre(row);
  const step = document.querySelector("#division .now") ?? lines[0];
  centre(step);
  const middle = (parseFloat(getComputedStyle(step).paddingLeft) + step.offsetWidth) / 2;
  step.parentElement.scrollLeft = step === lines[0] ? 0 : middle - step.parentElement.clientWidth / 2;
}

const moves = { first: () => 0, back: () => clock - 1, next: () => clock + 1, last: () => Infinity };
const keys = { Home: "first", ArrowLeft: "back", PageUp: "back", ArrowRight: "next", PageDown: "next", End: "last" };
for (const [id, move] of Object.entries(moves)) byId(id).addEventListener("click", () => show(move()));
rows.forEach((row, at) => row.addEventListener("click", () => show(at)));
document.addEventListener("keydown", (event) => {
  if (!keys[event.key] || event.altKey || event.metaKey) return;
  event.preventDefault();
  show(moves[keys[event.key]]());
});
show(Number(location.hash.slice(1)) | 0);
