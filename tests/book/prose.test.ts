import { expect, test } from "vitest";
import { prose } from "../../lib/book/prose";

test("a formula is kept on the line of the comma after it, and the words between formulas may still break", () => {
  const html = prose("Add $X$, $Y$ and $Z$.").source.replace(/<math.*?<\/math>/g, "M");
  expect(html).toBe('<p>Add <span class="unbroken">M,</span> M and <span class="unbroken">M.</span></p>\n');
});
