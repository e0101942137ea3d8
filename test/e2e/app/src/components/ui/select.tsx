// Radix's select as shadcn/ui wraps it: in a portal to the body, with no way to pass a container.
import * as Radix from '@radix-ui/react-select';

export function Select({ name, options }: { name: string; options: string[] }) {
  return (
    <Radix.Root name={name} defaultValue={options[0]}>
      <Radix.Trigger
        aria-label={name}
        className="w-48 rounded-md border border-zinc-300 p-2 text-left"
      >
        <Radix.Value />
      </Radix.Trigger>
      <Radix.Portal>
        <Radix.Content
          position="popper"
          className="z-50 w-48 rounded-md border border-zinc-200 bg-white p-1 shadow-md"
        >
          {options.map((option) => (
            <Radix.Item
              key={option}
              value={option}
              className="p-1.5 outline-none focus:bg-zinc-100"
            >
              <Radix.ItemText>{option}</Radix.ItemText>
            </Radix.Item>
          ))}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
