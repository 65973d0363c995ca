// The answer form: what was typed and not yet sent outlasts swaps and reloads, and units are a tap away.
"use strict";

(() => {
  const fields = () => all("#answers [data-judged]");
  const draftsName = () => `drafts:${document.getElementById("work").dataset.drafts}`;
  const memory = new Map();

  // Storage may be refused, as it is in some frames. Drafts then last as long as the page.
  function load() {
    try {
      return memory.get(draftsName()) ?? JSON.parse(sessionStorage.getItem(draftsName())) ?? {};
    } catch {
      return {};
    }
  }

  function store(drafts) {
    memory.set(draftsName(), drafts);
    try {
      sessionStorage.setItem(draftsName(), JSON.stringify(drafts));
    } catch {
      // They are in memory.
    }
  }

  // Whether the field holds the text that its feedback is about. A browser drops line breaks from a field.
  const isAsJudged = (field) => field.value === field.dataset.judged.replace(/[\r\n]/g, "");

  function unfold(element) {
    for (let fold = element.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
  }

  function restore() {
    const drafts = load();
    for (const field of fields()) {
      const draft = drafts[field.name];
      if (draft === undefined || field.readOnly || field.disabled) continue;
      if (field.type === "radio" && field.value !== draft) continue;
      if (field.type === "radio") field.checked = true;
      else if (field.value !== draft) field.value = draft;
      if (isAsJudged(field)) delete drafts[field.name];
      else {
        unfold(field);
        field.dispatchEvent(new Event("input", { bubbles: true }));
      }
    }
    store(drafts);
  }

  let typedSinceSending = false;

  document.addEventListener("input", ({ target, isTrusted }) => {
    if (!fields().includes(target)) return;
    typedSinceSending ||= isTrusted;
    // Text that is put back as it was is no draft: it must not cover an answer sent from another tab.
    const undone = isAsJudged(target) && !target.form.classList.contains("htmx-request");
    store(Object.assign(load(), { [target.name]: undone ? undefined : target.value }));
    target.closest(".working-step, .part").classList.toggle("edited", !isAsJudged(target));
  });

  // Enter in a step checks the working, and anywhere else it sends the answers.
  document.addEventListener("click", (event) => {
    if (event.target.id !== "enter") return;
    event.preventDefault();
    const working = document.activeElement.closest(".working");
    (working ? working.querySelector('[name="working"]') : document.getElementById("send"))?.click();
  });

  // Not every browser opens the folds around what a link points at. A hint's link leads to the first one unread.
  document.addEventListener("click", ({ target }) => {
    const link = target.closest('.ways a[href^="#"]');
    if (!link) return;
    const skips = link.closest(".part").querySelector(".principle"); // the first hint is in view already
    const unread = !skips && link.hash.includes("-hint-") && link.closest(".part").querySelector(":not([open]) > .hint-text");
    if (unread) link.setAttribute("href", `#${unread.id}`);
    unfold(document.getElementById(link.hash.slice(1)));
  });

  // The form holds each part's last stored answer in a hidden field. Anything else in a field is unsent.
  function isUnsent(field) {
    if (field.closest(".working")) return false;
    if (field.readOnly || field.disabled || (field.type === "radio" && !field.checked)) return false;
    const served = field.form.elements[field.name.replace("answer.", "served.")]?.value ?? "";
    return ![served.replace(/[\r\n]/g, "").trim(), ""].includes(field.value.trim());
  }

  let leavingOnPurpose = false;
  const mustWarn = () => !leavingOnPurpose && document.getElementById("unsent") && fields().some(isUnsent);

  // The warning is in the page, since an LMS's frame or a phone may not show the browser's own dialog.
  document.addEventListener("click", (event) => {
    const link = event.target.closest("a[href]");
    if (!link || event.ctrlKey || event.metaKey || event.shiftKey || link.target === "_blank") return;
    if (link.getAttribute("href").startsWith("#")) return;
    leavingOnPurpose = Boolean(link.closest("#unsent, #pending"));
    if (!mustWarn()) return;
    event.preventDefault();
    const warning = document.getElementById("unsent");
    warning.querySelector("a").href = link.href;
    warning.hidden = false;
    warning.focus();
  });

  // Closing the tab loses the drafts. A form that is sent the plain way comes back to them, or carries them.
  addEventListener("beforeunload", (event) => {
    if (mustWarn()) event.preventDefault();
  });
  document.addEventListener("submit", ({ defaultPrevented }) => (leavingOnPurpose = !defaultPrevented));
  document.addEventListener("resending", () => (leavingOnPurpose = true));
  addEventListener("pageshow", () => (leavingOnPurpose = false));

  // Keeps the field's focus, and with it a phone's keyboard.
  document.addEventListener("mousedown", (event) => {
    if (event.target.closest("[data-insert], [data-append]")) event.preventDefault();
  });

  document.addEventListener("click", ({ target }) => {
    const button = target.closest("[data-insert], [data-append]");
    if (!button) return;
    const field = button.closest(".entry").querySelector("input");
    const { insert, append } = button.dataset;
    field.focus();
    if (insert) {
      const before = field.value.slice(0, field.selectionStart);
      // Factors joined by a raised dot stay together after a slash: T·L/G·J is TL/(GJ).
      const joins = /[\p{L}\p{N}]$/u.test(before) && /^\p{L}/u.test(insert);
      field.setRangeText(joins ? `·${insert}` : insert, field.selectionStart, field.selectionEnd, "end");
    } else if (!field.value.trimEnd().endsWith(append)) {
      const number = field.value.trimEnd();
      field.value = `${number} ${append}`;
      if (!number) field.setSelectionRange(0, 0);
    }
    field.dispatchEvent(new Event("input", { bubbles: true }));
  });

  // A statement that is taller than the window stays in view by its foot, where the figure is.
  const pin = new ResizeObserver(() => {
    const situation = document.querySelector(".situation");
    situation.style.top = `${Math.min(16, innerHeight - situation.offsetHeight - 16)}px`;
  });
  pin.observe(document.body);

  document.addEventListener("submit", () => (typedSinceSending = false), true);

  // The reply says what to bring into view. It waits for a late result, and never interrupts typing.
  let awaitsResult = false;
  document.addEventListener("htmx:afterSettle", ({ target, detail }) => {
    if (target.id !== "work") return;
    pin.observe(target);
    restore();
    const pending = Boolean(document.getElementById("pending"));
    const isNews = detail.requestConfig.verb === "post" || (awaitsResult && !pending);
    const landing = document.getElementById("landing");
    awaitsResult = pending;
    if (!landing || !isNews || typedSinceSending) return;
    const solution = landing.closest("#solution");
    // The focus stays in a field whose own feedback this is, ready for the correction.
    const row = (element) => element.closest(".working-step, .part");
    const { activeElement: focused } = document;
    if (!fields().includes(focused) || !landing.closest(".feedback") || row(focused) !== row(landing)) {
      (solution ?? landing).focus({ preventScroll: true });
    }
    landing.scrollIntoView({ block: solution ? "start" : "nearest" });
  });

  addEventListener("load", restore);
})();
