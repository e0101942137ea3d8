import mantineStyles from '@mantine/core/styles.layer.css?inline';
import type { Meta, StoryObj } from '@storybook/react-vite';
import type { ComponentType } from 'react';
import { expect, screen, userEvent, waitFor } from 'storybook/test';
import MantineDemo from './kits/mantine';
import mantineSource from './kits/mantine?raw';
import MuiDemo from './kits/mui';
import muiSource from './kits/mui?raw';
import ShadcnDemo from './kits/shadcn';
import shadcnSource from './kits/shadcn?raw';
import { asTest, click, closed, demo, fill, hasFocus, shows } from './support/play';
import shadcnStyles from './support/shadcn.css?inline';

export default {
  title: 'Design systems',
  parameters: {
    // Padding on the body would push Mantine's modal off the centre.
    layout: 'fullscreen',
    // The default colours are each kit's own.
    a11y: { config: { rules: [{ id: 'color-contrast', enabled: false }] } },
  },
} as Meta;

async function inviteAndRemove() {
  await click('Invite a member');
  await screen.findByRole('dialog', { name: 'Invite a member' });
  await fill(/Email/, 'Accounts@example.com');
  await click('Next');
  await shows('This person is already a member.');
  await fill(/Email/, 'new@example.com');
  await click('Next');
  await click('Invite');
  await closed();
  await shows('new@example.com');
  await shows('Administrator');
  for (const email of ['new@example.com', 'help@example.com', 'accounts@example.com']) {
    await userEvent.click(
      (await screen.findAllByRole('button', { name: 'Remove' })).at(-1) as Element,
    );
    await screen.findByRole('alertdialog', { name: 'Remove this member?' });
    await click('Remove');
    await closed();
    await waitFor(() => expect(screen.queryByText(email)).toBeNull());
  }
  await hasFocus('Invite a member');
}

/** A kit's stylesheet applies to the whole page, so it is there only while its story shows. */
function kitDemo(Demo: ComponentType, source: string, styles = ''): StoryObj {
  const StyledDemo = () => (
    <>
      <style>{styles}</style>
      <Demo />
    </>
  );
  return { ...demo(StyledDemo, source), play: asTest(inviteAndRemove) };
}

export const Mui: StoryObj = { ...kitDemo(MuiDemo, muiSource), name: 'MUI' };
export const Mantine = kitDemo(MantineDemo, mantineSource, mantineStyles);
export const Shadcn: StoryObj = {
  ...kitDemo(ShadcnDemo, shadcnSource, shadcnStyles),
  name: 'shadcn/ui',
};
