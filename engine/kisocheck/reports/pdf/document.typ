// Sets any document of the model. Its text arrives as JSON strings, which typst never reads as markup.
#let doc = json(bytes(sys.inputs.document))
#let japanese = doc.lang == "ja"
#let (ink, faint, line-grey, tint) = (rgb("#16467c"), luma(80), luma(175), luma(238))
#let tones = (
  good: (rgb("#1b5e20"), rgb("#edf6ed")),
  bad: (rgb("#a31515"), rgb("#fbe3e1")),
  open: (rgb("#6b4a00"), rgb("#fff1c2")),
  note: (rgb("#16467c"), rgb("#e6eef8")),
  "none": (faint, white),
)
#let sides = (left: left, right: right, center: center)

#let bold(body) = if doc.has_bold { text(weight: "bold", body) } else {
  context text(stroke: 0.025em + text.fill, body)
}
#let small(body) = text(size: 7pt, fill: faint, body)
#let mark(anchor) = if anchor != none [#metadata(none)#label(anchor)]

// Formulas

#let set-box((kind, words, parts)) = {
  let parts = parts.map(set-box)
  (if kind == "row" { parts.join() }
    else if kind == "letter" { math.italic(words) }
    else if kind == "faint" { text(size: 0.82em, fill: faint, math.upright(words)) }
    else if kind == "sign" { h(0.25em) + math.class("normal", symbol(words)) + h(0.25em) }
    else if kind == "mark" { math.class("normal", symbol(words)) }
    else if kind == "fraction" { math.display(math.frac(..parts)) }
    else if kind == "power" { math.attach(parts.first(), tr: parts.last()) }
    else if kind == "index" { math.attach(parts.first(), br: parts.last()) }
    else if kind == "prefix" { math.attach(parts.first(), bl: parts.last()) }
    else if kind == "root" { math.sqrt(parts.first()) }
    else if kind == "fence" {
      let (open, close) = words.clusters()
      math.lr(math.class("opening", symbol(open)) + parts.first() + math.class("closing", symbol(close)))
    } else { math.upright(words) })
}
#let has(piece, kind) = piece.first() == kind or piece.last().any(part => has(part, kind))
#let set-piece(piece) = if piece.first() == "prose" { piece.at(1) } else {
  let room = if has(piece, "fraction") { 0.55em } else if has(piece, "root") { 0.3em } else { 0em }
  box(inset: (y: room), math.equation(set-box(piece)))
}

// Cells

#let cell(it) = if type(it) == str { it } else {
  let (kind, first, ..rest) = it
  if kind == "breakable" { first.join(box()) }
  else if kind == "strong" { bold(cell(first)) }
  else if kind == "small" { small(if type(first) == str and first.len() < 13 { box(first) } else { cell(first) }) }
  else if kind == "code" { text(size: 0.92em, cell(first)) }
  else if kind == "link" { link(label(rest.first()), text(fill: ink, cell(first))) }
  else if kind == "beside" { first.map(cell).join(" ") }
  else if kind == "stacked" { first.map(cell).join(linebreak()) }
  else if kind == "formula" { first.map(set-piece).join() }
  else if kind == "verdict" {
    let (colour, ground) = tones.at(first)
    let words = text(fill: colour, rest.join("\u{a0}"))
    if first in ("bad", "open") { highlight(fill: ground, extent: 1pt, bold(words)) } else { words }
  }
}

// Blocks

// Only what might leave much of a page empty may be split.
#let is-long(it) = json.encode(it, pretty: false).len() > 6000

#let caption(words) = if words != "" { block(sticky: true, above: 1.3em, below: 0.6em, bold(text(size: 8pt, cell(words)))) }

#let set-table(it, size: 7.5pt, room: 3.2pt) = {
  caption(it.caption)
  set text(size: size)
  set par(leading: 0.5em)
  let titles = it.columns.map(column => column.first())
  block(breakable: it.rows.len() > 4, table(
    columns: it.columns.map(column => column.at(1) * 1fr),
    align: it.columns.map(column => sides.at(column.last())),
    inset: (x: 3pt, y: room),
    stroke: (x: none, y: 0.35pt + line-grey),
    ..if titles.any(title => title != "") {
      (table.header(..titles.map(title => table.cell(fill: tint, bold(cell(title))))),)
    },
    ..for (row, anchor) in it.rows.zip(it.anchors) {
      let long = is-long(row)
      row.enumerate().map(((n, each)) => table.cell(breakable: long, if n == 0 { mark(anchor) } + cell(each)))
    },
  ))
}

#let continues(line) = {
  let opening(piece) = if piece.first() == "row" { opening(piece.last().first()) } else { piece.at(1) }
  type(line) == array and line.first() == "formula" and line.last() != () and opening(line.last().first()) == "="
}

#let set-step(it, since, is-last) = block(breakable: is-long((it.lines, it.sums)) or it.sums.any(sum => sum.rows.len() > 5), sticky: is-last, spacing: 0.75em, {
  set text(size: 8pt)
  set par(spacing: 0.55em, leading: 0.55em)
  let because = if it.because != () {
    h(1.2em, weak: true) + small("[" + since + " " + it.because.map(cell).join(if japanese { "； " } else { "; " }) + "]")
  }
  grid(columns: (36mm, 1fr), column-gutter: 2mm,
    { mark(it.anchor); pad(top: 0.1em, par(leading: 0.4em, small(cell(it.label)))) },
    {
      for (n, line) in it.lines.enumerate(start: 1) {
        par(hanging-indent: 1.5em, if continues(line) { h(0.8em) } + cell(line) + if n == it.lines.len() { because })
      }
      if it.note != "" { par(bold(cell(it.note))) }
      for sum in it.sums { pad(left: 1em, set-table(sum, size: 7pt, room: 2.4pt)) }
    },
  )
})

