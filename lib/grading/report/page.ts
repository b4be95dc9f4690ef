import { count, who } from "../batch/summary";
import { FEEDBACK_FOLDER } from "../feedback/file-names";
import type { Snapshot } from "../marks/folder";
import { attentionOf } from "./attention";
import {
  type Chart,
  distributionChart,
  DRAW_CHARTS,
  mistakesChart,
  mistakeTitle,
  MOST_BARS,
  OUTCOMES,
  partsChart,
  percent,
} from "./charts";
import { sentence } from "./flags";
import { documentOf } from "./html/document";
import { type Content, type Html, markup, prose, table } from "../../text/markup";
import { type ClassSummary, summarise } from "./model";

const STYLE = `
:root { --gold: #e5ad35; }
main { max-width: 1040px; margin: 0 auto; padding: 28px 16px 60px; }
nav { display: flex; flex-wrap: wrap; gap: 4px 18px; margin-top: 8px; }
section { margin-top: 18px; overflow-x: auto; }
section h3 { margin-top: 16px; }
details { margin: 8px 0; }
td p, td details { margin: 0; } td bdi { overflow-wrap: anywhere; }
.tiles { display: grid; grid-template-columns: repeat(auto-fit, minmax(120px, 1fr)); gap: 12px; margin: 18px 0 0; }
.tiles dd { margin: 0; font-size: 1.6em; font-weight: 700; }
.tiles small { font-size: 0.6em; font-weight: 400; color: var(--muted); }
.mistakes td:nth-child(2) { width: 26%; } .mistakes td:nth-child(4) { width: 18%; }
.mistakes summary { white-space: nowrap; font-weight: 650; }
.flags td:nth-child(1) { width: 28%; } .flags td:nth-child(2) { width: 8%; }
[data-chart] { min-width: 620px; }
@media print { section { overflow: visible; } main { padding: 0; } nav { display: none; } [data-chart] { break-inside: avoid; } [data-chart] .svg-container { zoom: 0.65; } }
`;

export interface ReportSetting {
  /** The name of each student's feedback page. */
  pages: ReadonlyMap<string, string>;
  solutions: boolean;
  /** What was done with the gradebook. */
  notes: readonly string[];
  /** Plotly's script. */
  plotly: string;
}

const chart = ({ description, ...figure }: Chart) =>
  markup`<div role="img" aria-label="${description}" data-chart="${JSON.stringify(figure)}"></div>`;

const folded = (summary: string, content: Content, open = false) =>
  markup`<details${open && " open"}><summary>${summary}</summary>${content}</details>`;

export function reportPage(snapshot: Snapshot, setting: ReportSetting): string {
  const summary = summarise(snapshot, snapshot.paper);
  const sections: [string, string, Content][] = [
    ["attention", "Needs attention", attentionOf(snapshot, summary, setting.notes)],
    ["totals", "Totals", totalsOf(summary)],
    ["parts", "Hardest parts", partsOf(summary)],
    ["mistakes", "What to teach again", mistakesOf(summary)],
    ["students", "Students", studentsOf(snapshot, setting)],
    ["files", "Files", filesOf(snapshot)],
  ];
  const { title } = snapshot.results;
  return documentOf({
    generator: "Tristimulus report",
    title: `Class report · ${title}`,
    style: STYLE,
    scripts: [setting.plotly, DRAW_CHARTS],
    body: markup`<main><header><div class="label">Class report · not for students</div><h1>${title}</h1>
<nav aria-label="Sections">${sections.map(([id, heading]) => markup`<a href="#${id}">${heading}</a>`)}</nav></header>
${tilesOf(snapshot, summary)}
${sections.map(([id, heading, content]) => markup`<section class="card" id="${id}"><h2>${heading}</h2>${content}</section>\n`)}</main>`,
  });
}

function tilesOf({ students }: Snapshot, { graded, spread, max, toMark }: ClassSummary): Html {
  const tiles: [string, number | string, string][] = [
    ["Students graded", graded, `of ${students.length}`],
    [toMark > 0 ? "Median so far" : "Median", spread?.median ?? "–", `of ${max}`],
    ["Answers to mark", toMark, ""],
    ["Grades final", students.filter(({ grade }) => grade.state === "final").length, `of ${students.length}`],
    ["Late", students.filter(({ student }) => student.late).length, ""],
  ];
  return markup`<dl class="tiles">${tiles.map(
    ([name, value, of]) =>
      markup`<div class="card"><dt class="label">${name}</dt><dd>${value} <small>${of}</small></dd></div>`,
  )}</dl>`;
}

