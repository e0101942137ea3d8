import { jsonForm, survivesJson } from './json.js';
import { isStep, type Progress, type Visit } from './progress.js';

/** Raising this needs a migration: what users have stored must keep opening. */
const FORMAT = 1;

/** How much to store. Each is tried in turn when the storage is full. */
export type Detail = 'everything' | 'answers' | 'commits';

/** Turns progress into the text to store. */
export function encode(progress: Progress, version: number, detail: Detail): string {
  const { seed, fixed, secrets } = progress;
  const isStorable = ({ key, value, missing }: Visit): boolean =>
    !missing && !secrets.has(key) && survivesJson(value);
  let isAfterGap = false;

  const path = progress.path.map((visit): Visit => {
    // A load that follows a step which is asked again may depend on its answer, or contain it.
    const isWanted = isStep(visit) || (visit.key.startsWith('load:') && !isAfterGap);
    if (isWanted && detail !== 'commits' && isStorable(visit)) return visit;
    isAfterGap ||= isStep(visit);
    return { key: visit.key, missing: true };
  });
  const drafts = detail === 'everything' ? toVisits(progress.drafts).filter(isStorable) : [];
  const commits = toVisits(progress.commits).map(({ key, value }) => ({
    key,
    value: jsonForm(value),
  }));
  return JSON.stringify({ format: FORMAT, version, seed, path, fixed, drafts, commits });
}

/** Turns stored text into progress, unless it is of another shape or version. May throw. */
export function decode(text: string, version: number): Progress | undefined {
  const stored = JSON.parse(text) as Record<string, unknown>;
  const { seed, path, fixed, drafts, commits } = stored;
  if (stored.format !== FORMAT || stored.version !== version || typeof seed !== 'string') return;
  if (!isVisits(path) || !isVisits(drafts) || !isVisits(commits)) return;
  if (typeof fixed !== 'number' || !(fixed === path.length || fixed in path)) return;
  return { seed, path, fixed, drafts: toMap(drafts), commits: toMap(commits), secrets: new Set() };
}

function isVisits(list: unknown): list is Visit[] {
  return Array.isArray(list) && list.every((item?: Visit) => typeof item?.key === 'string');
}

function toVisits(map: Map<string, unknown>): Visit[] {
  return Array.from(map, ([key, value]) => ({ key, value }));
}

function toMap(visits: Visit[]): Map<string, unknown> {
  return new Map(visits.map(({ key, value }) => [key, value]));
}
