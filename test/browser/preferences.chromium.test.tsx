import { afterEach, expect, it } from 'vitest';
import { commands } from 'vitest/browser';
import { press } from './support/input';
import { find, modals, render, shown } from './support/page';

afterEach(() => commands.emulateMedia({ reducedMotion: null, forcedColors: null }));

it('does not animate for a user who prefers reduced motion', async () => {
  await commands.emulateMedia({ reducedMotion: 'reduce' });
  const call = render().confirm('Sure?');
  await Promise.resolve();
  expect([modals().length, document.getAnimations()]).toEqual([1, []]);
  call.dismiss();
  await call;
  expect(document.querySelector('dialog')).toBeNull();
});

it('keeps the edges of the panel, the buttons and the error in forced colours', async () => {
  await commands.emulateMedia({ forcedColors: 'active' });
  render().confirm({ title: 'Sure?', onConfirm: () => Promise.reject(new Error('No')) });
  const dialog = await shown();
  await press('Enter');
  for (const element of [dialog, find('Confirm'), find('Cancel'), find('No', '.rdu-error')]) {
    const { borderTopWidth, borderTopColor } = getComputedStyle(element);
    expect(borderTopWidth).toBe('1px');
    expect(['rgba(0, 0, 0, 0)', getComputedStyle(dialog).backgroundColor]).not.toContain(
      borderTopColor,
    );
  }
});
