import * as Ant from 'antd';
import { FRUITS } from '../fruits.js';

export const TheirModal = ({ isOpen, onClose, children }) => (
  <Ant.Modal open={isOpen} onCancel={onClose} title="Theirs" footer={null}>
    {children}
  </Ant.Modal>
);

export const Menu = ({ onSelect }) => (
  <Ant.Dropdown
    trigger={['click']}
    menu={{
      items: FRUITS.map((fruit) => ({ key: fruit, label: fruit })),
      onClick: ({ key }) => onSelect(key),
    }}
  >
    <Ant.Button>Actions</Ant.Button>
  </Ant.Dropdown>
);

export const popups = {
  select: ({ onPick }) => (
    <Ant.Select
      style={{ width: 160 }}
      options={FRUITS.map((value) => ({ value }))}
      onChange={onPick}
    />
  ),
  date: ({ onPick }) => <Ant.DatePicker onChange={(date) => onPick(date.date())} />,
  tooltip: () => (
    <Ant.Tooltip title="Banana">
      <button>Help</button>
    </Ant.Tooltip>
  ),
};

export function toast(onUndo) {
  Ant.notification.open({ title: 'Archived', actions: <button onClick={onUndo}>Undo</button> });
}
