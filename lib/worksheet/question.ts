// An exercise and one student's numbers in, all that a sheet or a key says about it out.
import type { Exercise, Part } from "../checks/exercise";
import type { Course } from "../course/course";
import type { PartText } from "../course/exercise-text";
import type { Solution } from "../course/solution";
import { stubOf } from "../course/statement";
import { type Field, fieldsOf } from "./form";
import type { DataTable, Paper, PaperPart, Rewording } from "./paper";
import {
  byHand,
  namesListed,
  replaceSentences,
  suitsPaper,
  withoutAsides,
  withoutCode,
  withoutTyping,
} from "./reword";
import { type Skeleton, skeletonOf } from "./skeleton";
import type { Mark, Sketch } from "./sketch/sketch";

const NUMERALS = ["i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x"];

/** A part. Its texts are Markdown. */
export interface Item extends Pick<PaperPart, "drawn" | "needsComputer"> {
  id: string;
  points: number;
  statement: string;
  data?: DataTable;
  fields: Field[];
  /** How many fields earn their marks separately. */
  shares: number;
  options: PartText["options"];
  /** What a field, a row or a column is called on paper. */
  call(name: string): string;
  /** Headings for this many columns of boxes, if the exercise names them. */
  columns(count: number): readonly string[] | undefined;
  /** Millimetres of space for working, or for writing. */
  room: number;
  skeleton?: Skeleton;
  hints: string[];
  rubric: string[];
  solution?: Solution;
}

/** Parts that stay on one page, since they share a diagram. */
export interface Block {
  items: Item[];
  sketch?: Sketch;
  solved: Mark[];
}

export interface Question {
  id: string;
  title: string;
  introduction: string;
  /** Whether its numbers can differ from the lesson's. */
  varies: boolean;
  blocks: Block[];
}

export interface Setting {
  course: Course;
  paper: Paper;
  /** The parts to include, and what each is worth. */
  points: ReadonlyMap<string, number>;
}

/** The worked solution's answers, by part id. */
export type Examples = Readonly<Record<string, unknown>>;

export const itemsOf = ({ blocks }: Question): Item[] => blocks.flatMap(({ items }) => items);

/** By the part's usual marks, since an assignment's points say nothing of its length. */
function roomFor({ points }: Part, fields: readonly Field[]): number {
  const has = (type: Field["type"]) => fields.some((field) => field.type === type);
  if (has("written")) return Math.min(120, 16 + 16 * points);
  const isWorked = has("numbers") || has("formula") || has("list");
  return isWorked ? Math.min(110, 6 + 14 * points) : 0;
}

/** Cases that the statement names in code, each with a row of tick boxes, are numbered instead. */
function numberedCases(fields: readonly Field[], statement: string): Record<string, string> {
  const areCases = fields.every(({ type, name }) => type === "choice" && statement.includes(`\`${name}\``));
  if (!areCases || fields.length > NUMERALS.length) return {};
  return Object.fromEntries(fields.map(({ name }, i) => [name, `(${NUMERALS[i]})`]));
}

function itemOf(
  part: Part,
  fields: Field[],
  text: PartText,
  { rewording, given, solution }: { rewording: Rewording; given: unknown; solution?: Solution },
): Omit<Item, "points"> {
  const isCode = fields.some(({ type }) => type === "code");
  const names = { ...numberedCases(fields, text.statement), ...rewording.names };
  const onPaper = (markdown: string) => (isCode ? markdown : withoutCode(markdown, names));
  const statement = replaceSentences(text.statement, rewording, given);
  const ownNames = [...Object.keys(names), ...fields.flatMap(({ name }) => name ?? [])];
  const call = (name: string) => byHand(name, names);
  return {
    id: part.id,
    statement: onPaper(isCode ? statement : withoutTyping(withoutAsides(statement, names))),
    fields,
    options: Object.fromEntries(Object.entries(text.options).map(([key, words]) => [key, onPaper(words)])),
    shares: part.answer.name === "fields" ? Object.keys(part.answer.spec as object).length : 1,
    call,
    columns: (count) =>
      rewording.columns?.length === count ? rewording.columns : namesListed(text.statement, count)?.map(call),
    room: roomFor(part, fields),
    skeleton: isCode ? skeletonOf(stubOf(part), solution?.code) : undefined,
    hints: text.hints.filter((hint) => isCode || suitsPaper(hint, ownNames)).map(onPaper),
    rubric: text.rubric,
    solution,
  };
}

export function questionOf(
  setting: Setting,
  exercise: Exercise,
  given: unknown,
  examples: Examples,
): Question {
  const { course, paper, points } = setting;
  const text = course.text(exercise.id, given);
  const solutions = course.solutions(exercise.id);
  const wording = paper.wording();
  const blocks: Block[] = [];
  let lastSketch: PaperPart["sketch"];
  for (const part of exercise.parts.filter(({ id }) => points.has(id))) {
    const { id } = part;
    const { sketch, solved, data, room, drawn, needsComputer } = paper.parts[id] ?? {};
    const fields = fieldsOf(part.answer, given, examples[id]);
    const item = itemOf(part, fields, text.parts[id], {
      rewording: wording[id] ?? {},
      given,
      solution: solutions[id],
    });
    if (!sketch || sketch !== lastSketch) blocks.push({ items: [], sketch: sketch?.(given), solved: [] });
    lastSketch = sketch;
    const block = blocks[blocks.length - 1];
    block.items.push({
      ...item,
      points: points.get(id) ?? 0,
      data: data?.(given),
      room: room ?? (needsComputer && fields[0].type !== "written" ? 0 : item.room),
      drawn,
      needsComputer,
    });
    block.solved.push(...(solved?.(given, examples[id] ?? fields[0].answer) ?? []));
  }
  const [title, introduction] = [text.title, withoutAsides(text.introduction)];
  return { id: exercise.id, title, introduction, varies: exercise.vary !== undefined, blocks };
}
