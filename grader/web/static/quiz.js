// A timed quiz: the countdown, and saving what is typed. The server keeps the time; this page only shows it.
"use strict";

// The reply to Start is the first exercise, or the start page if it was refused. Reload and Back must ask for that.
if (location.pathname.endsWith("/start")) {
  history.replaceState(null, "", document.querySelector("#clock, #start-scripts")?.dataset.page);
}

// Before the start, fetch all that an exercise's page needs, so that none of it is waited for on the clock.
(() => {
  const field = document.getElementById("start-scripts");
  if (!field) return;
  field.value = "1";
  // Safari ignores a prefetch link. What fails here is fetched by the page that needs it.
  const files = field.dataset.files.split(" ").map((file) => fetch(file).then((reply) => reply.blob()));
  Promise.allSettled([...files, document.fonts.load("1em Inter", "τ"), document.fonts.load('1em "STIX Two Math"', "x")]);
})();

(() => {
  const clock = document.getElementById("clock");
  if (!clock) return;
  const { dataset: words } = clock;
  const state = document.getElementById("save-state");

  // The server said how much was left when it replied, so a device's wrong clock does no harm.
  const sinceReply = performance.now() - (performance.getEntriesByType("navigation")[0]?.responseStart ?? 0);
  let endsAt = Date.now() - sinceReply + 1000 * words.left;
  const secondsLeft = () => (endsAt - Date.now()) / 1000;

  const page = crypto.getRandomValues(new Uint32Array(2)).join("-");
  const edits = new Map(); // for each part that is not saved yet, the number of its last edit
  let editCount = 0;
  let sequence = 0;
  let inFlight = 0;
  let timer = null;
  let failing = false;
  let leaving = false;

  function show(text, failed = false) {
    if (failed && text !== state.textContent) document.getElementById("announcer").textContent = text;
    failing = failed;
    state.textContent = text;
    state.classList.toggle("failed", failed);
  }

  function saveSoon(delay) {
    timer ??= setTimeout(() => {
      timer = null;
      if (!inFlight) save();
    }, delay);
  }

  async function save() {
    if (!edits.size) return;
    const sent = new Map(edits);
    const body = new URLSearchParams(new FormData(document.getElementById("answers")));
    for (const part of sent.keys()) body.append("changed", part);
    body.set("page", page);
    body.set("sequence", ++sequence);
    const settle = () => sent.forEach((edit, part) => edits.get(part) === edit && edits.delete(part));
    inFlight++;
    try {
      const signal = AbortSignal.timeout?.(8000);
      const reply = await fetch(words.save, { method: "POST", body, keepalive: true, signal });
      if ([400, 401].includes(reply.status)) return show(words.signedOut, true);
      const result = await reply.json(); // an error page, or a network's own sign-in page, fails here
      settle();
      if (reply.ok) {
        endsAt = Date.now() + 1000 * result.seconds_left;
        if (!edits.size) forgetDrafts();
        show(edits.size ? words.saving : words.saved);
      } else {
        if (result.code === "closed") endsAt = Math.min(endsAt, Date.now());
        show(result.message, true);
      }
    } catch {
      show(words.unsaved, true);
    } finally {
      inFlight--;
      if (edits.size) saveSoon(failing ? 2000 : pause());
    }
  }

  // answers.js would put its copy back after a reload, over what has been typed on another device since.
  function forgetDrafts() {
    const name = `drafts:${document.getElementById("work").dataset.drafts}`;
    try {
      const drafts = Object.entries(JSON.parse(sessionStorage.getItem(name)) ?? {});
      const steps = drafts.filter(([field]) => field.startsWith("step."));
      sessionStorage.setItem(name, JSON.stringify(Object.fromEntries(steps)));
    } catch {
      // Where storage is refused there is no copy.
    }
  }

  const pause = () => (secondsLeft() < 5 ? 0 : 700);

  document.addEventListener("input", ({ target }) => {
    const part = target.closest("#answers .part");
    const ids = document.getElementById("part-ids");
    if (!words.save || !part || !ids || target.closest(".working")) return;
    edits.set(JSON.parse(ids.value)[all("#answers .part").indexOf(part)], ++editCount);
    if (!failing) show(words.saving);
    saveSoon(pause());
  });

  // A page that is hidden may never run again, so it does not wait for its turn.
  document.addEventListener("visibilitychange", () => document.hidden && save());
  addEventListener("pagehide", save);
  addEventListener("online", save);

  // The next page must show what was typed on this one, so a link waits for the save. If that fails the page
  // stays and says so, and a second click leaves.
  document.addEventListener("click", async (event) => {
    const link = event.target.closest("a[href]");
    if (!link || !edits.size || failing || event.ctrlKey || event.metaKey || event.shiftKey) return;
    if (link.getAttribute("href").startsWith("#") || link.target === "_blank") return;
    event.preventDefault();
    await save();
    if (!failing) location.assign(link.href);
  });
  addEventListener("beforeunload", (event) => {
    if (edits.size && failing && !leaving) event.preventDefault();
  });
  document.addEventListener("resending", () => (leaving = true));

  // With this many seconds left, what is unsaved is sent at once, even if an earlier save is stuck on the way.
  const LAST_CALLS = [2, 5];
  // A class's pages reload over some seconds, so that they do not hold up the last answers, or each other.
  const reloadDelay = 2 + 8 * Math.random();
  let lastCall;
  let warning = null;

  function tick() {
    const left = Math.max(0, Math.ceil(secondsLeft()));
    const [hours, minutes] = [Math.floor(left / 3600), Math.floor(left / 60) % 60];
    const two = (number) => String(number).padStart(2, "0");
    const label = document.getElementById("time-left");
    const text = `${hours ? `${hours}:${two(minutes)}` : minutes}:${two(left % 60)}`;
    if (label.textContent !== text) label.textContent = text;
    const due = left < 60 ? words.one : left < 300 ? words.five : null;
    if (due && due !== warning) document.getElementById("announcer").textContent = due;
    warning = due;
    clock.classList.toggle("ending", Boolean(due));
    const call = LAST_CALLS.find((seconds) => left <= seconds);
    if (call && call !== lastCall) save();
    lastCall = call;
    if (!left && !edits.size && !failing && state.textContent !== words.over) show(words.over);
    // What has not reached the server stays on the page, and is tried until it has: staff can count it then.
    const isSending = inFlight || document.querySelector("#answers.htmx-request");
    if (secondsLeft() > -reloadDelay || edits.size || isSending || leaving || !navigator.onLine) return;
    leaving = true;
    scrollTo(0, 0);
    location.replace(words.page);
  }
  tick();
  setInterval(tick, 250);
})();
