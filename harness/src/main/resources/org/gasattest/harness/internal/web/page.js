// Conveniences only: the server checks everything, and every screen but the typing of answers works without this.
"use strict";

const one = (selector, within = document) => within.querySelector(selector);
const all = (selector, within = document) => [...within.querySelectorAll(selector)];

// As Tab does, so that what is typed next replaces the field's text.
function enter(field) {
  field?.focus();
  if (field?.matches("input[type=text]")) field.select();
}

function hideToken() {
  const address = new URL(location);
  if (address.searchParams.has("token")) {
    address.searchParams.delete("token");
    history.replaceState(null, "", address);
  }
}

// What was typed outlives a switch of language, and in a long form any visit to another screen.
function keepTypedText() {
  const key = "form " + one("#language").pathname;
  const fields = all("main form[method=post] [name]:not([type=file], [type=hidden], button)");
  const ticks = field => field.type === "checkbox" || field.type === "radio";
  const nameOf = field => field.name + (ticks(field) ? "=" + field.value : "");
  const keep = () => sessionStorage.setItem(key, JSON.stringify(
      Object.fromEntries(fields.map(field => [nameOf(field), ticks(field) ? field.checked : field.value]))));
  const kept = JSON.parse(sessionStorage.getItem(key) ?? "{}");
  sessionStorage.removeItem(key);
  if (!("sent" in document.body.dataset)) {
    for (const field of fields.filter(field => nameOf(field) in kept)) {
      const held = ticks(field) ? "checked" : "value";
      if (field[held] !== kept[nameOf(field)]) field.closest("details")?.setAttribute("open", "");
      field[held] = kept[nameOf(field)];
    }
  }
  one("#language").addEventListener("click", keep);
  if (one("form[data-keep]")) addEventListener("pagehide", keep);
  all("[data-forget]").forEach(mark => sessionStorage.removeItem("form " + mark.dataset.forget));
}

function guardForms() {
  for (const input of all("input[type=file]")) {
    input.addEventListener("change", () => {
      input.setCustomValidity(input.files[0]?.size > Number(input.dataset.most) ? input.dataset.tooLarge : "");
      input.reportValidity();
    });
  }
  for (const form of all("form[method=post]")) {
    form.addEventListener("submit", event => {
      if (form.hasAttribute("aria-busy")) event.preventDefault();
      form.setAttribute("aria-busy", "true");
    });
    addEventListener("pageshow", () => form.removeAttribute("aria-busy"));
  }
}

function show(element, shown) {
  element.hidden = !shown;
  all("input, select", element).forEach(field => { field.disabled = !shown; });
}

// The form offers only what the chosen question and method can test.
function followMethod(form) {
  const method = form.elements.method;
  const update = () => {
    const question = form.elements.question.value;
    const testable = option => option.dataset.properties.split(" ")
        .filter(id => question !== "error" || method.dataset.ofError.split(" ").includes(id));
    all("option", method).forEach(option => { option.disabled = testable(option).length === 0 || (question === "conformity" && !option.value); });
    if (method.selectedOptions[0].disabled) method.selectedIndex = 0;
    const chosen = method.selectedOptions[0];
    const applies = {
      "property": part => testable(chosen).includes(part.dataset.property),
      "question": part => part.dataset.question === question,
      "typed": () => form.elements.answers.value === "typed",
      "for-chosen": part => one("[type=checkbox]", part.closest("tr")).checked,
      "for-other": () => chosen.value === "",
      "for-full": () => form.elements.short.value === "",
      "for-gauge": () => form.elements["device.p.kind"].value !== "",
      "for-sour": () => "sour" in chosen.dataset,
      "for-conditions": () => "conditions" in chosen.dataset,
      "for-states": () => chosen.dataset.scope !== "",
    };
    for (const [mark, test] of Object.entries(applies)) all(`[data-${mark}]`, form).forEach(part => { part.hidden = !test(part); });
    all("input, select", form).forEach(field => { field.disabled = !!field.closest("[hidden]"); });
    one("#scope").textContent = chosen.dataset.scope;
  };
  form.addEventListener("change", event => {
    if (event.target.name === "answers") one(`[name=short][value="${event.target.value === "typed" ? "yes" : ""}"]`).checked = true;
    update();
    if (event.target !== method && event.target.name !== "question") return;
    const offered = all("[data-property] [type=checkbox]:enabled");
    if (!offered.some(box => box.checked)) offered.forEach(box => { box.checked = !box.closest("[data-optional]"); });
    update();
  });
  for (const row of all("[data-property]")) {
    const box = one("[type=checkbox]", row);
    all("[data-question] [type=text]", row).forEach(limit => limit.addEventListener("input", () => {
      box.checked ||= limit.value !== "";
      update();
    }));
  }
  // A form of many fields is not sent by an Enter that was meant to move on.
  form.addEventListener("keydown", event => {
    if (event.key !== "Enter" || !event.target.matches("input")) return;
    event.preventDefault();
    const stops = all("input:enabled, select:enabled, button", form)
        .filter(field => !field.closest("details:not([open])") && (field.type !== "radio" || field.checked));
    enter(stops[stops.indexOf(event.target) + 1]);
  });
  update();
}

// What was shown no longer holds once the test is changed. The server would show it anew in any case.
function followPreview(preview) {
  preview.closest("form").addEventListener("input", event => {
    if (/^(software|item|test|customer|laboratory)\./.test(event.target.name)) return;
    preview.hidden = true;
    one("[name=shown]").value = "none";
    one("#create").textContent = one("#create").dataset.show;
  });
  preview.focus();
}

