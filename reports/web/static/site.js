// The server writes every page. This sends forms to the JSON API, and swaps parts of a page in place.
"use strict";

const lang = document.documentElement.lang;
const one = (selector, root = document) => root.querySelector(selector);
const all = (selector, root = document) => [...root.querySelectorAll(selector)];
const pause = (ms) => new Promise((resume) => setTimeout(resume, ms));

function element(tag, ...children) {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

// --- Requests, and their errors

class Refused extends Error {
  constructor(errors) {
    super();
    this.errors = errors;
  }
}

async function request(url, options = {}) {
  const page = document.body.dataset;
  const seen = page.revision ? { "Bazbin-Revision": page.revision } : {};
  const headers = { Accept: "application/json", "Bazbin-Token": page.token, ...seen, ...options.headers };
  const response = await fetch(url, { ...options, headers });
  if (response.status === 403 && (await renewToken())) return request(url, options);
  if (!response.ok) throw new Refused((await response.json()).errors);
  return response;
}

// The same person may have signed in again, on another tab, since this page was written.
async function renewToken() {
  const page = document.body.dataset;
  const session = await (await fetch("/api/session", { headers: { "Bazbin-Token": "" } })).json();
  if (!session.token || session.token === page.token || session.login !== page.login) return false;
  page.token = session.token;
  return true;
}

async function fetchPart(url) {
  return new DOMParser().parseFromString(await (await request(url)).text(), "text/html");
}

function errorLine(error) {
  const [where, what] = error.shown?.[lang] ?? ["", error.text[lang]];
  return element("li", ...(where ? [element("b", where), ": "] : []), what);
}

function showErrors(errors, form) {
  const box = one("#errors");
  const lines = errors.slice(0, 50).map(errorLine);
  if (errors.length > 50) lines.push(element("li", `${document.body.dataset.more} ${errors.length - 50}`));
  box.replaceChildren(element("ul", ...lines));
  if (form) one("button:not([type])", form).before(box);
  else one("main").prepend(box);
  box.hidden = false;
  box.focus();
}

async function attempt(work, form) {
  one("main").prepend(Object.assign(one("#errors"), { hidden: true }));
  const slow = setTimeout(() => (one("#busy").hidden = false), 300);
  try {
    await work();
  } catch (error) {
    showErrors(error.errors ?? [{ text: { [lang]: document.body.dataset.offline } }], form);
  } finally {
    clearTimeout(slow);
    one("#busy").hidden = true;
  }
}

// --- Files to upload

let chosen = [];
const isModel = (name) => /\.(e2k|\$et)$/i.test(name);
const withoutCopyNumber = (name) => name.toLowerCase().replace(/ ?\(\d+\)(?=\.\w+$)/, "");
const isZip = (name) => /\.zip$/i.test(name);
const replaces = (name, old) =>
  withoutCopyNumber(name) === withoutCopyNumber(old) || [isModel, isZip].some((is) => is(name) && is(old));

// A file that takes another's place is likely a resubmission, until the user says otherwise.
let roundIsChosen = false;
function suggestRound() {
  const choice = one(`[name=into][value=${one("[data-keep]:not(:checked)") ? "next" : "same"}]`);
  if (choice && !roundIsChosen) choice.checked = true;
}

function choose(files) {
  const before = chosen;
  const replaced = (among, box) => among.some((file) => replaces(file.name, box.value));
  chosen = files;
  for (const box of all("[data-keep]")) {
    if (replaced(chosen, box) !== replaced(before, box)) box.checked = !replaced(chosen, box);
  }
  suggestRound();
  const list = one("[data-chosen]");
  list.replaceChildren(...chosen.map((file) => {
    const remove = Object.assign(element("button", list.dataset.remove), { type: "button" });
    remove.onclick = () => choose(chosen.filter((other) => other !== file));
    return element("li", element("b", element("bdi", file.name)), remove);
  }));
}

function addFiles(files) {
  const added = [...files];
  choose([...chosen.filter((old) => !added.some((file) => file.name === old.name)), ...added]);
}

function watchDrops(zone) {
  one("input", zone).onchange = ({ target }) => {
    addFiles(target.files);
    target.value = "";
  };
  document.ondragleave = () => zone.classList.remove("over");
  document.ondragover = (event) => {
    event.preventDefault();
    zone.classList.add("over");
  };
  document.ondrop = (event) => {
    event.preventDefault();
    zone.classList.remove("over");
    addFiles(event.dataTransfer.files);
  };
}

// --- Forms

function recallName(root = document) {
  for (const input of all("[data-reviewer]", root)) input.value = localStorage.reviewer ?? "";
}

// What the browser's own validation cannot see.
function isComplete(form) {
  const again = one("[data-again]", form);
  if (again && again.value !== form.elements.password.value) {
    showErrors([{ text: { [lang]: again.dataset.again } }], form);
    return false;
  }
  return !("signed" in form.dataset) || (one("#signer")?.reportValidity() ?? true);
}

function payload(form, button) {
  const body = new FormData(form);
  if (button.name) body.set(button.name, button.value);
  if ("signed" in form.dataset && one("#signer")) body.set("name", one("#signer").value);
  if ("json" in form.dataset) {
    const list = form.dataset.list ? { [form.dataset.list]: body.getAll(form.dataset.list) } : {};
    const json = JSON.stringify({ ...Object.fromEntries(body), ...list });
    return { body: json, headers: { "Content-Type": "application/json" } };
  }
  for (const input of all("[type=file]", form)) if (!input.files.length) body.delete(input.name);
  if (one(".drop", form)) {
    for (const file of chosen) body.append("files", file);
    for (const box of all("[data-keep]:not(:checked)", form)) body.append("remove", box.value);
    for (const box of all("[data-flag]", form)) body.set(box.name, box.checked);
  }
  return { body };
}

function showProgress(form, state, fraction) {
  const box = one(".progress", form);
  if (!box) return;
  box.hidden = !state;
  one("span", box).textContent = box.dataset[state] ?? "";
  if (fraction) one("progress", box).value = fraction;
  else one("progress", box).removeAttribute("value");
}

async function follow(job, form) {
  while (job.state !== "done") {
    if (job.state === "failed") throw new Refused(job.errors);
    showProgress(form, job.state, job.progress);
    await pause(200);
    job = await (await request(`/api/jobs/${job.id}`)).json();
  }
  location.href = `/projects/${job.project}/${job.round}${form.elements.into?.value === "next" ? "/changes" : ""}`;
}

async function send(form, button) {
  const [method, url] = (button.dataset.api ?? (one("[data-api]:checked", form) ?? form).dataset.api).split(" ");
  if (!isComplete(form)) return;
  if (form.dataset.confirm && !confirm(form.dataset.confirm)) return;
  button.disabled = true;
  await attempt(async () => {
    showProgress(form, "sending");
    const response = await request(url, { method, ...payload(form, button) });
    const signer = one("[data-reviewer]", form) ?? one("#signer");
    if (signer?.value) localStorage.reviewer = signer.value;
    if ("job" in form.dataset) await follow(await response.json(), form);
    else if (form.dataset.then) location.href = form.dataset.then;
    else location.reload();
  }, form);
  showProgress(form, "");
  button.disabled = false;
}

async function download(url) {
  const response = await request(url);
  const name = decodeURIComponent(response.headers.get("Content-Disposition").split("''")[1]);
  const href = URL.createObjectURL(await response.blob());
  Object.assign(element("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
  const advice = response.headers.get("Bazbin-Advice");
  if (advice) showErrors([{ text: { [lang]: decodeURIComponent(advice) } }]);
}

// --- Filters, and the member's panel

const currentMember = () => new URLSearchParams(location.search).get("member");
const turns = { list: 0, member: 0 }; // an answer is dropped once a later question has been asked
let opener = null;

function markMember() {
  const member = currentMember();
  for (const link of all("[data-member]")) link.classList.toggle("chosen", link.dataset.member === member);
}

function remember(member) {
  const url = new URL(location);
  if (member) url.searchParams.set("member", member);
  else url.searchParams.delete("member");
  history.replaceState(null, "", url);
  markMember();
}

async function filter(form) {
  const turn = ++turns.list;
  const query = new URLSearchParams([...new FormData(form)].filter(([, value]) => value));
  const page = await fetchPart(`${form.action}?${query}`);
  if (turn !== turns.list) return;
  const member = currentMember();
  const [scrolled, focused] = [one(".storey nav")?.scrollTop, document.activeElement.dataset.story];
  one("main").prepend(one("#errors")); // it may stand in a form above the list
  one("#found").replaceWith(one("#found", page));
  recallName(one("#found"));
  if (form.elements.rule) {
    const rule = form.elements.rule.value; // new options would move the choice
    form.elements.rule.replaceChildren(...one("[name=rule]", page).children);
    form.elements.rule.value = rule;
    if (form.elements.rule.selectedIndex < 0) form.elements.rule.value = "";
  }
  one(".storey nav")?.scrollTo({ top: scrolled });
  if (focused) one(".storey [aria-current]")?.focus();
  history.replaceState(null, "", `?${query}`);
  remember(member);
}

async function openMember(member, rule) {
  const turn = ++turns.member;
  const panel = one("#member");
  const url = `${panel.dataset.source}?${new URLSearchParams({ member })}`;
  remember(member);
  const part = await fetchPart(url);
  if (turn !== turns.member) return;
  one("main").prepend(one("#errors")); // it may stand in a form of the panel
  panel.replaceChildren(...part.body.children);
  panel.classList.add("open");
  panel.scrollTop = 0;
  panel.focus({ preventScroll: true });
  recallName(panel);
  const clause = all(".clause", panel).find((own) => own.dataset.rule === rule);
  if (clause) clause.open = true;
  if (clause && clause !== one(".clause", panel)) panel.scrollTop = clause.offsetTop - 80;
  if (!one("[data-remedy]", panel)) return;
  const remedies = all("[data-remedy]", await fetchPart(`${url}&remedies=true`));
  if (turn !== turns.member) return;
  for (const slot of all("[data-remedy]", panel)) {
    slot.replaceWith(remedies.find((own) => own.dataset.remedy === slot.dataset.remedy) ?? "");
  }
}

function zoom(button) {
  const [enlarged, svg] = [button.getAttribute("aria-pressed") !== "true", one(".plan svg")];
  const width = Math.max(2 * svg.clientWidth, 0.6 * svg.viewBox.baseVal.width); // at which its labels can be read
  button.setAttribute("aria-pressed", enlarged);
  svg.style.width = enlarged ? `${width}px` : "";
  const [view, middle] = [svg.parentNode, one(".chosen", svg) ?? svg];
  const [outer, inner] = [view.getBoundingClientRect(), middle.getBoundingClientRect()];
  view.scrollBy(inner.x - outer.x + (inner.width - outer.width) / 2, inner.y - outer.y + (inner.height - outer.height) / 2);
}

let emptyPanel = null;

function closeMember() {
  turns.member++;
  one("main").prepend(one("#errors"));
  one("#member").classList.remove("open");
  one("#member").replaceChildren(emptyPanel);
  remember(null);
  opener?.focus({ preventScroll: true });
}

// --- Events

const clicks = {
  "[data-download]": (link) => attempt(() => download(link.href)),
  "[data-close]": closeMember,
  "[data-zoom]": zoom,
  "[data-lang]": (link) => {
    const url = new URL(location);
    url.searchParams.set("lang", link.dataset.lang);
    location.href = url;
  },
  "[data-story]": (link) => {
    const form = one("[data-filter]");
    form.elements.story.value = link.dataset.story;
    attempt(() => filter(form));
  },
  "[data-member], tr:has([data-member])": (target) => {
    opener = one("[data-member]", target) ?? target;
    attempt(() => openMember(opener.dataset.member, opener.dataset.rule ?? one("[data-filter]").elements.rule.value));
  },
};

document.addEventListener("click", (event) => {
  if (event.ctrlKey || event.metaKey || event.shiftKey) return;
  if (event.target.closest(".cases a, .chips a")) one("#busy").hidden = false; // the round may need checking again
  for (const [selector, act] of Object.entries(clicks)) {
    const target = event.target.closest(selector);
    if (target) {
      event.preventDefault();
      return act(target);
    }
  }
});

document.addEventListener("submit", (event) => {
  const form = event.target;
  if ("slow" in form.dataset) return (one("#busy").hidden = false);
  event.preventDefault();
  if (form.dataset.api) send(form, event.submitter ?? one("button:not([type])", form));
});

let typing;
document.addEventListener("input", ({ target }) => {
  if (!target.form?.matches("[data-filter]")) return;
  clearTimeout(typing);
  typing = setTimeout(() => attempt(() => filter(target.form)), target.type === "search" ? 250 : 0);
});

document.addEventListener("change", ({ target }) => {
  roundIsChosen ||= target.name === "into";
  suggestRound();
});

// Enter in a note would press the first button, which says that the provision is met.
document.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && event.target.matches("[data-no-default] input")) event.preventDefault();
});
document.addEventListener("keydown", ({ key }) => key === "Escape" && one("#member.open") && closeMember());
addEventListener("pageshow", () => (one("#busy").hidden = true));

// The script runs before the page is shown, so that no form can be sent past its listeners.
document.addEventListener("DOMContentLoaded", () => {
  emptyPanel = one("#member > p");
  recallName();
  if (one(".drop")) watchDrops(one(".drop"));
  if (emptyPanel && currentMember()) {
    attempt(() => openMember(currentMember(), new URLSearchParams(location.search).get("rule")));
  }
});
