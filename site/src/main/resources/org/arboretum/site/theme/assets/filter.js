// Hides the trees that do not fit the form, whose state is kept after the # so that a link can share it.
// It knows no family: the page carries every tree's values, so it need not load arboretum.js.
(() => {
  const form = document.getElementById("filter");
  const found = document.getElementById("found");
  const plain = text => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  const trees = [...document.querySelectorAll("[data-values]")].map(figure => ({
    figure, values: new URLSearchParams(figure.dataset.values), words: plain(figure.dataset.words)}));

  // Either mark may set off the decimals. Among whole numbers, one before three digits sets off the thousands.
  function numberIn(text, whole) {
    const digits = plain(text).trim().replace(/[°\u061c\u200e\u200f]/g, "").replace(/[−–]/g, "-").replace("٫", ".")
      .replace(/[٠-٩۰-۹]/g, digit => digit.charCodeAt(0) % 16);
    const grouped = whole && /^-?[1-9]\d{0,2}([.,٬' ]\d{3})+$/.test(digits);
    const [above, below = "1"] = (grouped ? digits.replace(/[^\d-]/g, "") : digits.replaceAll(",", ".")).split("/");
    return Number(above) / Number(below);
  }

  function testOf(field) {
    const [name, end] = field.name.split(".");
    if (name === "search") {
      const words = plain(field.value).split(/\s+/);
      return tree => words.every(word => tree.words.includes(word));
    }
    if (!end) {
      return tree => tree.values.get(name) === field.value;
    }
    const value = tree => parseFloat(tree.values.get(name));
    const values = trees.map(value).filter(Number.isFinite);
    const limit = numberIn(field.value, values.every(Number.isInteger) && values.some(number => number >= 1000));
    if (!Number.isFinite(limit)) {
      field.setAttribute("aria-invalid", "true");
      return () => true;
    }
    // Pages round to four figures, and 1.618 should find the golden ratio.
    const slack = Number.isInteger(limit) ? 0 : Math.abs(limit) * 5e-4;
    return end === "from" ? tree => value(tree) >= limit - slack : tree => value(tree) <= limit + slack;
  }

  function showParametersOf(family) {
    for (const part of form.querySelectorAll("[data-family]")) {
      part.hidden = part.disabled = part.dataset.family !== family;
    }
  }

  const activeFields = () => [...form.querySelectorAll(":is(input, select):enabled")];

  function apply() {
    showParametersOf(form.elements.family.value);
    activeFields().forEach(field => field.removeAttribute("aria-invalid"));
    const filled = activeFields().filter(field => field.value.trim() && (field.type !== "radio" || field.checked));
    const tests = filled.map(testOf);
    trees.forEach(tree => { tree.figure.hidden = !tests.every(test => test(tree)); });
    for (const section of document.querySelectorAll(".shelves section")) {
      section.hidden = !section.querySelector("figure:not([hidden])");
    }
    const count = trees.filter(tree => !tree.figure.hidden).length;
    found.textContent = !tests.length ? found.dataset.all
      : count ? messageText("site.filter.some", {shown: count, total: trees.length})
      : messageText("site.filter.none", {total: trees.length});
    return new URLSearchParams(filled.map(field => [field.name, field.value]));
  }

  function readAddress() {
    const wanted = new URLSearchParams(location.hash.slice(1));
    form.elements.family.value = "";
    form.elements.family.value = wanted.get("family") ?? "";
    showParametersOf(form.elements.family.value);
    for (const field of activeFields().filter(field => field.type !== "radio")) {
      field.value = wanted.get(field.name) ?? "";
    }
    apply();
  }

  const update = () => history.replaceState(null, "", "#" + apply());
  form.addEventListener("input", update);
  form.addEventListener("reset", () => setTimeout(update));
  form.addEventListener("submit", event => event.preventDefault());
  // An anchor, such as the skip link's, holds no filter.
  addEventListener("hashchange", () => /^#[^=]+$/.test(location.hash) || readAddress());
  form.hidden = false;
  readAddress();
})();
