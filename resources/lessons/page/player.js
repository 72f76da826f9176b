"use strict";

const MILLISECONDS_A_STEP = 3000;
const MILLISECONDS_A_MOVEMENT = 1100;
const ASKED = -1;
const NOT_ASKED = -2;
const NUMBER = /-?\d+(?:\.\d+)?/g;

const part = (id) => document.getElementById(id);

let lesson;
let step = 0;
let guess = NOT_ASKED;
// While a question is open the lesson may be playing, and waits for the answer.
let playing = false;
let beat;
let movement;

async function unpack() {
  const bytes = Uint8Array.from(atob(part("slides").textContent), (letter) => letter.charCodeAt(0));
  return new Response(new Response(bytes).body.pipeThrough(new DecompressionStream("gzip"))).json();
}

const last = () => lesson.steps.length - 1;
const speed = () => Number(part("speed").value);

function view() {
  const current = lesson.steps[step];
  return guess === ASKED ? current.asked : guess === NOT_ASKED ? current.plain : current.answers[guess];
}

const phases = () => view()[part("dark").checked ? "dark" : "light"];

// Two like strokes differ only in the numbers of their tags.
function blend(from, to, share) {
  const tagOf = (mark) => mark.slice(0, mark.indexOf(">"));
  if (from === to || tagOf(from).replace(NUMBER, "") !== tagOf(to).replace(NUMBER, "")) {
    return to;
  }
  const starts = tagOf(from).match(NUMBER).map(Number);
  let index = 0;
  const tag = tagOf(to).replace(NUMBER, (end) => (starts[index++] * (1 - share) + Number(end) * share).toFixed(2));
  return tag + to.slice(to.indexOf(">"));
}

function paint(phase) {
  const pictures = phases();
  const position = phase * (pictures.length - 1);
  const from = pictures[Math.floor(position)];
  const to = pictures[Math.ceil(position)];
  const marks = to.map((mark, index) =>
    blend(lesson.marks[from.length === to.length ? from[index] : mark], lesson.marks[mark], position % 1));
  const options = (guess === ASKED ? lesson.steps[step].answers : []).map(({ area: [x, y, width, height] }, option) =>
    `<rect class="option" data-option="${option}" x="${x}" y="${y}" width="${width}" height="${height}" rx="4"/>`);
  part("slide").innerHTML = marks.join("") + options.join("");
}

function move(began) {
  const share = Math.min(1, ((performance.now() - began) * speed()) / MILLISECONDS_A_MOVEMENT);
  paint(share * share * (3 - 2 * share));
  if (share < 1) {
    movement = requestAnimationFrame(() => move(began));
  }
}

function setPlaying(wanted) {
  playing = wanted && (step < last() || guess === ASKED);
  part("play").textContent = playing ? "Pause" : "Play";
  clearTimeout(beat);
  if (playing && guess !== ASKED) {
    beat = setTimeout(advance, MILLISECONDS_A_STEP / speed());
  }
}

function show(wanted, option = NOT_ASKED, moving = false) {
  step = Math.max(0, Math.min(last(), wanted));
  guess = option;
  cancelAnimationFrame(movement);
  if (moving && phases().length > 1 && !matchMedia("(prefers-reduced-motion)").matches) {
    move(performance.now());
  } else {
    paint(1);
  }
  part("words").textContent = view().words;
  part("timeline").value = step;
  part("position").textContent = `${lesson.steps[step].number} / ${lesson.length}`;
  setPlaying(playing);
}

function advance() {
  if (guess === ASKED) {
    show(step, NOT_ASKED, true);
  } else if (step < last()) {
    show(step + 1, part("predicting").checked && lesson.steps[step + 1].asked ? ASKED : NOT_ASKED, true);
  }
}

function answer(option) {
  if (guess === ASKED && option < lesson.steps[step].answers.length) {
    show(step, option, true);
  }
}

function goTo(wanted) {
  playing = false;
  show(wanted);
}

function stepForward() {
  setPlaying(false);
  advance();
}

function skip(direction) {
  let wanted = step + direction;
  while (wanted > 0 && wanted < last() && !lesson.steps[wanted].chapter) {
    wanted += direction;
  }
  goTo(wanted);
}

function playOrPause() {
  if (!playing && guess === ASKED) {
    advance();
  } else if (!playing && step === last()) {
    show(0);
  }
  setPlaying(!playing);
}

function press(event) {
  const forward = () => (event.shiftKey ? skip(1) : stepForward());
  const back = () => (event.shiftKey ? skip(-1) : goTo(step - 1));
  const action = {
    ArrowRight: forward,
    PageDown: forward,
    ArrowLeft: back,
    PageUp: back,
    Home: () => goTo(0),
    End: () => goTo(last()),
    " ": playOrPause,
    p: () => part("predicting").click(),
  }[event.key === "P" ? "p" : event.key] ?? (/^[1-9]$/.test(event.key) ? () => answer(event.key - 1) : undefined);
  // The space bar works the control that the keyboard has reached.
  const forAControl = event.key === " " && event.target !== document.body;
  if (action && !forAControl && !event.ctrlKey && !event.metaKey && !event.altKey) {
    event.preventDefault();
    action();
  }
}

// After a click with the mouse, the space bar plays again.
function releaseFocus(event) {
  if (event.detail > 0 && !event.target.closest("select")) {
    document.activeElement.blur();
  }
}

function dress() {
  document.documentElement.classList.toggle("dark", part("dark").checked);
  show(step, guess);
}

part("trouble").hidden = "DecompressionStream" in window;

const ready = unpack().then((unpacked) => {
  lesson = unpacked;
  part("timeline").max = last();
  part("predicting").checked = lesson.predicting;
  part("dark").checked = matchMedia("(prefers-color-scheme: dark)").matches;
  part("back").onclick = () => goTo(step - 1);
  part("forward").onclick = stepForward;
  part("play").onclick = playOrPause;
  part("timeline").oninput = (event) => goTo(Number(event.target.value));
  part("speed").onchange = () => setPlaying(playing);
  part("predicting").onchange = () => guess === ASKED && advance();
  part("dark").onchange = dress;
  part("slide").onclick = (event) => answer(Number(event.target.dataset.option));
  document.querySelector("nav").onclick = releaseFocus;
  document.onkeydown = press;
  dress();
});
