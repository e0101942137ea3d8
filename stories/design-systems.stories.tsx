import type { Meta, StoryObj } from '@storybook/react-vite';
import mantineSource from './kits/mantine?raw';
import muiSource from './kits/mui?raw';
import shadcnSource from './kits/shadcn?raw';
import { demo } from './support/play';

// Each demo is a separate build in a frame, because each UI kit styles the whole page.
// test/looks builds them, and tests the adapters.
export default { title: 'Design systems', tags: ['!test'] } as Meta;

function kitDemo(name: string, source: string): StoryObj {
  const style = { display: 'block', width: '100%', height: 'calc(100vh - 2rem)', border: 0 };
  return demo(
    () => (
      <iframe title={`The ${name} demo`} src={`./kit-demos/${name}/index.html`} style={style} />
    ),
    source,
  );
}

export const Mui: StoryObj = { ...kitDemo('mui', muiSource), name: 'MUI' };
export const Mantine = kitDemo('mantine', mantineSource);
export const Shadcn: StoryObj = { ...kitDemo('shadcn', shadcnSource), name: 'shadcn/ui' };
