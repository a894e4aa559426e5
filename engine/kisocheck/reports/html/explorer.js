(() => {
  const PAGE = 100;
  const FIELDS = ["member", "case", "at", "demand", "limit", "ratio", "remark", "unverified", "verdict", "trace"];
  const AT = Object.fromEntries(FIELDS.map((name, index) => [name, index]));
  const byId = (id) => document.getElementById(id);
  const {verdicts, rules, words, project, options, say} = JSON.parse(byId("data").textContent);

  const total = rules.reduce((sum, rule) => sum + rule.rows.length / FIELDS.length, 0);
  const cells = new Int32Array(total * FIELDS.length);
  const ruleOf = new Int32Array(total);
  let filled = 0;
  rules.forEach((rule, index) => {
    cells.set(rule.rows, filled * FIELDS.length);
    ruleOf.fill(index, filled, filled += rule.rows.length / FIELDS.length);
    rule.rows = null;
  });
  const field = (row, name) => cells[row * FIELDS.length + AT[name]];
  const text = (row, name) => words[field(row, name)];

  // What can block comes first, then the graver verdict, then the higher ratio. One number holds all three
  // and the row, so that the browser's own numeric sort can do the work.
  const keys = new Float64Array(total);
  const counts = verdicts.map(() => 0);
  const cases = new Set();
  for (let row = 0; row < total; row++) {
    const rule = rules[ruleOf[row]], verdict = field(row, "verdict");
    const hundredths = Math.max(0, Math.min(99999, Math.round(100 * text(row, "ratio"))));
    const rank = verdict === 0 ? 0 : verdict + (rule.reference ? 0 : verdicts.length);
    keys[row] = ((2 * verdicts.length - rank) * 1e5 + 99999 - hundredths) * total + row;
    counts[verdict]++;
    cases.add(field(row, "case"));
  }
  const order = Int32Array.from(keys.sort(), (key) => key % total);

  function make(tag, className, ...children) {
    const element = document.createElement(tag);
    if (className) element.className = className;
    element.append(...children);
    return element;
  }
  const line = (words) => words ? make("small", "line", words) : "";
  const traceLink = (number) => Object.assign(make("a", "", `#${number}`), {href: `#trace-${number}`});

  for (let index = verdicts.length - 1; index >= 0; index--) {
    if (counts[index]) byId("by-verdict").add(new Option(`${verdicts[index][1]} (${counts[index]})`, verdicts[index][0]));
  }
  let group;
  for (const rule of rules) {
    if (group?.label !== rule.family) group = byId("by-rule").appendChild(Object.assign(make("optgroup"), {label: rule.family}));
    group.append(new Option(`${rule.title} | ${rule.cite} | ${rule.id}`, rule.id));
  }
  for (const word of cases) if (word) byId("by-case").add(new Option(words[word], word));

  // A member's full name finds it and its segments, but not P10 for P1. Anything else finds each name that holds it.
  const loose = (name) => name.normalize("NFKC").trim().toLowerCase();
  let members;
  function membersLike(wanted) {
    members ??= [...new Set(Int32Array.from(order, (row) => field(row, "member")))].map((word) => [word, loose(words[word])]);
    const whole = members.some(([, name]) => name === wanted);
    const fits = (name) => whole ? name.startsWith(wanted) && !/[\p{L}\p{N}]/u.test(name[wanted.length] ?? "") : name.includes(wanted);
    return new Set(members.filter(([, name]) => fits(name)).map(([word]) => word));
  }

  let matches = order, first = 0;
  function filter() {
    const verdict = verdicts.findIndex(([code]) => code === byId("by-verdict").value);
    const rule = rules.findIndex(({id}) => id === byId("by-rule").value);
    const loadCase = Number(byId("by-case").value), wanted = loose(byId("by-member").value);
    const named = wanted && membersLike(wanted);
    matches = order.filter((row) => (verdict < 0 || field(row, "verdict") === verdict) && (rule < 0 || ruleOf[row] === rule)
      && (!loadCase || field(row, "case") === loadCase) && (!named || named.has(field(row, "member"))));
    show(0);
  }

  function show(from) {
    first = from;
    const last = Math.min(first + PAGE, matches.length);
    byId("rows").replaceChildren(...Array.from(matches.subarray(first, last), tableRow));
    byId("rows").closest(".scroller").scrollTop = 0;
    byId("shown").textContent = matches.length ? say.shown.replace(/\{(\d)\}/g, (_, n) => [first + 1, last, matches.length][n]) : say.none;
    byId("previous").disabled = first === 0;
    byId("next").disabled = last === matches.length;
  }

  function tableRow(row) {
    const rule = rules[ruleOf[row]], [, label, tone, sign] = verdicts[field(row, "verdict")], trace = field(row, "trace");
    const notes = [rule.reference ? say.reference : "", text(row, "unverified")].filter(Boolean).join(", ");
    const element = make("tr", "",
      make("td", "", rule.title, line(`${rule.cite}　${rule.id}`), line(text(row, "remark"))),
      make("td", "", ["member", "case", "at"].map((name) => text(row, name)).filter(Boolean).join(" ")),
      ...["demand", "limit", "ratio"].map((name) => make("td", "right", text(row, name))),
      make("td", "", make("span", `verdict ${tone}`, `${sign} ${label}`), line(notes)),
      make("td", "right", trace ? traceLink(trace) : make("button", "more", "…")));
    element.dataset.rule = rule.id;
    if (!trace) element.addEventListener("click", () => toggleCommand(element, row));
    return element;
  }

  function toggleCommand(element, row) {
    if (element.nextSibling?.className === "command") return element.nextSibling.remove();
    const rule = rules[ruleOf[row]], loadCase = text(row, "case");
    const quoted = (word) => /^[\p{L}\p{N}_+./-]*$/u.test(word) ? word : `"${word.replace(/["$`]/g, "\\$&")}"`;
    const command = ["kisocheck explain", quoted(project), rule.id, quoted(text(row, "member")), loadCase && `--case=${quoted(loadCase)}`];
    const cell = make("td", "", say.elsewhere, make("code", "line", command.filter(Boolean).join(" ") + options));
    if (rule.trace) cell.append(`${say.instead} `, traceLink(rule.trace));
    cell.colSpan = element.cells.length;
    element.after(make("tr", "command", cell));
  }

  for (const id of ["by-verdict", "by-rule", "by-member", "by-case"]) byId(id).addEventListener("input", filter);
  byId("previous").addEventListener("click", () => show(first - PAGE));
  byId("next").addEventListener("click", () => show(first + PAGE));
  filter();
})();
