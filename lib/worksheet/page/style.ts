/** Black on white, with borders only: printers leave backgrounds out. The text is 180 mm wide, which fits A4 and Letter. */
export const STYLE = `
:root { color-scheme: light; --page: #fff; --paper: #fff; --ink: #000; --muted: #444; --rule: #999; }
@page {
  @bottom-left { font: 8pt Helvetica, Arial, sans-serif; color: #444; }
  @bottom-right { font: 9pt Helvetica, Arial, sans-serif; }
}
body { font: 10.5pt/1.36 Cambria, "Palatino Linotype", Palatino, P052, Georgia, serif; }
article { max-width: 180mm; margin: 0 auto; padding: 0 0.5mm; }
article + article, .fresh { break-before: page; }
@media screen {
  body { background: #ddd; }
  article { box-sizing: content-box; margin: 8mm auto; padding: 13mm 15mm; background: #fff; }
}
h1, h2, small, svg, .id, .worth, .how, .notice, .who, .stamp { font-family: Helvetica, Arial, sans-serif; }
h1 { font-size: 17pt; }
h2 { font-size: 11.5pt; margin: 0 0 1.5mm; padding: 5mm 0 1mm; border-bottom: 0.3mm solid #000; }
h2 small { margin-left: 2mm; font-size: 8.5pt; font-weight: normal; }
p, ul, ol { margin: 1.4mm 0; }
a { color: inherit; }
math { font-size: 0.94em; }
pre { padding: 0; margin: 1mm 0; font-size: 8.8pt; line-height: 1.35; }
code { line-height: 1; }
table { margin: 1.5mm auto; }
th, td { padding: 0.6mm 2.5mm; border-bottom: 0.15mm solid var(--rule); vertical-align: middle; }
.display { overflow: visible; margin: 1.5mm 0; }
.block, .student { break-inside: avoid; }
.part { padding-top: 1.6mm; }
.worth, .how, .notice { font-size: 8.5pt; }
.worth { white-space: nowrap; }
.how, small { color: var(--muted); }
.how:empty { display: none; }
.notice { padding-left: 2mm; border-left: 0.8mm solid #000; font-weight: bold; }
.data { font-size: 9pt; }
.data td { min-width: 14mm; padding-inline: 1.4mm; text-align: right; white-space: nowrap; }
.data th { font-weight: normal; white-space: nowrap; }

.who { display: flex; align-items: end; gap: 2mm; margin: 6mm 0 2mm; font-size: 9pt; white-space: nowrap; }
.entry { flex: 0 0 28mm; margin-right: 2mm; border-bottom: 0.2mm solid #000; }
.entry.name { flex: 1; min-width: 0; font-size: 11pt; font-weight: bold; white-space: normal; }
.entry.score { flex-basis: 12mm; margin: 0; }

.line { height: 8mm; border-bottom: 0.15mm solid var(--rule); }
.code { padding: 0.5mm 0 0.5mm 2.5mm; border-left: 0.2mm solid var(--rule); }
.code .line { height: 6.3mm; margin-left: 4mm; border-bottom-style: dotted; }
.working {
  display: flex; flex-direction: column; justify-content: space-between;
  padding: 1mm 2mm 2mm; border: 0.15mm solid #bbb; border-radius: 1.5mm;
}
.caption { display: flex; justify-content: space-between; gap: 4mm; }
.caption .how { margin: 0; }
.alongside { display: flex; align-items: center; gap: 5mm; }
.alongside > :first-child { flex: 1; }
.alongside .how { margin-block: -0.8mm 0.8mm; }
.field.list > div { height: 20mm; }
.working small { font-size: 7pt; }
.answers { display: flex; flex-wrap: wrap; justify-content: end; align-items: end; gap: 1.5mm 5mm; }
.field { display: flex; align-items: end; gap: 2mm; }
.field > span:first-child { padding-bottom: 1.6mm; }
.wide { width: 100%; }
.wide > span { min-width: 12mm; text-align: right; }
.wide > span:empty { display: none; }
.wide > div { flex: 1; height: 12mm; border: 0.3mm solid #000; }
.boxes { margin: 0; }
.boxes th { padding: 0 1.5mm; border: none; font-size: 9.5pt; font-weight: normal; }
.boxes td { width: 22mm; height: 8.5mm; padding: 0 1.5mm; border: 0.3mm solid #000; text-align: center; }
.steps { margin-left: auto; }
.steps td { width: 10mm; }
.tick { flex: none; display: inline-block; width: 3.6mm; height: 3.6mm; border: 0.3mm solid #000; }
.options { padding: 0 0 0 2mm; list-style: none; }
.options li { display: flex; gap: 2mm; margin: 1.2mm 0; }
.options b { flex: none; min-width: 3mm; }
.options .tick { margin-top: 0.6mm; }
.ticks { margin-left: 0; }
.ticks th { font-weight: normal; text-align: right; }
.ticks th, .ticks td { padding-block: 1mm; border: none; }
.ticks .tick { margin-right: 1.5mm; vertical-align: -0.6mm; }
figure { display: flex; justify-content: center; gap: 3mm; margin: 2mm 0 0; }
figure svg { flex: none; overflow: visible; }
figure .working { flex: 1; }
.hints { font-size: 8.5pt; line-height: 1.28; }
.hints > div { columns: 2; column-gap: 6mm; }
.hints > div > div { padding-bottom: 1.4mm; }
.hints .id { margin-right: 1mm; }

.key { font-size: 9.8pt; }
.stamp { float: right; margin: 0 0 0 4mm; padding: 1mm 2.5mm; border: 0.5mm solid #000; font-weight: bold; }
.asked { color: #333; font-size: 9pt; }
.asked .id { color: #000; font-size: 10pt; }
.asked .options li { margin: 0.3mm 0; }
.beside { display: flex; align-items: start; gap: 3mm; }
.beside > div { flex: 1; min-width: 0; }
.beside figure { margin: 0; }
.row { display: flex; gap: 2mm; padding-top: 1.5mm; }
.row > :first-child { flex: 0 0 26mm; }
.row .how { margin: 0.6mm 0 0; }
.student .beside + .beside { margin-top: 1mm; border-top: 0.15mm solid #ccc; }
.key .answers { justify-content: start; align-items: center; }
.key .field { align-items: center; }
.key .field > span:first-child { padding-block: 0.6mm; }
.key .boxes td { width: auto; min-width: 14mm; height: 5.5mm; font: bold 9.5pt Helvetica, Arial, sans-serif; white-space: nowrap; }
.value { padding: 0.6mm 2mm; border: 0.3mm solid #000; font-weight: bold; }
.value math { margin-block: 1mm; font-weight: normal; }
.solution, .rubric { padding: 1.2mm 2.5mm; border: 0.3mm solid #000; }
.solution { border-radius: 0; font-size: 8pt; }
.rubric ul { margin: 0.5mm 0 0; padding-left: 5mm; }
`;
