// Flips bits of the word. The syndrome is the run's, XOR the number of each flipped position.
const word = document.getElementById("word");
const buttons = [...word.querySelectorAll(".bit")];
const last = Number(word.dataset.last);
const secded = "overall" in word.dataset;
const positionOf = (element) => Number(element.dataset.position);
const say = (id, text) => (document.getElementById(id).textContent = text);

function verdict(syndrome, single) {
  if (syndrome > last) return `uncorrectable: position ${syndrome} is not in the code, so several bits are wrong`;
  if (!single) return syndrome ? "uncorrectable: two bits are wrong" : "clean: no error is seen";
  if (!syndrome) return "corrected: the overall parity bit was wrong, the data was not";
  return `corrected: position ${syndrome} was wrong, a ${syndrome & (syndrome - 1) ? "data" : "check"} bit`;
}

function show() {
  const flipped = buttons.filter((button) => button.classList.contains("flipped")).map(positionOf);
  const syndrome = flipped.reduce((sum, position) => sum ^ (position > last ? 0 : position), Number(word.dataset.syndrome));
  const single = secded ? (Number(word.dataset.overall) + flipped.length) % 2 === 1 : syndrome !== 0;
  const repairable = syndrome <= last && (single || !syndrome);
  const groups = [...word.querySelectorAll(".group")];
  for (const row of groups) {
    const fails = row.dataset.group === "0" ? single : (syndrome & Number(row.dataset.group)) !== 0;
    row.classList.toggle("fails", fails);
    row.querySelector(".state").textContent = fails ? "1 ✗ fails" : "0 ✓";
  }
  for (const button of buttons) button.classList.toggle("blamed", repairable && single && positionOf(button) === (syndrome || last + 1));
  const repaired = (button) => Number(button.textContent) ^ (positionOf(button) === syndrome);
  const data = buttons.filter((button) => !button.classList.contains("check")).map(repaired).join("");
  say("syndrome", `${syndrome.toString(2).padStart(groups.length - secded, "0")} = ${syndrome}`);
  say("verdict", verdict(syndrome, single));
  say("data", repairable ? `${data} (${BigInt(`0b${data}`)} in decimal)` : "none");
}

function flip(button) {
  for (const copy of word.querySelectorAll(`[data-position="${positionOf(button)}"]`)) copy.textContent ^= 1;
  button.classList.toggle("flipped");
  show();
}

for (const button of buttons) button.addEventListener("click", () => flip(button));
document.getElementById("undo").addEventListener("click", () => word.querySelectorAll(".flipped").forEach(flip));
show();
