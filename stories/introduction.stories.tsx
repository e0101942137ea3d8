import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, screen, waitFor } from 'storybook/test';
import { HomePage } from './support/home-page';
import { asTest, click, shows } from './support/play';

export default { title: 'Introduction' } as Meta;

const isLit = (text: string) =>
  waitFor(() =>
    expect(document.querySelector('.code [aria-current=true]')).toHaveTextContent(text),
  );

export const Introduction: StoryObj = {
  render: () => <HomePage />,
  play: asTest(async () => {
    await isLit("flow.step('address'");
    await click('Next');
    await isLit("flow.load('rates'");
    await screen.findByText('How fast?');
    await isLit("flow.step('shipping'");
    await click('Back');
    await shows('Where shall we send it?');
    await isLit("flow.step('address'");
  }),
};
