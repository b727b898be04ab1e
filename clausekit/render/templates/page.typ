#let data = json(bytes(sys.inputs.data))
#let (quiet, faint, blue, wash) = (rgb("#555d66"), rgb("#d3d8de"), rgb("#1d4f91"), rgb("#eef2f7"))
#let inks = (pass: rgb("#17663a"), fail: rgb("#b3261e"), undecided: rgb("#7d5200"), missing: rgb("#7d5200"))
#let ink(status) = inks.at(status, default: quiet)
#let washes = (pass: rgb("#dcf2e3"), fail: rgb("#fbdedb"), undecided: rgb("#fdf0cd"))

#set document(title: data.title)
#set text(font: "Libertinus Serif", size: 10pt, lang: "en", hyphenate: false, ligatures: false)
#set par(leading: .5em, spacing: .6em)
#set page(
  paper: "a4",
  margin: (x: 16mm, y: 17mm),
  header: context if here().page() > 1 {
    let headings = if data.is_book { query(heading.where(level: 2)) } else { () }
    let sections = headings.filter(it => it.location().page() <= here().page())
    let section = if sections != () { sections.last().body.children.last() }
    text(8pt, quiet)[#data.header #h(1fr) #section]
  },
  footer: text(8pt, quiet)[#data.footer #h(1fr) Page #context counter(page).display("1 of 1", both: true)],
)
#show math.equation: set text(size: .95em)
#show heading.where(level: 1): it => block(
  width: 100%, above: 1.3em, below: .7em, inset: (bottom: 3pt), stroke: (bottom: .8pt), sticky: true,
  text(13pt, it.body),
)
#show heading.where(level: 2): set text(11pt)
#show heading.where(level: 3): set text(10pt, blue)

#let anchor(id) = if id != none [#metadata(none)#label(id)]

#let inline(part) = if type(part) == str { part } else {
  let (style, value, extra) = part
  if style == "math" { eval(value, mode: "markup") }
  else if style == "answer" {
    sym.wj + box(fill: wash, outset: (y: 2.5pt), inset: (x: 2pt), stroke: (bottom: .6pt + blue), eval(value, mode: "markup"))
  }
  else if style == "added" { highlight(fill: washes.pass, text(inks.pass, value.map(inline).join())) }
  else if style == "removed" {
    // strike misses the digits of a formula, so a formula has one line laid over it.
    show math.equation.where(block: false): it => context {
      place(horizon, line(length: measure(it).width, stroke: .4pt + inks.fail))
      it
    }
    let struck(part) = if type(part) == array and part.first() == "math" { inline(part) } else { strike(inline(part)) }
    text(inks.fail, value.map(struck).join())
  }
  else if style == "suspect" { highlight(fill: rgb("#fde3a7"), strong(value.map(inline).join())) }
  else if style == "bar" {
    sym.space.nobreak + box(width: value * 34pt, height: 5.5pt, fill: ink(extra))
    sym.wj + box(width: (1 - value) * 34pt, height: 5.5pt, fill: faint)
  }
  else if style == "status" { text(ink(value), weight: "bold", value.replace("_", " ")) }
  else {
    let shown = if style == "strong" { strong(value) }
      else if style == "quiet" { text(.9em, quiet, value) }
      else if style == "code" { text(.78em, font: "DejaVu Sans Mono", value) }
      else { value }
    if extra == none { shown } else { link(label(extra), shown) }
  }
}
#let line-of(parts) = parts.map(inline).join()

#let paragraph(it) = {
  let words = line-of(it.line)
  if it.style == "quiet" { block(text(9pt, quiet, words)) }
  else if it.style == "formula" { pad(left: 1em, par(hanging-indent: 1.2em, leading: .6em, words)) }
  else if it.style == "remark" { block(above: .55em, text(.92em, par(leading: .55em, words))) }
  else if it.style == "alert" {
    block(width: 100%, fill: washes.undecided, inset: 4pt, stroke: (left: 2pt + inks.undecided), words)
  }
  else { block(words) }
}