#let set-blocks(blocks, depth, within-trace: false) = for (n, it) in blocks.enumerate(start: 1) {
  let introduces = blocks.at(n, default: (kind: "")).kind in ("Table", "Steps", "Paragraph")
  if it.kind == "Section" {
    if it.new_page { pagebreak(weak: true) }
    if it.folded {
      block(sticky: true, above: 1.6em, below: 0.8em, fill: tint, stroke: (top: 0.6pt), inset: 4.5pt, width: 100%, {
        mark(it.anchor)
        grid(columns: (1fr, auto), gutter: 1em, bold(it.title), cell(it.badge))
      })
    } else if within-trace { mark(it.anchor); caption(it.title) } else {
      heading(level: depth, it.title)
      place(mark(it.anchor))
      if it.badge != "" { block(sticky: true, cell(it.badge)) }
    }
    set-blocks(it.blocks, depth + 1, within-trace: within-trace or it.folded)
  } else if it.kind == "Paragraph" {
    if it.style == "notice" {
      block(stroke: 0.8pt + tones.open.first(), inset: 6pt, width: 100%, cell(it.content))
    } else if it.style == "small" {
      block(sticky: introduces, spacing: 0.8em, small(par(cell(it.content))))
    } else { block(sticky: introduces and blocks.at(n).kind == "Table", spacing: 0.95em, par(cell(it.content))) }
  } else if it.kind == "Banner" {
    let (colour, ground) = tones.at(it.tone)
    block(stroke: 1.2pt + colour, fill: ground, inset: 9pt, width: 100%, grid(
      columns: (auto, 1fr), gutter: 1.6em, align: horizon,
      text(size: 16pt, fill: colour, bold(it.verdict)), it.lines.map(cell).join(linebreak()),
    ))
  } else if it.kind == "Facts" {
    set text(size: if within-trace { 7.5pt } else { 8pt })
    grid(columns: (if japanese { 9em } else { 11em }, 1fr), column-gutter: 0.8em, row-gutter: 0.75em,
      ..for (name, value) in it.rows { (text(fill: faint, cell(name)), cell(value)) })
  } else if it.kind == "Bullets" {
    set text(size: if within-trace { 7.5pt } else { 8pt })
    list(..it.items.map(cell))
  } else if it.kind == "Table" {
    if within-trace { set-table(it, size: 7pt, room: 2.6pt) } else { set-table(it) }
  } else if it.kind == "Figure" {
    figure(image(bytes(it.svg), format: "svg", width: 100%), caption: text(size: 8pt, cell(it.caption)))
  } else if it.kind == "Steps" {
    for (n, step) in it.steps.enumerate(start: 1) { set-step(step, it.since, n == it.steps.len()) }
  }
}

// Pages

#set document(title: doc.title + " " + doc.subject)
#set text(font: doc.fonts, size: 8.5pt, lang: doc.lang, hyphenate: false)
#set par(leading: 0.62em, spacing: 0.95em)
#set heading(numbering: if doc.contents != "" { "1.1" })
#show math.equation: set text(font: ("New Computer Modern Math", ..doc.fonts), size: 1.06em)
#show figure: set block(above: 1.4em, below: 1.4em)
#show figure.caption: it => text(size: 8pt)[#it.supplement #context it.counter.display()#h(1em)#it.body]
#set figure(supplement: if japanese { "図" } else { "Figure" })
#show heading: it => block(
  sticky: true, width: 100%, above: if it.level == 1 { 20pt } else { 14pt }, below: 8pt,
  stroke: if it.level == 1 { (bottom: 0.9pt + ink) }, inset: if it.level == 1 { (bottom: 5pt) } else { 0pt },
  text(size: (13pt, 10.5pt).at(it.level - 1, default: 9pt), weight: "regular", bold({
    if it.numbering != none { counter(heading).display(it.numbering) + h(0.8em) }
    it.body
  })),
)
#show outline.entry.where(level: 1): set block(above: 0.9em)
#let one-line(words) = box(width: 100%, height: 1.2em, clip: true, inset: (top: 0.2em), words)
#set page(
  paper: "a4",
  margin: (left: 22mm, right: 14mm, top: 19mm, bottom: 19mm), // room to punch and file
  header: context if counter(page).get().first() > 1 {
    small(grid(columns: (1fr, auto), gutter: 2em, one-line(doc.subject), pad(top: 0.2em, doc.title)))
  },
  footer: context small(grid(
    columns: (1fr, auto), gutter: 2em, doc.footer, text(size: 8pt, fill: black, counter(page).display("1 / 1", both: true)),
  )),
)

#block(below: 12pt, stroke: (bottom: 1.2pt + ink), inset: (bottom: 7pt), grid(
  columns: (1fr, auto), gutter: 9pt, align: bottom,
  grid.cell(colspan: 2, text(size: 17pt, bold(doc.title))), text(size: 11.5pt, doc.subject), doc.date,
))
#set-blocks(doc.front, 1)
#if doc.contents != "" {
  block(breakable: false, above: 28pt, outline(title: doc.contents, depth: 2)) // on the first page, if they fit
  pagebreak(weak: true)
}
#set-blocks(doc.sections, 1)
