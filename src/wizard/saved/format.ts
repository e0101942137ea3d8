import { isFile } from '../../core/platform.js';
import { isStep, type Answered, type Progress, type Visit } from '../engine/progress.js';
import { shapeOf } from '../engine/shape.js';
import { jsonForm, parse, stringify, survivesJson } from './json.js';

/** Raising this needs a migration: what users have stored must keep opening. */
const FORMAT = 1;

/** How much to store. Each is tried in turn when the storage is full. */
export const DETAILS = ['everything', 'answers', 'commits'] as const;
type Detail = (typeof DETAILS)[number];

/** Turns progress into the text to store. */
export function encode(progress: Progress, version: number, detail: Detail): string {
  const { seed, fixed, secrets, target } = progress;
  const hasDrafts = detail === 'everything';
  const isStorable = (key: string, value: unknown, isExcused?: typeof isFile): boolean =>
    !secrets.has(key) && survivesJson(value, isExcused);
  let isAfterGap = false;

  const path = progress.path.map((visit): Visit => {
    const { key, value, missing, failure } = visit;
    // A load that follows a step which is asked again may depend on its answer, or contain it.
    // So may an error's message.
    const isWanted = isStep(visit) || (key.startsWith('load:') && !isAfterGap);
    if (isWanted && !missing && detail !== 'commits' && isStorable(key, value)) return visit;
    isAfterGap ||= isStep(visit);
    return { key, missing: true, failure: isAfterGap ? undefined : failure };
  });
  // A draft without its value still says that the user has had their say about an `initial`.
  const drafts = Array.from(progress.drafts, ([key, value]) =>
    hasDrafts && isStorable(key, value, isFile) ? { key, value } : { key },
  );
  const answered = hasDrafts
    ? [...progress.answered.keys()].filter((key) => isStorable(key, progress.drafts.get(key)))
    : undefined;
  const commits = Array.from(progress.commits, ([key, value]) => ({ key, value: jsonForm(value) }));
  return stringify({
    format: FORMAT,
    version,
    seed,
    path,
    fixed,
    drafts,
    commits,
    answered,
    target,
  });
}

/** Turns stored text into progress, unless it is of another shape or version. May throw. */
export function decode(text: string, version: number): Progress | undefined {
  const stored = parse(text) as Record<string, unknown>;
  const { seed, path, fixed, drafts, commits, answered, target } = stored;
  if (stored.format !== FORMAT || stored.version !== version || typeof seed !== 'string') return;
  if (!isVisits(path) || !isVisits(drafts) || !isVisits(commits)) return;
  if (typeof fixed !== 'number' || !(fixed === path.length || fixed in path)) return;

  const draftMap = toMap(drafts);
  const answeredKeys: string[] = Array.isArray(answered) ? answered : adoptAnswers(path, draftMap);
  const toAnswered = (key: string): [string, Answered] => [
    key,
    { draft: shapeOf(draftMap.get(key)) },
  ];
  return {
    seed,
    path,
    fixed,
    drafts: draftMap,
    answered: new Map(answeredKeys.map(toAnswered)),
    commits: toMap(commits),
    secrets: new Set(),
    target: typeof target === 'string' ? target : undefined,
  };
}

/** Without a list of the answered steps, they are those on the path. Each needs its draft. */
function adoptAnswers(path: Visit[], drafts: Map<string, unknown>): string[] {
  const answers = path.filter((visit) => isStep(visit) && !visit.missing);
  for (const { key, value } of answers) if (drafts.get(key) === undefined) drafts.set(key, value);
  return answers.map(({ key }) => key);
}

function isVisits(list: unknown): list is Visit[] {
  return Array.isArray(list) && list.every((item?: Visit) => typeof item?.key === 'string');
}

function toMap(visits: Visit[]): Map<string, unknown> {
  return new Map(visits.map(({ key, value }) => [key, value]));
}