#let grid-of(it) = {
  set text(if it.columns.len() > 8 { 8pt } else { 9pt })
  let sized(columns) = table(
    columns: columns,
    align: it.columns.map(kind => horizon + if kind == "r" { right } else { left }),
    inset: (x: 4pt, y: 3pt),
    stroke: (_, y) => (bottom: .4pt + if y == 0 { quiet } else { faint }),
    fill: (_, y) => if y > 0 and it.rows.at(y - 1).at(2) { wash },
    table.header(..it.header.map(cell => text(quiet, weight: "bold", line-of(cell)))),
    ..for (cells, id, _) in it.rows {
      (anchor(id) + [#line-of(cells.first())], ..cells.slice(1).map(line-of))
    },
  )
  let (fitted, filling) = (it.columns.map(_ => auto), it.columns.map(kind => if kind == "w" { 1fr } else { auto }))
  // A column that takes what is left may be left nothing, so a crowded table shares the shortage instead.
  if fitted == filling or it.rows.len() > 80 { sized(fitted) } else {
    layout(room => sized(if measure(sized(fitted)).width < room.width { filling } else { fitted }))
  }
}

#let picture(svg, scale) = layout(room => {
  let size = measure(image(bytes(svg)))
  image(bytes(svg), width: size.width * calc.min(scale, room.width / size.width, 215mm / size.height))
})

#let show-block(it) = {
  if it.kind == "SectionTitle" { heading(level: it.level, [#anchor(it.id)#it.text]) }
  else if it.kind == "Paragraph" { paragraph(it) }
  else if it.kind == "Bullets" { list(spacing: .6em, ..it.lines.map(line-of)) }
  else if it.kind == "Tabular" { grid-of(it) }
  else if it.kind == "Graph" { align(center, picture(it.svg, .9)) }
  else if it.kind == "Banner" {
    block(width: 100%, inset: 8pt, fill: washes.at(it.style), stroke: (left: 3pt + ink(it.style)), grid(
      columns: (auto, 1fr), gutter: 12pt, align: horizon,
      text(15pt, ink(it.style), weight: "bold", upper(it.style)), line-of(it.line),
    ))
  }
  else if it.kind == "Figures" {
    align(center, it.views.map(((svg, caption)) => box(inset: (x: 8pt, y: 4pt), stack(
      spacing: 4pt, picture(svg, .85), text(9pt, quiet, caption),
    ))).join(" "))
  }
  else if it.is_brief {
    let (clause, ..others) = it.margin
    block(breakable: false, spacing: 0pt, stroke: (top: .4pt + faint), grid(
      columns: (21mm, 43mm, 1fr),
      align: horizon,
      inset: (x, _) => (y: 3.2pt, left: calc.min(x, 1) * 5pt, right: 2pt),
      stroke: (x, _) => if x == 1 { (left: .4pt + quiet) },
      par(leading: .3em)[#text(8.5pt, strong(clause)) #text(7pt, quiet, others.join(", "))],
      par(leading: .35em, text(9pt)[#anchor(it.id)#line-of(it.title)]),
      {
        set text(9.5pt)
        for inner in it.body {
          if inner.style == "formula" { par(hanging-indent: 1em, leading: .55em, line-of(inner.line)) }
          else { paragraph(inner) }
        }
      },
    ))
  }
  else {
    block(breakable: it.body.len() > 8, spacing: 0pt, stroke: (top: .4pt + faint), grid(
      columns: (24mm, 1fr),
      inset: (x, _) => (y: 5pt, left: x * 7pt, right: 3pt),
      stroke: (x, _) => if x == 1 { (left: .4pt + quiet) },
      it.margin.enumerate().filter(((_, part)) => part != "")
        .map(((at, part)) => if at == 0 { strong(part) } else { text(8pt, quiet, part) }).join(linebreak()),
      { block[#anchor(it.id)#line-of(it.title)]; for inner in it.body { show-block(inner) } },
    ))
  }
}

#block(stroke: 1pt, table(
  columns: (2fr, 1fr, 1fr),
  stroke: .4pt + quiet,
  inset: (x: 7pt, y: 5pt),
  table.cell(colspan: 3, inset: 8pt)[#text(16pt, weight: "bold", data.title) \ #data.subject],
  ..data.fields.map(((name, value)) => [#text(7.5pt, quiet, name) \ #value#sym.space.nobreak]),
))
#if data.is_book {
  v(1em)
  show outline.entry.where(level: 1): set block(above: 1.1em)
  show outline.entry: it => link(it.element.location(), it.indented(none, {
    let title = it.element.body.children.last()
    [#if it.level == 1 { strong(title) } else { title } #box(width: 1fr, it.fill) #it.page()]
  }))
  outline(title: none, depth: 2, indent: 1em)
}
#for (at, it) in data.blocks.enumerate() {
  if data.is_book and it.kind == "SectionTitle" and it.level == 1 { pagebreak(weak: true) }
  let leads = it.kind == "Paragraph" and data.blocks.at(at + 1, default: it).kind in ("WorkedStep", "Graph")
  if leads { block(sticky: true, below: .7em, show-block(it)) } else { show-block(it) }
}
