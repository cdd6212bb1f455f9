// The look of a PDF. pdf.py adds calls to these functions, with all text as string literals.
#let main = rgb("#1d5c87")
#let muted = rgb("#55606a")
#let rule = 0.4pt + rgb("#c9d1d8")

#let setup(title, running, made-with, cover, width, height, text-width, body) = {
  set document(title: title)
  set text(font: "Libertinus Serif", size: 10.5pt, lang: "es", fill: rgb("#1f2933"))
  set par(spacing: 0.9em)
  set page(
    width: width,
    height: height,
    margin: (x: (width - text-width) / 2, top: 2.5cm, bottom: 2.3cm),
    header: context if here().page() > 1 { text(8.5pt, muted, running) },
    footer: context text(8.5pt, muted, {
      made-with
      h(1fr)
      if not cover or here().page() > 1 [Página #here().page() de #counter(page).final().first()]
    }),
  )
  show heading: set text(fill: main)
  show heading: set block(above: 1.4em, below: 0.75em)
  show heading.where(level: 1): set text(14pt)
  show heading.where(level: 1): set block(above: 1.8em)
  show heading.where(level: 2): set text(11.5pt)
  show heading.where(level: 3): set text(10.5pt)
  show outline.entry.where(level: 1): set block(above: 0.9em)
  show math.equation: set text(10pt)
  set table.cell(breakable: false)
  body
}

#let title-block(title, subtitle, cover) = {
  if cover { v(4cm) }
  block(width: 100%, stroke: (bottom: 1.2pt + main), inset: (bottom: 10pt), below: 14pt, {
    par(text(if cover { 28pt } else { 20pt }, main, weight: "bold", title))
    if subtitle != "" { par(text(if cover { 16pt } else { 12pt }, muted, subtitle)) }
  })
  if cover { v(1cm) }
}

#let row(..pieces) = pieces.pos().join()
#let variable(name) = if name.clusters().len() == 1 { math.italic(name) } else { name }
#let sign(class, text) = math.class(class, symbol(text))
#let word(text) = row(h(0.6em), text, h(0.6em))
#let fenced(opening, body, closing) = math.lr(row(symbol(opening), body, symbol(closing)))
// In ordinary letters: a search of the file would not find the bold ones of mathematics.
#let outcome(value) = box(text(10.5pt, font: "Libertinus Serif", weight: "bold", value))
#let named(name, text) = [#math.equation(name) = #text]

#let unmeasured(body) = box(math.equation(math.display(body)))
// A line that is still too wide, as a very long symbol makes it, is shrunk.
#let equation(body) = layout(room => {
  let line = unmeasured(body)
  let width = measure(line).width
  if width > room.width { scale(room.width / width * 100%, reflow: true, line) } else { line }
})

#let displayed(body) = box(width: 100%, inset: (y: 7pt), align(center, equation(body)))

#let datum(label, origin, value) = block(above: 10pt, {
  [#label: #strong(value) #h(0.5em) #text(8.5pt, muted, origin)]
})

#let step(label, origin, ..lines) = block(breakable: lines.pos().len() > 6, above: 11pt, {
  show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
  block(sticky: true, below: 6pt, [#label #h(0.5em) #text(8.5pt, muted, origin)])
  for (index, line) in lines.pos().enumerate() {
    block(inset: (left: if index == 0 { 1.2em } else { 2.6em }), above: 6pt, line)
  }
})

#let barred(ink, paper, body, breakable: false) = block(
  width: 100%, fill: rgb(paper), stroke: (left: 2.5pt + rgb(ink)), inset: (x: 8pt, y: 6pt),
  breakable: breakable, above: 9pt, below: 9pt, body,
)

#let notice(ink, paper, heading, body) = barred(
  ink, paper, breakable: body.len() > 1000 or body.split("\n").len() > 10,
  text(9.5pt)[#text(rgb(ink), weight: "bold", heading + ".") #body],
)

#let leading(body) = block(sticky: true, breakable: false, width: 100%, body)

#let tall(body) = table.cell(breakable: true, body)

#let values(columns, ..cells) = {
  set text(10pt)
  table(columns: columns, stroke: (_, y) => (bottom: rule), inset: (x: 4pt, y: 4.5pt), ..cells)
}

#let answer(ink, paper, breakable, columns, ..cells) = barred(ink, paper, breakable: breakable, {
  show table.cell.where(x: 1): set text(rgb(ink), weight: "bold")
  table(columns: columns, stroke: none, inset: (x: 2pt, y: 3.5pt), ..cells)
})

#let data(caption, columns, alignment, indents, headings, ..cells) = block(
  above: 14pt, below: 14pt, breakable: cells.pos().len() > 6 * columns.len()
    or cells.pos().any(cell => type(cell) != str),
  {
    block(sticky: true, below: 6pt, text(9.5pt, weight: "bold", caption))
    set text(9pt)
    show regex("\\b\\p{L}{1,3}/\\p{L}{1,2}[²³]?"): box // a unit stays on one line
    table(
      columns: columns, align: (x, y) => alignment.at(x) + if y == 0 { bottom } else { top },
      inset: (x, _) => (left: if indents.at(x) { 14pt } else { 4pt }, rest: 4pt),
      stroke: (_, y) => (bottom: if y == 0 { 0.7pt + main } else { rule }),
      fill: (_, y) => if y == 0 { rgb("#eef3f7") },
      table.header(..headings.map(strong)), ..cells,
    )
  },
)

#let picture(caption, svg) = block(above: 14pt, below: 14pt, width: 100%, {
  set align(center)
  block(sticky: true, below: 6pt, image(bytes(svg), format: "svg", alt: caption))
  text(9.5pt, caption)
})

#let sketch(caption, words, svg) = block(above: 11pt, below: 11pt, width: 100%, breakable: false, {
  set align(center)
  block(below: 5pt, image(svg, format: "svg", alt: words))
  text(9.5pt, caption)
})

#let signature(role, ..lines) = block(breakable: lines.pos().join().len() > 1000, {
  v(2cm)
  line(length: 100%, stroke: 0.6pt)
  set par(spacing: 1.2em)
  par(strong(role))
  for entry in lines.pos() { par(text(9.5pt, entry)) }
})

#let signatures(..all) = grid(columns: (1fr, 1fr), column-gutter: 1.5cm, ..all)
