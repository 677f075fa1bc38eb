// Draws the outline of a document. It knows nothing of boats or rules, and evaluates none of the text that it is given.
#let doc = json(bytes(sys.inputs.document))
#let quiet = rgb("555e69")
#let tones = (plain: quiet, pass: rgb("1c6b3f"), fail: rgb("b3261e"), unknown: rgb("855400"))
#let rule = 0.4pt + rgb("c5cbd3")
#let marker = rgb("fff0b3")

// A long word, such as a key of the boat file, may break after a dot, and an endless one anywhere.
#let words(part) = if part.contains(regex("\\S{24}")) {
  part.matches(regex("(?s)[^.\\s]{1,32}[.\\s]*|.")).map(found => found.text).join(box())
} else { part }
#let linked(target, body) = if target == "" { body } else { link(label(target), body) }
#let anchor(id) = if id != "" [#metadata(none)#label(id)]

#let boxes(row) = for part in row {
  let rows = part.rows.map(boxes)
  if part.kind == "name" {
    let letter = if part.text.clusters().len() == 1 { math.italic(symbol(part.text)) } else { math.upright(part.text) }
    let name = if part.subscript == "" { letter } else { math.attach(letter, br: math.upright(part.subscript)) }
    math.class("normal", linked(part.target, name))
  } else if part.kind == "sign" { h(0.25em) + math.class("normal", math.upright(part.text)) + h(0.25em) }
  else if part.kind == "fraction" { math.frac(..rows) }
  else if part.kind == "power" { math.attach(rows.at(0), tr: rows.at(1)) }
  else if part.kind == "root" { math.sqrt(..rows) }
  else if part.kind == "brackets" { $lr((#rows.at(0)))$ }
  else if part.kind == "marked" { box(fill: marker, outset: (y: 2pt), stroke: (bottom: 1pt), $display(#rows.at(0))$) }
  else { math.class("normal", math.upright(part.text)) }
}

#let inline(part) = {
  if type(part) == str { words(part) }
  else if type(part) == array { for piece in part { inline(piece) } }
  else if part.kind == "span" {
    let styles = (
      strong: strong,
      quiet: text.with(fill: quiet, size: 0.92em),
      code: text.with(font: "DejaVu Sans Mono", size: 0.8em),
      added: body => highlight(fill: marker, underline(body)),
      removed: strike,
    )
    styles.at(part.style)([#inline(part.text)])
  }
  else if part.kind == "link" { linked(part.target, [#inline(part.text)]) }
  else if part.kind == "anchor" { anchor(part.id) }
  else if part.kind == "status" {
    let weight = if part.tone == "plain" { "regular" } else { "bold" }
    let sign = if part.sign != "" { text(font: "DejaVu Sans Mono", part.sign) + "\u{a0}" }
    box(text(fill: tones.at(part.tone), weight: weight, sign + part.text))
  }
  else if part.kind == "math" { context {
    let tall = part.pieces.flatten().any(piece => piece.rows != ())
    show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds") if tall
    // A step of a calculation moves to the next line whole, unless it is longer than a line.
    let whole = part.pieces.map(piece => $display(#boxes(piece))$).join(box())
    if part.pieces.len() > 1 and measure(whole).width < 150mm { h(0pt) + box(whole) } else { whole }
  } }
  else { inline(part.text) }
}

// Narrow columns keep their natural width, and the wide ones share what is left.
#let tabulated(part) = layout(room => {
  set text(size: 0.92em)
  let head = part.head.map(cell => strong([#inline(cell)]))
  let rows = part.rows.map(row => row.map(cell => [#inline(cell)]))
  let count = rows.first().len()
  let natural = range(count).map(column => {
    let cells = rows.map(row => row.at(column))
    if head != () { cells.push(box(width: calc.min(measure(head.at(column)).width, 22mm))) }
    measure(stack(..cells)).width + 7pt
  })
  let widths = natural
  let (left, sharing) = (room.width, count)
  for (column, width) in natural.enumerate().sorted(key: pair => pair.at(1)) {
    widths.at(column) = calc.min(width, left / sharing)
    left -= widths.at(column)
    sharing -= 1
  }
  widths = widths.map(width => width + left * (width / widths.sum()))
  table(
    columns: widths,
    inset: (left: 0pt, right: 6pt, y: 3.2pt),
    align: (column, row) => (if column in part.right { right } else { start }) + (if row == 0 and head != () { bottom } else { top }),
    stroke: (_, row) => (bottom: if row == 0 and head != () { 0.6pt } else { rule }),
    ..if head != () { (table.header(..head),) },
    ..rows.flatten().map(table.cell.with(breakable: false)),
  )
})

#let drawn(part) = block(breakable: false, above: 12pt, {
  if part.caption != "" { block(below: 5pt, strong(inline(part.caption))) }
  image(bytes(part.svg), format: "svg", alt: part.description, width: if part.true_size { auto } else { 100% })
})

#let blocks(parts, level) = {
  let is-plot(part) = part.kind == "drawing" and not part.true_size
  let plots = ()
  for (position, part) in parts.enumerate() {
    if is-plot(part) {
      plots.push(drawn(part))
      if position + 1 == parts.len() or not is-plot(parts.at(position + 1)) {
        grid(columns: if plots.len() == 1 { (58%,) } else { (1fr, 1fr) }, gutter: 12pt, ..plots)
        plots = ()
      }
    } else if part.kind == "section" {
      if part.new_page { pagebreak(weak: true) }
      let body = heading(level: level, bookmarked: level < 3, anchor(part.id) + inline(part.title))
      body += blocks(part.blocks, level + 1)
      // A signature stays on the page of what it signs.
      if part.blocks.any(inner => inner.kind == "blanks") { block(breakable: false, above: 17pt, body) } else { body }
    } else if part.kind == "paragraph" {
      let body = [#inline(part.text)]
      if part.depth > 0 { block(inset: (left: part.depth * 14pt - 8pt), spacing: 6pt, list(marker: [–], body)) }
      else if part.style == "quiet" { block(text(fill: quiet, size: 0.92em, body)) }
      else if part.style == "label" { block(sticky: true, above: 10pt, below: 5pt, body) }
      else if part.style == "working" { block(inset: (left: 12pt), spacing: 6pt, breakable: false, body) }
      else { block(body) }
    } else if part.kind == "banner" {
      let tone = tones.at(part.tone)
      block(width: 100%, inset: 9pt, fill: tone.lighten(92%), stroke: (left: 4pt + tone, rest: 0.5pt + tone), {
        block(text(size: if level == 1 and position == 0 { 1.7em } else { 1.15em }, fill: tone, strong(inline(part.title))))
        for line in part.lines { block(inline(line)) }
      })
    } else if part.kind == "bullets" and part.items != () { list(..part.items.map(item => [#inline(item)])) }
    else if part.kind == "table" and part.rows != () { tabulated(part) }
    else if part.kind == "drawing" { drawn(part) }
    else if part.kind == "blanks" {
      let blank(name) = v(30pt) + block(width: 100%, stroke: (top: 0.6pt), inset: (top: 3pt), text(fill: quiet, name))
      block(breakable: false, grid(columns: (1fr, 1fr), column-gutter: 24pt, ..part.labels.map(blank)))
    }
  }
}

#set document(title: doc.title, date: none)
#set text(font: "Libertinus Serif", size: 10pt, lang: "en", fill: rgb("1a1f26"))
#set par(spacing: 7pt, leading: 0.55em)
#set page(paper: "a4", margin: (x: 17mm, top: 16mm, bottom: 20mm), footer: context {
  set text(size: 8pt, fill: quiet)
  grid(columns: (1fr, auto), gutter: 12pt, words(doc.identity), counter(page).display("1 / 1", both: true))
})
#show math.equation: set text(size: 0.95em)
#show heading.where(level: 1): body => block(
  width: 100%, above: 17pt, below: 8pt, sticky: true, stroke: (bottom: 0.9pt), inset: (bottom: 4pt), text(size: 13pt, body),
)
#show heading.where(level: 2): set text(size: 11pt)

#block(text(size: 19pt, strong(words(doc.title))))
#block(below: 10pt, text(fill: quiet, words(doc.subtitle)))
#blocks(doc.blocks, 1)