function totalsOf({ spread, max, graded, toMark }: ClassSummary): Content {
  if (!spread) return markup`<p>No notebook was graded.</p>`;
  const { lowest, median, mean, highest } = spread;
  return markup`<p class="muted">${count(graded, "student")} with a graded notebook. Out of ${max}: lowest ${lowest}, median ${median}, mean ${mean}, highest ${highest}.
${toMark > 0 && "Answers that are still to be marked count as 0 here, so totals will rise."}</p>${chart(distributionChart(spread))}`;
}

function partsOf({ parts, graded }: ClassSummary): Content {
  if (graded === 0 || parts.length === 0) return markup`<p>There are no answers.</p>`;
  const rows = parts.map(({ part, lesson, counts, mean }) => [
    part.id,
    part.title,
    lesson,
    mean === undefined ? "–" : percent(mean),
    ...OUTCOMES.map(([status]) => counts[status]),
  ]);
  const headings = ["Part", "Exercise", "Notebook", "Mean", ...OUTCOMES.map(([, name]) => name)];
  // Parts that were never set would otherwise crowd out those that the class found hard.
  const tried = parts.filter(({ counts }) => counts.unanswered < graded);
  const untried = parts.filter((each) => !tried.includes(each)).map(({ part }) => part.id);
  const caption = tried.length > MOST_BARS ? `The ${MOST_BARS} hardest` : "Hardest first";
  return [
    tried.length > 0 &&
      markup`<p class="muted">${caption}, by the mean share of the part's marks, which is in bold.</p>
${chart(partsChart(tried, graded))}`,
    untried.length > 0 && markup`<p>Nobody answered ${untried.join(", ")}.</p>`,
    folded("Every part, as a table", table(headings, rows)),
  ];
}

function mistakesOf({ mistakes, graded }: ClassSummary): Content {
  if (mistakes.length === 0) return markup`<p>Nobody made a known mistake.</p>`;
  const rows = mistakes.map(({ part, name, diagnosis, lesson, students }) => [
    folded(
      `${students.length} of ${graded}`,
      students.map((student) => markup`<div><bdi>${who(student)}</bdi></div>`),
    ),
    markup`<b>${mistakeTitle(name)}</b><div class="muted">${part.id} ${part.title}</div>`,
    diagnosis && prose(diagnosis),
    lesson,
  ]);
  const listed = (some: Content[][]) =>
    table(["Students", "Mistake", "What they were told", "Notebook"], some, "mistakes");
  const rest = rows.slice(MOST_BARS);
  return markup`<p class="muted">Known mistakes that the checker recognised, commonest first. Open a count to see who made it.</p>
${chart(mistakesChart(mistakes))}${listed(rows.slice(0, MOST_BARS))}
${rest.length > 0 && folded(count(rest.length, "rarer mistake"), listed(rest))}`;
}

function studentsOf({ students }: Snapshot, { pages, solutions }: ReportSetting): Html {
  const rows = students.map(({ student, grade, answers }) => [
    markup`<a href="${FEEDBACK_FOLDER}/${pages.get(student.id)}"><bdi>${who(student)}</bdi></a>`,
    `${grade.total} of ${grade.max}`,
    sentence(grade.state),
    [
      student.late && markup`<div>${student.late.message}</div>`,
      answers
        .filter(({ overridden }) => overridden)
        .map(
          ({ part, result, score, mark }) =>
            markup`<div>${part.id} changed from ${result.score} to ${score}: ${mark?.reason}</div>`,
        ),
    ],
  ]);
  return markup`<p class="muted">Each name opens that student's feedback page. The pages ${solutions ? "include" : "do not include"} solutions.</p>
${table(["Student", "Total", "State", "Lateness and overrides"], rows)}`;
}

const FATES = [
  ["unreadable", "could not be read"],
  ["superseded", "superseded by another version"],
  ["ignored", "ignored"],
  ["graded", "graded"],
] as const;

function filesOf({ results: { files } }: Snapshot): Html {
  const groups = FATES.map(([fate, said]) => {
    const rows = files
      .filter((file) => file.fate === fate)
      .map(({ path, student, reason }) => [path, student, reason].map((text) => markup`<bdi>${text}</bdi>`));
    const list = table(["File", "Student", "Why"], rows);
    return rows.length > 0 && folded(`${rows.length} ${said}`, list, fate === "unreadable");
  });
  return markup`<p class="muted">What became of ${files.length === 1 ? "the one file" : `all ${files.length} files`}.</p>${groups}`;
}
