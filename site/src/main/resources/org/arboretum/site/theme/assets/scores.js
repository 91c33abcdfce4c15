// Lets a reader sort a ranking and pick out one class. Without this script the whole table stands in order of rank.
for (const table of document.querySelectorAll(".score-ranking")) {
  const FIRST_ROWS = 10;
  const MOST_CLASSES = 9;
  const headings = [...table.tHead.rows[0].cells];
  const ranked = [...table.tBodies[0].rows];
  const state = { rows: ranked, likeliest: "", folded: true };

  const make = (tag, properties, ...children) => {
    const element = Object.assign(document.createElement(tag), properties);
    element.append(...children);
    return element;
  };
  const likeliestOf = (row) => row.querySelector(".classes")?.dataset.order ?? "";
  const compare = (one, other) =>
    parseFloat(one) - parseFloat(other) || one.localeCompare(other, messageLanguage, { numeric: true });

  const status = make("span", { role: "status" });
  const more = make("button", { type: "button", className: "button" });
  table.after(make("p", { className: "score-more" }, more, status));

  const show = () => {
    const chosen = state.rows.filter((row) => !state.likeliest || likeliestOf(row) === state.likeliest);
    // Folding away only a few rows would save less than the button costs.
    const foldable = chosen.length > 1.5 * FIRST_ROWS;
    const shown = foldable && state.folded ? chosen.slice(0, FIRST_ROWS) : chosen;
    for (const row of ranked) {
      row.hidden = !chosen.includes(row);
      row.classList.toggle("folded", !shown.includes(row));
    }
    more.hidden = !foldable;
    more.textContent = state.folded
      ? messageText("scores.ranking.showAll", { count: chosen.length })
      : messageText("scores.ranking.showFirst", { count: FIRST_ROWS });
    status.textContent = messageText("scores.ranking.showing", { shown: shown.length, total: ranked.length });
    return shown;
  };

  more.addEventListener("click", () => {
    state.folded = !state.folded;
    const shown = show();
    if (state.folded) more.scrollIntoView({ block: "center" });
    else shown[FIRST_ROWS].querySelector("a").focus();
  });

  const sortBy = (heading) => {
    const now = heading.getAttribute("aria-sort");
    const direction = !now ? heading.dataset.first : now === "ascending" ? "descending" : "ascending";
    const sign = direction === "ascending" ? 1 : -1;
    const order = (row) => row.cells[heading.cellIndex].dataset.order ?? "";
    // Each sort starts from the ranking, so equal rows stay best first.
    state.rows = [...ranked].sort((one, other) => sign * compare(order(one), order(other)));
    table.tBodies[0].append(...state.rows);
    headings.forEach((other) => other.removeAttribute("aria-sort"));
    heading.setAttribute("aria-sort", direction);
    show();
    // The headings stick to the window's top, so the new first row may be far above.
    if (table.getBoundingClientRect().top < 0) table.scrollIntoView();
  };

  for (const heading of headings.filter((candidate) => candidate.dataset.first)) {
    heading.append(make("button", { type: "button", onclick: () => sortBy(heading) }, ...heading.childNodes));
  }

  const counts = new Map();
  for (const name of ranked.map(likeliestOf).filter(Boolean)) counts.set(name, (counts.get(name) ?? 0) + 1);
  if (counts.size > 1) {
    const commonest = [...counts].sort((one, other) => other[1] - one[1]).slice(0, MOST_CLASSES);
    const choices = [["", ranked.length], ...commonest].map(([name, count]) => {
      const words = name || messageText("scores.ranking.anyClass");
      const choice = make("button", { type: "button", ariaPressed: String(!name) }, words, " ", make("small", {}, numberText(count)));
      choice.addEventListener("click", () => {
        state.likeliest = name;
        choices.forEach((other) => (other.ariaPressed = String(other === choice)));
        show();
      });
      return choice;
    });
    const label = messageText("scores.ranking.takenFor");
    table.before(make("div", { className: "score-classes", role: "group", ariaLabel: label }, make("span", {}, label), ...choices));
  }

  table.tHead.rows[0].dataset.heading = messageText("scores.ranking.sortBy");
  table.classList.add("sortable");
  show();
}