function followSource(form) {
  const update = () => {
    const chosen = one("[name=source]:checked", form);
    all("[data-for-gaps]").forEach(part => show(part, !!chosen && !!one("[data-whole=false]", chosen.parentNode)));
    all("[data-for-answers]").forEach(part => show(part, chosen?.value !== "software"));
    all("[data-for-typed]").forEach(part => show(part, chosen?.value === "typed.csv"));
    all("[data-for-software]").forEach(part => show(part, chosen?.value === "software"));
  };
  form.addEventListener("change", update);
  update();
}

async function followProgress(panel) {
  try {
    const progress = await (await fetch(panel.dataset.progress + "/progress")).json();
    if (!progress.running) return location.replace(panel.dataset.progress);
    one("#stage").textContent = progress.stage;
  } catch {
    one("#stage").textContent = panel.dataset.lost;
  }
  setTimeout(followProgress, 400, panel);
}

// An input's defaultValue is what the server last said that it holds. Other text is unsaved, and is kept in the
// browser until the server has it.
function typeAnswers(sheet) {
  const inputs = all("input:enabled", sheet);
  const status = one("#status");
  const rowOf = input => input.closest("tr").dataset.row;
  const keyOf = input => ["answer", sheet.dataset.save, rowOf(input), input.name].join(" ");
  const isUnsaved = input => input.value !== input.defaultValue;
  const refusals = new Map();
  const waiting = new Set();
  let queue = Promise.resolve();

  const mark = input => {
    input.classList.toggle("unsaved", isUnsaved(input));
    if (refusals.has(input)) input.setAttribute("aria-invalid", "true"); else input.removeAttribute("aria-invalid");
    if (isUnsaved(input)) localStorage.setItem(keyOf(input), JSON.stringify([input.defaultValue, input.value]));
    else localStorage.removeItem(keyOf(input));
  };
  const report = news => {
    const trouble = waiting.size ? sheet.dataset.lost : [...refusals.values()].at(-1)?.message;
    status.textContent = trouble ?? news;
    status.classList.toggle("error", !!trouble);
  };
  const send = async (input, insist, sure) => {
    const refusal = refusals.get(input);
    const text = input.value;
    if (refusal?.text === text && !insist) return;
    if (!isUnsaved(input) && refusal?.stored === undefined) {
      refusals.delete(input);
      waiting.delete(input);
      mark(input);
      return report(status.classList.contains("error") ? "" : status.textContent);
    }
    const was = refusal?.stored ?? input.defaultValue;
    try {
      const body = new URLSearchParams({ row: rowOf(input), property: input.name, was, text, sure: sure === text ? "yes" : "" });
      const reply = await (await fetch(sheet.dataset.save, { method: "POST", body, keepalive: true })).json();
      waiting.delete(input);
      refusals.delete(input);
      if (reply.message) {
        refusals.set(input, { ...reply, text });
        const current = document.activeElement;
        if (insist && (current.id === "done" || (sheet.contains(current) && !isUnsaved(current)))) input.focus();
      } else {
        const typedSince = input.value;
        input.defaultValue = reply.stored;
        input.value = typedSince === text ? reply.stored : typedSince;
        one("#count").textContent = reply.count;
      }
    } catch {
      waiting.add(input);
    }
    mark(input);
    report(sheet.dataset.saved);
  };
  // Only an Enter that is pressed after the question was shown keeps a doubted entry.
  const save = (input, insist) => {
    const sure = insist && refusals.get(input)?.doubted ? refusals.get(input).text : undefined;
    queue = queue.then(() => send(input, insist, sure));
  };
  const leave = address => queue.then(() => {
    const first = inputs.find(isUnsaved);
    if (first) first.focus(); else location.assign(address);
  });

  sheet.addEventListener("input", event => {
    mark(event.target);
    report("");
  });
  sheet.addEventListener("focusout", event => save(event.target, false));
  sheet.addEventListener("focusin", event => {
    event.target.select();
    event.target.scrollIntoView({ block: "nearest" });
  });
  sheet.addEventListener("keydown", event => {
    const across = all("input:enabled", event.target.closest("tr")).length;
    const step = { Enter: event.shiftKey ? -1 : 1, ArrowDown: across, ArrowUp: -across }[event.key];
    if (event.key === "Escape") {
      event.target.defaultValue = refusals.get(event.target)?.stored ?? event.target.defaultValue;
      event.target.value = event.target.defaultValue;
      refusals.delete(event.target);
      save(event.target, false);
    }
    if (!step) return;
    event.preventDefault();
    if (event.key === "Enter") save(event.target, true);
    const next = inputs[inputs.indexOf(event.target) + step];
    if (next) next.focus();
    else if (event.key === "Enter" && step > 0 && sheet.dataset.next) leave(sheet.dataset.next);
    else if (event.key === "Enter" && step > 0) one("#done").focus();
  });
  one("#done").addEventListener("click", event => {
    event.preventDefault();
    leave(one("#done").href);
  });
  setInterval(() => waiting.forEach(input => save(input, false)), 1000);

  for (const input of inputs) {
    const kept = JSON.parse(localStorage.getItem(keyOf(input)));
    if (kept) {
      [input.defaultValue, input.value] = kept;
      save(input, false);
    }
  }
  const resumed = inputs.find(isUnsaved) ?? inputs[inputs.findLastIndex(input => input.value !== "") + 1]
      ?? inputs.find(input => input.value === "");
  (resumed ?? one("#done")).focus();
}

hideToken();
keepTypedText();
guardForms();
all("#plan").forEach(followMethod);
all("#preview").forEach(followPreview);
all("#issuing").forEach(followSource);
all("[data-progress]").forEach(followProgress);
all("#typing").forEach(typeAnswers);
all("#use_kept").forEach(box => one("#analysis").addEventListener("input", () => { box.checked = false; }));
enter(one("[aria-invalid]:enabled") ?? one("form .error[tabindex], #form-error") ?? one("#outcome"));
