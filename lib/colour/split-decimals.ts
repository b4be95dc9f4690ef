/** Whether a list that is too long could be `length` numbers typed with decimal commas, as in `[0,24, 0,29, 30]`. */
export function mayBeSplitDecimals(value: unknown, length: number): boolean {
  if (!Array.isArray(value) || value.length <= length) return false;
  let pairs = 0;
  for (let i = 1; i < value.length; i++) {
    if (Number.isInteger(value[i - 1]) && Number.isInteger(value[i]) && value[i] >= 0) {
      pairs++;
      i++;
    }
  }
  return pairs >= value.length - length;
}
