/** The names from the command line, each a key of `choices`, or else all of its keys. */
export function chosenFrom(choices) {
  const names = process.argv.slice(2);
  const known = Object.keys(choices);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown) throw new Error(`There is no "${unknown}". Choose from: ${known}.`);
  return names.length ? names : known;
}
