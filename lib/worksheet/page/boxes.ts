// Labelled boxes for numbers: empty on a sheet, filled in on a key.
import { type Html, markup } from "../../text/markup";
import type { FieldOf } from "../form";
import type { Item } from "../question";
import { numerals } from "./numerals";
import { inline } from "./text";

export function numberBoxes(item: Item, field: FieldOf<"numbers">, filled: boolean): Html {
  const { answer, labels, nearness, name } = field;
  const isTable = Array.isArray(answer) && answer.every(Array.isArray);
  const rows = (isTable ? answer : [[answer].flat()]) as unknown[][];
  const called = labels?.map(item.call);
  const listed = Array.isArray(answer) ? item.columns(rows[0].length) : item.columns(1);
  const columns = listed ?? (isTable ? undefined : called);
  const rowNames = isTable ? called : undefined;
  const headings = columns?.map((column) => markup`<th>${inline(column)}</th>`);
  const head = headings && markup`<tr>${rowNames && markup`<th></th>`}${headings}</tr>`;
  const body = rows.map((row, r) => {
    const cells = row.map((value, i) => markup`<td>${filled && numerals(value, nearness, i)}</td>`);
    return markup`<tr>${rowNames && markup`<th>${inline(rowNames[r])}</th>`}${cells}</tr>`;
  });
  const label = name !== undefined && markup`<span>${inline(item.call(name))}</span>`;
  return markup`<div class="field">${label}<table class="boxes">${head}${body}</table></div>`;
}
